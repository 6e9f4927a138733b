package org.blockplex.modelling.workbook.report;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.blockplex.modelling.workbook.guard.Budget;
import org.blockplex.solver.Result;
import org.blockplex.solver.analysis.Range;
import org.blockplex.solver.analysis.Sensitivity;
import org.blockplex.solver.model.Model;

/** The allowable increases and decreases of an optimum, for as many rows and columns as the time allows. */
final class Ranging {
    /** How far a number may rise and fall. */
    record Allowance(double increase, double decrease) {
        static Allowance around(double value, Range range) {
            return Double.isInfinite(value)
                    ? new Allowance(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY)
                    : new Allowance(range.high() - value, value - range.low());
        }
    }

    private final List<Allowance> ofRows = new ArrayList<>();
    private final List<Allowance> ofCosts = new ArrayList<>();
    private final Sensitivity sensitivity;
    private final List<String> warnings;
    private final boolean complete;

    Ranging(Model model, Result optimum, Budget budget) {
        // The last third is left for writing.
        Duration deadline = budget.limits().time().dividedBy(3).multipliedBy(2);
        BooleanSupplier inTime = () -> {
            budget.checkpoint();
            return budget.elapsed().compareTo(deadline) < 0;
        };
        sensitivity = Sensitivity.of(model, optimum);
        warnings = sensitivity.warnings();
        for (int row = 0; row < model.rowCount() && inTime.getAsBoolean(); row++) {
            ofRows.add(Allowance.around(sensitivity.rhs(row), sensitivity.rhsRange(row)));
        }
        for (int column = 0; column < model.columnCount() && inTime.getAsBoolean(); column++) {
            ofCosts.add(Allowance.around(model.cost(column), sensitivity.costRange(column)));
        }
        complete = ofRows.size() == model.rowCount() && ofCosts.size() == model.columnCount();
    }

    double rhs(int row) {
        return sensitivity.rhs(row);
    }

    Optional<Allowance> ofRow(int row) {
        return row < ofRows.size() ? Optional.of(ofRows.get(row)) : Optional.empty();
    }

    Optional<Allowance> ofCost(int column) {
        return column < ofCosts.size() ? Optional.of(ofCosts.get(column)) : Optional.empty();
    }

    /** Sentences on why ranges may be narrower than they could be. */
    List<String> warnings() {
        return warnings;
    }

    List<String> notices() {
        return complete
                ? List.of()
                : List.of(
                        "The time ran out before all ranges were computed; the Sensitivity Report leaves the others blank.");
    }
}
