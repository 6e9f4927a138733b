package org.blockplex.solver.presolve;

/** Removes the inequalities that hold within the bounds that the other rows imply. The bounds themselves are not kept. */
final class ImpliedRows {
    private final Workspace work;
    private final ImpliedBounds bounds;
    private final IntervalSums activity = new IntervalSums(1);

    private ImpliedRows(Workspace work) {
        this.work = work;
        bounds = new ImpliedBounds(work.rows, work.columns.count(), work.lower, work.upper);
    }

    static void sweep(Workspace work) {
        ImpliedRows search = new ImpliedRows(work);
        for (int row = 0; row < work.rows.count(); row++) {
            if (work.hasRow(row)) {
                search.learn(row);
            }
        }
        for (int row = 0; row < work.rows.count(); row++) {
            if (work.hasRow(row) && !work.isEquation(row) && search.holds(row)) {
                search.removeUnlessItsOwnWitness(row);
            }
        }
    }

    private void removeUnlessItsOwnWitness(int row) {
        bounds.forget(row);
        if (holds(row)) {
            work.removeRow(row);
        } else {
            learn(row);
        }
    }

    private void learn(int row) {
        work.effort.spend(work.rows.length(row));
        activity.measure(0, work.rows, row, work.lower, work.upper);
        bounds.learn(row, activity, work.rowLower(row), work.rowUpper(row));
    }

    private boolean holds(int row) {
        work.effort.spend(work.rows.length(row));
        activity.measure(0, work.rows, row, bounds.lower, bounds.upper);
        return Rounded.atMost(work.rowLower(row), activity.least(0))
                && Rounded.atMost(activity.most(0), work.rowUpper(row));
    }
}
