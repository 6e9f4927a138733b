/** A model read line by line, for pages and listings. Internal. */
@NullMarked
package org.blockplex.solver.browse;

import org.jspecify.annotations.NullMarked;
