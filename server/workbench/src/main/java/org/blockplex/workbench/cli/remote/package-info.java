/** A solve from the command line, here or on a team's server. */
@NullMarked
package org.blockplex.workbench.cli.remote;

import org.jspecify.annotations.NullMarked;
