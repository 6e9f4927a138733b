/** Internal: the LP formats of CPLEX and lp_solve. */
@NullMarked
package org.blockplex.solver.format.lp;

import org.jspecify.annotations.NullMarked;
