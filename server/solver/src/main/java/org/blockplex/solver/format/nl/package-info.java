/** AMPL's {@code .nl} files, as David Gay's report "Writing .nl Files" defines them, where they hold a linear model. */
@NullMarked
package org.blockplex.solver.format.nl;

import org.jspecify.annotations.NullMarked;
