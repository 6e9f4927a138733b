package org.blockplex.solver.plan;

import java.util.List;

/** Routes in order. Each is taken if the one before runs out of budget or gives up; the last does neither. */
record Plan(List<Route> routes, boolean isKnownFeasible) {}
