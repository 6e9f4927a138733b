/** Internal: decomposition files. */
@NullMarked
package org.blockplex.solver.format.dec;

import org.jspecify.annotations.NullMarked;
