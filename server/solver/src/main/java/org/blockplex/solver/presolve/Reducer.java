package org.blockplex.solver.presolve;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.blockplex.solver.program.BasicSolution.AT_LOWER;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** Decides which reduction is tried when: the local ones after every change, and the sweeps in turn while they pay. */
final class Reducer {
    /** A sweep runs again once this share of the program has gone since it last began. */
    private static final double PROGRESS = 0.05;

    private static final List<Consumer<Workspace>> SWEEPS = List.of(
            ParallelRows::sweep,
            ImpliedRows::sweep,
            ParallelColumns::sweep,
            DominatedColumns::sweep,
            FreeColumns::sweep,
            SlackColumn::sweep);

    private final Workspace work;
    private final IntervalSums activity = new IntervalSums(1);

    Reducer(Workspace work) {
        this.work = work;
    }

    void run() {
        settle();
        double[] dueAtSize = new double[SWEEPS.size()];
        Arrays.fill(dueAtSize, POSITIVE_INFINITY);
        int idle = 0;
        for (int next = 0; idle < SWEEPS.size() && work.size() > 0; next = (next + 1) % SWEEPS.size()) {
            long before = work.size();
            if (before > dueAtSize[next] || work.effort.isExhausted()) {
                idle++;
                continue;
            }
            SWEEPS.get(next).accept(work);
            settle();
            dueAtSize[next] = (1 - PROGRESS) * before;
            idle = 0;
        }
    }

    /** Works off the worklists. */
    private void settle() {
        while (!work.effort.isExhausted()) {
            if (!work.changedColumns.isEmpty() || !work.shortRows.isEmpty()) {
                visitColumns();
                visitRows(work.shortRows);
            } else if (!work.longRows.isEmpty()) {
                visitRows(work.longRows);
            } else {
                return;
            }
        }
    }

    private void visitColumns() {
        while (!work.changedColumns.isEmpty()) {
            int column = work.changedColumns.take();
            if (work.hasColumn(column)) {
                visitColumn(column);
            }
        }
    }

    private void visitRows(Worklist worklist) {
        while (!worklist.isEmpty() && !work.effort.isExhausted()) {
            int row = worklist.take();
            if (work.hasRow(row)) {
                visitRow(row);
            }
        }
    }

    private void visitColumn(int column) {
        if (work.isFixed(column)) {
            FixedColumn.apply(work, column, AT_LOWER);
        } else {
            work.announceBounds(column);
            DualFixing.apply(work, column);
        }
    }

    private void visitRow(int row) {
        int length = work.rows.length(row);
        work.effort.spend(length);
        if (length == 1) {
            SingletonRow.apply(work, row);
        } else if (!(length == 2 && work.isEquation(row) && DoubletonEquation.apply(work, row))) {
            activity.measure(0, work.rows, row, work.lower, work.upper);
            if (!RedundantLimits.apply(work, row, activity.least(0), activity.most(0))) {
                ForcingRow.apply(work, row, activity.least(0), activity.most(0));
            }
        }
    }
}
