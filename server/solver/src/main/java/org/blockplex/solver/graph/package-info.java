/** Internal: connected parts, for all who cut a model into blocks. */
@NullMarked
package org.blockplex.solver.graph;

import org.jspecify.annotations.NullMarked;
