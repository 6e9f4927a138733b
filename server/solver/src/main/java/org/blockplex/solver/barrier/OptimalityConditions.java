package org.blockplex.solver.barrier;

import org.blockplex.solver.linalg.DenseKernels;
import org.blockplex.solver.linalg.Ranges;
import org.blockplex.solver.program.SparseMatrix;
import org.blockplex.solver.program.Tolerances;

/** How far a {@link PrimalDualPoint} is from each of its conditions, and the scaling Θ = (z/x + v/w)⁻¹ that it gives. */
final class OptimalityConditions {
    /** A free column is scaled like one that lies this many times its size from a bound. */
    private static final double FREE_DISTANCE = 3;

    private static final double DIVERGENCE = 10;

    /** b − A·x. */
    final double[] primal;
    /** u − x − w. */
    final double[] bound;
    /** c − Aᵀ·y − z + v. */
    final double[] dual;

    final double[] theta;
    /** The mean of the products x·z and w·v. */
    double mu;

    double primalObjective;

    /** The largest residuals, relative to the data. */
    double primalError;

    double dualError;
    final int pairs;

    private final StandardForm form;
    private final SparseMatrix byRows;
    private final Ranges rows;
    private final Ranges columns;
    private final PartialSums overRows;
    private final PartialSums overColumns;
    private final PartialSums overBounds;
    private final double sizeOfB;
    private final double sizeOfC;
    private double scaledDualObjective;

    /** Σ |x|. */
    private double sizeOfX;

    OptimalityConditions(StandardForm form, SparseMatrix byRows, Ranges rows, Ranges columns) {
        this.form = form;
        this.byRows = byRows;
        this.rows = rows;
        this.columns = columns;
        primal = new double[form.rows];
        bound = new double[form.upper.length];
        dual = new double[form.columns];
        theta = new double[form.columns];
        overRows = new PartialSums(rows);
        overColumns = new PartialSums(columns);
        overBounds = new PartialSums(columns);
        pairs = Math.max(1, form.bounded + form.upper.length);
        sizeOfB = 1 + DenseKernels.largest(form.b, form.rows);
        sizeOfC = 1 + DenseKernels.largest(form.c, form.columns);
    }

    void measure(PrimalDualPoint point) {
        rows.each((from, to, range, worker) -> measureRows(point, from, to, range));
        columns.each((from, to, range, worker) -> measureColumns(point, from, to, range));
        primalError = Math.max(overRows.largest(0), overBounds.largest(0)) / sizeOfB;
        dualError = overColumns.largest(0) / sizeOfC;
        mu = (overColumns.sum(1) + overBounds.sum(1)) / pairs;
        primalObjective = form.objective(overColumns.sum(2));
        scaledDualObjective = overRows.sum(1) - overBounds.sum(2);
        sizeOfX = overColumns.sum(3);
        for (int column = form.bounded; column < form.columns; column++) {
            double distance = FREE_DISTANCE * (1 + Math.abs(point.x[column]));
            theta[column] = 1 / (mu / (distance * distance) + regularisation(point.x[column]));
        }
    }

    /** It leaves ρ·dx in the dual residual, so a large value gets a small ρ, or it could only creep. */
    private static double regularisation(double x) {
        return Tolerances.REGULARISATION / (1 + Math.abs(x));
    }

    /** The products' sum, which is the duality gap of a feasible point, relative to the objective. */
    double gap() {
        double size = Math.abs(primalObjective - form.offset) / (form.primalUnit * form.dualUnit);
        return mu * pairs / (1 + size);
    }

    /**
     * By weak duality, {@code b·y − u·v ≤ (c − dual residual)·x} for every feasible x. So a dual objective far beyond what the
     * iterate's own x could cost shows that any feasible point is far larger than it, if there is one.
     */
    boolean suggestsInfeasibility() {
        return primalError > Tolerances.NEAR_INTERIOR
                && scaledDualObjective > DIVERGENCE * (sizeOfC * (1 + dualError)) * (1 + sizeOfX);
    }

    double largestError() {
        return Math.max(gap(), Math.max(primalError, dualError));
    }

    /** The error in A·dx that does no harm: a tenth of the residual in hand, or of one that is small beside the gap. */
    double allowedStepError() {
        double beside = Math.min(Tolerances.NEAR_INTERIOR, gap() / 1000);
        return sizeOfB * Math.max(primalError, Math.max(Tolerances.INTERIOR, beside)) / 10;
    }

    private void measureRows(PrimalDualPoint point, int from, int to, int range) {
        double largest = 0;
        double objective = 0;
        for (int row = from; row < to; row++) {
            double residual = form.b[row] - byRows.dot(row, point.x);
            primal[row] = residual;
            largest = Math.abs(residual) > largest ? Math.abs(residual) : largest;
            objective += form.b[row] * point.y[row];
        }
        overRows.put(range, largest, objective);
    }

    private void measureColumns(PrimalDualPoint point, int from, int to, int range) {
        double[] x = point.x;
        double[] z = point.z;
        double size = 0;
        double products = 0;
        double cost = 0;
        for (int j = from; j < to; j++) {
            dual[j] = form.c[j] - form.matrix.dot(j, point.y) - z[j];
            theta[j] = z[j] / x[j] + regularisation(x[j]);
            products += x[j] * z[j];
            cost += form.c[j] * x[j];
            size += Math.abs(x[j]);
        }
        measureBounds(point, from, Math.min(to, bound.length), range);
        double largest = 0;
        for (int j = from; j < to; j++) {
            theta[j] = 1 / theta[j];
            largest = Math.abs(dual[j]) > largest ? Math.abs(dual[j]) : largest;
        }
        overColumns.put(range, largest, products, cost, size);
    }

    private void measureBounds(PrimalDualPoint point, int from, int to, int range) {
        double[] w = point.w;
        double[] v = point.v;
        double largest = 0;
        double products = 0;
        double cost = 0;
        for (int j = from; j < to; j++) {
            bound[j] = form.upper[j] - point.x[j] - w[j];
            dual[j] += v[j];
            theta[j] += v[j] / w[j];
            double error = Math.abs(bound[j]) - Tolerances.ROUNDING * form.upper[j];
            largest = error > largest ? error : largest;
            products += w[j] * v[j];
            cost += form.upper[j] * v[j];
        }
        overBounds.put(range, largest, products, cost);
    }
}
