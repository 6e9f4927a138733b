package org.blockplex.solver.plan;

import org.blockplex.solver.linalg.Meter;
import org.blockplex.solver.simplex.Iterate;
import org.blockplex.solver.simplex.Observer;
import org.blockplex.solver.simplex.PhaseName;

/** Passes on what a route does, and ends the route when its budget is spent. It asks only between pivots, so runs repeat. */
final class BudgetWatch implements Observer, Budget.Spending {
    /** Unwinds a route. */
    static final class Spent extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private Spent() {
            super(null, null, false, false);
        }
    }

    private final Observer observer;
    private final Budget budget;
    private final Meter meter;
    private final long began;
    private final long planBegan;
    private final DualProgress dual = new DualProgress();
    private boolean inDualMethod;
    private long lastMoved;
    private long firstPivotAt = Long.MAX_VALUE;

    BudgetWatch(Observer observer, Budget budget, Meter meter, long planBegan) {
        this.planBegan = planBegan;
        this.observer = observer;
        this.budget = budget;
        this.meter = meter;
        began = meter.operations;
    }

    @Override
    public double byRoute() {
        return (double) (meter.operations - began);
    }

    @Override
    public double sinceFirstPivot() {
        return (double) Math.max(0, meter.operations - firstPivotAt);
    }

    @Override
    public double byPlan() {
        return (double) (meter.operations - planBegan);
    }

    @Override
    public DualProgress dual() {
        return dual;
    }

    @Override
    public void beforePivot() {
        observer.beforePivot();
        long before = meter.operations;
        firstPivotAt = Math.min(firstPivotAt, before);
        boolean allowed = budget.allows(this);
        // Working out the budget is no part of the pivot's cost.
        lastMoved += meter.operations - before;
        if (!allowed) {
            throw new Spent();
        }
    }

    @Override
    public void entered(PhaseName phase) {
        observer.entered(phase);
        inDualMethod = phase == PhaseName.DUAL_PHASE_1 || phase == PhaseName.DUAL_PHASE_2;
        lastMoved = meter.operations;
        dual.restart();
    }

    @Override
    public void moved(Iterate iterate) {
        observer.moved(iterate);
        if (inDualMethod) {
            dual.pivoted(meter.operations - lastMoved, iterate.infeasibleCount());
            lastMoved = meter.operations;
        }
    }

    @Override
    public void advanced(long heldEntries) {
        observer.advanced(heldEntries);
    }
}
