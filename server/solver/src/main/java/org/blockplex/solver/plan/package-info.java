/** Internal: the planner, its plans, and the running of their stages. {@link org.blockplex.solver.plan.Pipeline} is the way in. */
@NullMarked
package org.blockplex.solver.plan;

import org.jspecify.annotations.NullMarked;
