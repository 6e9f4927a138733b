package org.blockplex.solver.plan;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.blockplex.solver.program.BasicSolution.BASIC;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.blockplex.solver.program.BasicSolution;
import org.blockplex.solver.program.Program;
import org.blockplex.solver.program.Scaling;
import org.blockplex.solver.program.SparseMatrix;
import org.blockplex.solver.simplex.Outcome;
import org.blockplex.solver.verify.Certificates;
import org.blockplex.solver.verify.UnverifiedSolution;

/**
 * A program whose rows may be broken, at a cost of 1 for each scaled unit, and which has no other costs. It always has an
 * optimum, so the barrier method can solve it, which the simplex method's phase 1 may take far longer to.
 */
final class Elastic {
    final Program program;
    private final Program given;

    /** Per added column. */
    private final int[] rowOf;

    Elastic(Program given, Scaling scaling) {
        this.given = given;
        int columns = given.columns();
        // Limit 2i is row i's lower one, and 2i + 1 its upper.
        int[] limits = IntStream.range(0, 2 * given.rows())
                .filter(limit -> Double.isFinite((limit % 2 == 0 ? given.lower : given.upper)[columns + limit / 2]))
                .toArray();
        rowOf = Arrays.stream(limits).map(limit -> limit / 2).toArray();
        int entries = given.matrix.nonzeros();
        int[] start = Arrays.copyOf(given.matrix.start, columns + limits.length + 1);
        int[] index = Arrays.copyOf(given.matrix.index, entries + limits.length);
        double[] value = Arrays.copyOf(given.matrix.value, index.length);
        double[] cost = new double[columns + limits.length];
        for (int k = 0; k < limits.length; k++) {
            index[entries + k] = rowOf[k];
            value[entries + k] = (limits[k] % 2 == 0 ? 1 : -1) * scaling.unitOf(columns + rowOf[k]);
            start[columns + k + 1] = entries + k + 1;
            cost[columns + k] = 1;
        }
        SparseMatrix matrix = new SparseMatrix(given.rows(), start, index, value);
        program = new Program(
                matrix,
                cost,
                0,
                widened(given.lower, 0),
                widened(given.upper, POSITIVE_INFINITY),
                given.rowBlock,
                given.hasLinkingColumns);
    }

    private double[] widened(double[] bounds, double ofAdded) {
        double[] all = Arrays.copyOf(bounds, bounds.length + rowOf.length);
        Arrays.fill(all, given.columns(), given.columns() + rowOf.length, ofAdded);
        System.arraycopy(bounds, given.columns(), all, given.columns() + rowOf.length, given.rows());
        return all;
    }

    /** For the given program, in whose basis a row that an added column serves has its logical column. */
    UnverifiedSolution asClaimOfInfeasibility(BasicSolution optimum) {
        BasicSolution restored = new BasicSolution(given.rows(), given.columns());
        System.arraycopy(optimum.value, 0, restored.value, 0, given.columns());
        System.arraycopy(optimum.status, 0, restored.status, 0, given.columns());
        System.arraycopy(optimum.status, program.columns(), restored.status, given.columns(), given.rows());
        for (int k = 0; k < rowOf.length; k++) {
            if (optimum.status[given.columns() + k] == BASIC) {
                restored.status[given.columns() + rowOf[k]] = BASIC;
            }
        }
        return new UnverifiedSolution(
                Outcome.INFEASIBLE, restored, Certificates.normalised(Certificates.cleanFarkas(given, optimum.dual)));
    }
}
