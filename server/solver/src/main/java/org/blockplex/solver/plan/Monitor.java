package org.blockplex.solver.plan;

import org.blockplex.solver.simplex.Iterate;
import org.blockplex.solver.simplex.Observer;

/** The seam between a running plan and whoever asked for it, who keeps the clock and may stop it by throwing. */
public interface Monitor extends Observer {
    /** Any thread may call it. */
    void checkpoint();

    /** Since the solve began. */
    double seconds();

    /** The program's objective is this times the one that iterates have from now on. */
    void setObjectiveUnit(double unit);

    /** The barrier method has reached an iterate while holding so many entries. The gap and residuals are relative. */
    void reached(double objective, double gap, double primalResidual, double dualResidual, long entries);

    /** The simplex method has ended here. */
    void ended(Iterate iterate);
}
