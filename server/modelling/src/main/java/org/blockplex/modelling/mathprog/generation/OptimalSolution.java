package org.blockplex.modelling.mathprog.generation;

import java.util.stream.IntStream;
import org.blockplex.modelling.mathprog.evaluation.Solution;
import org.blockplex.modelling.mathprog.evaluation.Suffix;
import org.blockplex.solver.Result;
import org.blockplex.solver.Status;
import org.blockplex.solver.model.BasisStatus;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.model.Vertex;
import org.jspecify.annotations.Nullable;

/** An optimal result in the language's terms. As in glpsol, every suffix of a variable that is no column is zero. */
public final class OptimalSolution implements Solution {
    private static final int UNDEFINED = 0;
    private static final int BASIC = 1;
    private static final int AT_LOWER = 2;
    private static final int AT_UPPER = 3;
    private static final int FREE = 4;
    private static final int FIXED = 5;

    private final Instance instance;
    private final Model model;
    private final boolean isOptimal;
    private final double costShift;
    private final double[] values;
    private final double[] reducedCosts;
    private final double[] activities;
    private final double[] duals;
    private final @Nullable Vertex basis;

    /** Throws an {@link IllegalArgumentException} if the result is not an optimum of a model of this size. */
    public OptimalSolution(Instance instance, Model solved, Result result) {
        this.instance = instance;
        model = solved;
        isOptimal = result.status() == Status.OPTIMAL;
        values = result.values();
        reducedCosts = result.basis().isPresent() ? result.reducedCosts() : new double[values.length];
        activities = result.activities();
        duals = result.basis().isPresent() ? result.duals() : new double[activities.length];
        basis = result.basis().orElse(null);
        if (reducedCosts.length != model.columnCount() || duals.length != model.rowCount()) {
            throw new IllegalArgumentException("The result has " + duals.length + " rows and " + reducedCosts.length
                    + " columns, but the model has " + model.rowCount() + " and " + model.columnCount() + ".");
        }
        costShift = IntStream.range(0, values.length)
                .mapToDouble(column -> (solved.cost(column) - instance.model().cost(column)) * values[column])
                .sum();
    }

    @Override
    public double ofVariable(int variable, Suffix suffix) {
        int column = instance.column(variable);
        if (column == Instance.NO_COLUMN) {
            return 0;
        } else if (suffix != Suffix.STATUS) {
            return Solution.withoutNoise(suffix == Suffix.VAL ? values[column] : reducedCosts[column]);
        }
        return basis == null
                ? UNDEFINED
                : status(basis.columns().get(column), model.columnLower(column), model.columnUpper(column));
    }

    @Override
    public boolean isOptimal() {
        return isOptimal;
    }

    @Override
    public boolean isColumn(int variable) {
        return instance.column(variable) != Instance.NO_COLUMN;
    }

    @Override
    public double ofRow(int row, Suffix suffix) {
        if (suffix != Suffix.STATUS) {
            return Solution.withoutNoise(suffix == Suffix.VAL ? activities[row] : duals[row]);
        }
        return basis == null ? UNDEFINED : status(basis.rows().get(row), model.rowLower(row), model.rowUpper(row));
    }

    @Override
    public double costShift(int objectiveRow) {
        return objectiveRow == instance.objectiveRow() ? costShift : 0;
    }

    private static int status(BasisStatus status, double lower, double upper) {
        return switch (status) {
            case BASIC -> BASIC;
            case FREE -> FREE;
            case AT_LOWER -> lower == upper ? FIXED : AT_LOWER;
            case AT_UPPER -> lower == upper ? FIXED : AT_UPPER;
        };
    }
}
