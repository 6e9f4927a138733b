/** Internal: what all readers and writers share: unpacking, lines, numbers, names and refusals. */
@NullMarked
package org.blockplex.solver.format.text;

import org.jspecify.annotations.NullMarked;
