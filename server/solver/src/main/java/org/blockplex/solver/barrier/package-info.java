/** Internal: the primal-dual interior point method, over a {@link org.blockplex.solver.barrier.NewtonSystem}. */
@NullMarked
package org.blockplex.solver.barrier;

import org.jspecify.annotations.NullMarked;
