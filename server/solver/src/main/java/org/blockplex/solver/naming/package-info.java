/** What the names of rows and columns say: patterns, likely slips, indices and names for blocks. Internal. */
@NullMarked
package org.blockplex.solver.naming;

import org.jspecify.annotations.NullMarked;
