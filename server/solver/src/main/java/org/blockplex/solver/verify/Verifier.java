package org.blockplex.solver.verify;

import java.util.Arrays;
import org.blockplex.solver.program.Program;
import org.blockplex.solver.program.SparseMatrix;
import org.blockplex.solver.program.Tolerances;

/**
 * Measures a verdict against the program as given, from its vectors alone: it knows nothing of bases, scaling or
 * presolve. Columns and rows are treated alike, as z = (x, Ax) between its bounds.
 */
public final class Verifier {
    /** A product with the matrix, beside the sum of the sizes of its terms, which its rounding error is a share of. */
    private static final class Product {
        final double[] value;
        final double[] size;

        Product(int length) {
            value = new double[length];
            size = new double[length];
        }
    }

    private final Program program;
    private final SparseMatrix matrix;

    public Verifier(Program program) {
        this.program = program;
        matrix = program.matrix;
    }

    /** For any z, c·x = w·z with w = (c − Aᵀy, y). So the least w·z within the bounds is a bound on the optimum. */
    Residuals optimum(double[] x, double[] y) {
        Product z = extend(x);
        Product w = weights(program.cost, y);
        double wrongSign = 0;
        double gap = 0;
        for (int variable = 0; variable < w.value.length; variable++) {
            double weight = w.value[variable];
            double corner = weight > 0 ? program.lower[variable] : program.upper[variable];
            if (Double.isInfinite(corner)) {
                wrongSign = Math.max(wrongSign, Math.abs(weight) / (1 + w.size[variable]));
            } else {
                gap += weight * (z.value[variable] - corner);
            }
        }
        return new Residuals(violation(z), wrongSign, Math.abs(gap) / Math.max(1, Math.abs(objective(x))), 0);
    }

    /** For any z, w·z = 0 with w = (−Aᵀy, y). So if w·z is positive throughout the bounds, no z lies within them. */
    Residuals farkas(double[] y) {
        double[] noCosts = new double[matrix.columns];
        Product w = weights(noCosts, y);
        Product floor = weights(noCosts, floorOf(y));
        double wrongSign = 0;
        double least = 0;
        double terms = 0;
        for (int variable = 0; variable < w.value.length; variable++) {
            double weight = w.value[variable];
            double corner = weight > 0 ? program.lower[variable] : program.upper[variable];
            if (Double.isFinite(corner)) {
                least += weight * corner;
                terms += Math.abs(weight * corner);
            } else if (weight != 0) {
                wrongSign = Math.max(wrongSign, Math.abs(weight) / (w.size[variable] + floor.size[variable]));
            }
        }
        return new Residuals(0, wrongSign, 0, terms == 0 ? 0 : least / terms);
    }

    /** From a feasible point, a ray moves towards no finite bound and lowers the cost. */
    Residuals ray(double[] x, double[] ray) {
        Product direction = extend(ray);
        Product floor = extend(floorOf(ray));
        double leaves = 0;
        for (int variable = 0; variable < direction.value.length; variable++) {
            double rate = direction.value[variable];
            if (rate != 0 && Double.isFinite(rate > 0 ? program.upper[variable] : program.lower[variable])) {
                leaves = Math.max(leaves, Math.abs(rate) / (direction.size[variable] + floor.size[variable]));
            }
        }
        double gain = 0;
        double terms = 0;
        for (int column = 0; column < ray.length; column++) {
            gain -= program.cost[column] * ray[column];
            terms += Math.abs(program.cost[column] * ray[column]);
        }
        double margin = terms == 0 || leaves > Tolerances.CERTIFICATE ? 0 : gain / terms;
        return new Residuals(Math.max(violation(extend(x)), leaves), 0, 0, margin);
    }

    /** An entry far below the largest has no accurate digits, so each counts as at least this large in a residual. */
    private static double[] floorOf(double[] certificate) {
        double[] floor = new double[certificate.length];
        Arrays.fill(floor, Tolerances.CERTIFICATE_FLOOR * Certificates.largest(certificate, certificate.length));
        return floor;
    }

    private double objective(double[] x) {
        double sum = program.offset;
        for (int column = 0; column < x.length; column++) {
            sum += program.cost[column] * x[column];
        }
        return sum;
    }

    /** Math.max keeps a NaN, which then fails every comparison. */
    private double violation(Product z) {
        double worst = 0;
        for (int variable = 0; variable < z.value.length; variable++) {
            double x = z.value[variable];
            if (!(x >= program.lower[variable] && x <= program.upper[variable] && Double.isFinite(x))) {
                double outside = Math.max(program.lower[variable] - x, x - program.upper[variable]);
                worst = Math.max(worst, outside / (1 + z.size[variable]));
            }
        }
        return worst;
    }

    private Product extend(double[] x) {
        Product z = new Product(program.variables());
        for (int column = 0; column < matrix.columns; column++) {
            z.value[column] = x[column];
            z.size[column] = Math.abs(x[column]);
            for (int entry = matrix.start[column]; x[column] != 0 && entry < matrix.start[column + 1]; entry++) {
                double term = matrix.value[entry] * x[column];
                z.value[matrix.columns + matrix.index[entry]] += term;
                z.size[matrix.columns + matrix.index[entry]] += Math.abs(term);
            }
        }
        return z;
    }

    private Product weights(double[] cost, double[] y) {
        Product w = new Product(program.variables());
        for (int column = 0; column < matrix.columns; column++) {
            double sum = cost[column];
            double size = Math.abs(sum);
            for (int entry = matrix.start[column], end = matrix.start[column + 1]; entry < end; entry++) {
                double term = matrix.value[entry] * y[matrix.index[entry]];
                sum -= term;
                size += Math.abs(term);
            }
            w.value[column] = sum;
            w.size[column] = size;
        }
        for (int row = 0; row < y.length; row++) {
            w.value[matrix.columns + row] = y[row];
            w.size[matrix.columns + row] = Math.abs(y[row]);
        }
        return w;
    }
}
