/** Internal: from an interior point to a basis. */
@NullMarked
package org.blockplex.solver.crossover;

import org.jspecify.annotations.NullMarked;
