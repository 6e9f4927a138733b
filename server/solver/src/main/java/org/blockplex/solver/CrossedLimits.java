package org.blockplex.solver;

import java.util.Arrays;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.program.BasicSolution;

/** The one kind of infeasibility that no Farkas vector shows: a lower limit above its own upper limit. */
final class CrossedLimits {
    private static final int MOST_NAMED = 10;

    private final Findings findings;
    private int count;
    private double margin;

    private CrossedLimits(Findings findings) {
        this.findings = findings;
    }

    /** Records the verdict, with notices that name the culprits, and says whether there were any. */
    static boolean settle(Model model, Findings findings) {
        CrossedLimits crossed = new CrossedLimits(findings);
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
            findings.notices.add("The limits of " + (crossed.count - MOST_NAMED) + " more columns or rows cross.");
        }
        if (crossed.count > 0) {
            BasicSolution slack = new BasicSolution(model.rowCount(), model.columnCount());
            Arrays.fill(slack.status, 0, model.columnCount(), BasicSolution.AT_LOWER);
            UnverifiedSolution claim = new UnverifiedSolution(Status.INFEASIBLE, slack, new double[model.rowCount()]);
            findings.accept(claim, new Verification(0, 0, 0, crossed.margin));
        }
        return crossed.count > 0;
    }

    private void name(String what, double lower, double upper) {
        margin = Math.max(margin, (lower - upper) / (Math.abs(lower) + Math.abs(upper)));
        if (++count <= MOST_NAMED) {
            findings.notices.add(what + " cross: it must be at least " + lower + " and at most " + upper + ".");
        }
    }
}
