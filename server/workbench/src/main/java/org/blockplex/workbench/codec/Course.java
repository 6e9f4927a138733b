package org.blockplex.workbench.codec;

import java.util.List;
import org.blockplex.solver.BarrierIterate;
import org.blockplex.solver.Progress;

/** A running solve's way so far, oldest first. */
public record Course(List<Progress> samples, List<BarrierIterate> barrierPath) {
    public static final Course NONE = new Course(List.of(), List.of());
}
