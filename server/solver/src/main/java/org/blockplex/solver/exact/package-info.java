/** Internal: the simplex method in exact fractions, for what doubles cannot settle. */
@NullMarked
package org.blockplex.solver.exact;

import org.jspecify.annotations.NullMarked;
