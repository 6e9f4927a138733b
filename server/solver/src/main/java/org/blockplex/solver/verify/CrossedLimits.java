package org.blockplex.solver.verify;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.program.BasicSolution;
import org.blockplex.solver.simplex.Outcome;

/** The one kind of infeasibility that no Farkas vector shows: a lower limit above its own upper limit. */
public final class CrossedLimits {
    private static final int MOST_NAMED = 10;

    private final List<String> notices;
    private int count;
    private double margin;

    private CrossedLimits(List<String> notices) {
        this.notices = notices;
    }

    /** The verdict, if any limits cross; notices that name them are then added to the list. */
    public static Optional<Verdict> find(Model model, List<String> notices) {
        CrossedLimits crossed = new CrossedLimits(notices);
        for (int column = 0; column < model.columnCount(); column++) {
            if (model.columnLower(column) > model.columnUpper(column)) {
                String what = "The bounds of " + model.columnName(column);
                crossed.name(what, model.columnLower(column), model.columnUpper(column));
            }
        }
        for (int row = 0; row < model.rowCount(); row++) {
            if (model.rowLower(row) > model.rowUpper(row)) {
                crossed.name("The limits of the row " + model.rowName(row), model.rowLower(row), model.rowUpper(row));
            }
        }
        if (crossed.count > MOST_NAMED) {
            notices.add("The limits of " + (crossed.count - MOST_NAMED) + " more columns or rows cross.");
        }
        if (crossed.count == 0) {
            return Optional.empty();
        }
        BasicSolution slack = new BasicSolution(model.rowCount(), model.columnCount());
        Arrays.fill(slack.status, 0, model.columnCount(), BasicSolution.AT_LOWER);
        UnverifiedSolution claim = new UnverifiedSolution(Outcome.INFEASIBLE, slack, new double[model.rowCount()]);
        return Optional.of(
                new Verdict(claim, Residuals.none(crossed.margin), new ExactValues(0, new double[0], new double[0])));
    }

    private void name(String what, double lower, double upper) {
        margin = Math.max(margin, (lower - upper) / (Math.abs(lower) + Math.abs(upper)));
        if (++count <= MOST_NAMED) {
            notices.add(what + " cross: it must be at least " + lower + " and at most " + upper + ".");
        }
    }
}
