/** Internal: the MPS format. */
@NullMarked
package org.blockplex.solver.format.mps;

import org.jspecify.annotations.NullMarked;
