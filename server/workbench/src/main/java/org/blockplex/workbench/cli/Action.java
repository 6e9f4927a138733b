package org.blockplex.workbench.cli;

import java.io.IOException;
import org.blockplex.solver.format.FormatException;
import org.blockplex.workbench.cli.console.Terminal;

/** A command whose options picocli has filled in. */
interface Action {
    /** Returns the exit status. */
    int run(Terminal terminal) throws IOException, FormatException;
}
