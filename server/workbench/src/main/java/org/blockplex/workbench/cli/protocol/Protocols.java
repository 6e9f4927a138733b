package org.blockplex.workbench.cli.protocol;

import java.io.IOException;
import java.util.List;
import org.blockplex.solver.format.FormatException;
import org.blockplex.workbench.cli.console.Terminal;
import org.blockplex.workbench.database.Release;

/** Tells a modelling tool's call from a person's command, and answers it. */
public final class Protocols {
    private Protocols() {}

    public static boolean recognise(List<String> arguments) {
        return arguments.equals(List.of("-v"))
                || arguments.contains("-AMPL")
                || isProbe(arguments)
                || asksCbcToSolve(arguments);
    }

    /** Returns only once the solution file, if one is asked for, has been written. */
    public static void answer(Terminal terminal, List<String> arguments) throws IOException, FormatException {
        Terminal log = terminal.asLog();
        if (arguments.equals(List.of("-v"))) {
            log.print("Blockplex " + Release.version());
        } else if (isProbe(arguments)) {
            log.print(CbcProtocol.GREETING + Release.version() + ".");
        } else if (arguments.contains("-AMPL")) {
            new AmplProtocol(log, arguments).run();
        } else {
            new CbcProtocol(log, arguments).run();
        }
    }

    /** Pyomo asks for CBC's version, and whether it reads .nl files, by calls that stop at once. */
    private static boolean isProbe(List<String> arguments) {
        return arguments.contains("-stop") && !asksCbcToSolve(arguments);
    }

    private static boolean asksCbcToSolve(List<String> arguments) {
        return arguments.contains("-solve") || arguments.contains("-initialSolve");
    }
}
