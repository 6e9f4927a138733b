/** Internal: the time and stoch files of SMPS, and the deterministic equivalent that they make of a core. */
@NullMarked
package org.blockplex.solver.format.smps;

import org.jspecify.annotations.NullMarked;
