package org.blockplex.solver.analysis;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.blockplex.solver.model.Model;

/** The ranges of a {@link Sensitivity}, as many as there is time for. Interrupting the thread ends the work too. */
public final class Ranging {
    private final Sensitivity sensitivity;
    private final int from;
    private final List<Range> costs = new ArrayList<>();
    private final List<Range> limits = new ArrayList<>();
    private int end;
    private boolean cutShort;

    private Ranging(Sensitivity sensitivity, int from) {
        this.sensitivity = sensitivity;
        this.from = from;
        end = from;
    }

    /** Of every column and row. */
    public static Ranging of(Sensitivity sensitivity, Duration timeLimit) {
        return of(sensitivity, 0, Integer.MAX_VALUE, timeLimit);
    }

    /** Of the columns and the rows with an index from {@code from} up to {@code to}, in turn. The first always gets its time. */
    public static Ranging of(Sensitivity sensitivity, int from, int to, Duration timeLimit) {
        Deadline deadline = new Deadline(timeLimit);
        Model model = sensitivity.model();
        Ranging found = new Ranging(sensitivity, from);
        for (int last = Math.min(to, Math.max(model.columnCount(), model.rowCount())); found.end < last; found.end++) {
            if (found.end > from && deadline.hasPassed()) {
                found.cutShort = true;
                break;
            }
            if (found.end < model.columnCount()) {
                found.costs.add(sensitivity.costRange(found.end));
            }
            if (found.end < model.rowCount()) {
                found.limits.add(sensitivity.rhsRange(found.end));
            }
        }
        return found;
    }

    /** The first index that was not reached. */
    public int end() {
        return end;
    }

    /** Empty if the column was not reached. */
    public Optional<Range> costRange(int column) {
        return column >= from && column < end ? Optional.of(costs.get(column - from)) : Optional.empty();
    }

    /** Empty if the row was not reached. */
    public Optional<Range> rhsRange(int row) {
        return row >= from && row < end ? Optional.of(limits.get(row - from)) : Optional.empty();
    }

    /** See {@link Sensitivity#rhs}. */
    public double rhs(int row) {
        return sensitivity.rhs(row);
    }

    /** Those of the sensitivity, and one more if the work was cut short. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(sensitivity.warnings());
        if (cutShort) {
            warnings.add("Ranging ran out of time or was cancelled: columns and rows after the first " + end
                    + " have no range.");
        }
        return warnings;
    }
}
