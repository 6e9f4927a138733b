/** Two versions of a model, whose rows and columns are paired by name: what changed, and what carries over. Internal. */
@NullMarked
package org.blockplex.solver.revision;

import org.jspecify.annotations.NullMarked;
