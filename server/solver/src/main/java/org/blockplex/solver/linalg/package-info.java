/** Internal: dense and sparse factors, their orderings, the worker pool and the work counter. */
@NullMarked
package org.blockplex.solver.linalg;

import org.jspecify.annotations.NullMarked;
