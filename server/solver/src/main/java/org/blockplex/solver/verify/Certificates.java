package org.blockplex.solver.verify;

import java.util.Arrays;
import org.blockplex.solver.program.Magnitudes;
import org.blockplex.solver.program.Program;
import org.blockplex.solver.program.Tolerances;

/** Clears a Farkas vector or a ray of the rounding noise that would spoil it as a proof. */
public final class Certificates {
    private Certificates() {}

    /** Drops each weight that is negligible, or whose sign would call on a limit that its row does not have. */
    public static double[] cleanFarkas(Program program, double[] weights) {
        double[] result = withoutNoise(weights, program.rows());
        for (int row = 0; row < result.length; row++) {
            int logical = program.columns() + row;
            if (Double.isInfinite(result[row] > 0 ? program.lower[logical] : program.upper[logical])) {
                result[row] = 0;
            }
        }
        return result;
    }

    /** Drops each entry that is negligible, or that heads for a bound. */
    static double[] cleanRay(Program program, double[] ray) {
        double[] result = withoutNoise(ray, program.columns());
        for (int column = 0; column < result.length; column++) {
            if (Double.isFinite(result[column] > 0 ? program.upper[column] : program.lower[column])) {
                result[column] = 0;
            }
        }
        return result;
    }

    /** Scales the vector in place so that its largest size is 1. */
    public static double[] normalised(double[] vector) {
        double largest = Magnitudes.largest(vector);
        for (int k = 0; largest > 0 && k < vector.length; k++) {
            vector[k] /= largest;
        }
        return vector;
    }

    /** The verifier sees only what is left, so an entry that was needed spoils the proof and cannot fake one. */
    private static double[] withoutNoise(double[] vector, int length) {
        double[] result = Arrays.copyOf(vector, length);
        double least = Tolerances.NEGLIGIBLE * Magnitudes.largest(result);
        for (int k = 0; k < length; k++) {
            result[k] = Math.abs(result[k]) > least ? result[k] : 0;
        }
        return result;
    }
}
