/** What the commands and the protocols share: the terminal, the user's files and the lines of progress. */
@NullMarked
package org.blockplex.workbench.cli.console;

import org.jspecify.annotations.NullMarked;
