/** Internal: starting bases from the blocks, solved alone or under Lagrangian prices. */
@NullMarked
package org.blockplex.solver.crash;

import org.jspecify.annotations.NullMarked;
