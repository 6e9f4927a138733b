/** Internal: residuals and certificates, which prove a verdict on the program as given. */
@NullMarked
package org.blockplex.solver.verify;

import org.jspecify.annotations.NullMarked;
