package org.blockplex.workbench.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.blockplex.solver.Method;
import org.blockplex.solver.Status;
import org.blockplex.solver.format.FormatException;
import org.blockplex.workbench.cli.console.Terminal;
import org.blockplex.workbench.cli.protocol.Protocols;
import org.blockplex.workbench.database.Release;
import org.blockplex.workbench.json.SolveJson;
import org.blockplex.workbench.refusal.Refusal;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** Chooses the command, and turns whatever it throws into one message and an exit status. */
@Command(
        name = "blockplex",
        description = "A workbench for linear and integer programs with block structure. Without a command, it serves.",
        footer = "%nExit status: 0 for a verdict or success, 1 for a limit or a failure, 2 for refused input.")
public final class Main {
    static final int DONE = 0;
    static final int NO_VERDICT = 1;
    static final int REFUSED = 2;

    private static final List<String> COMMANDS =
            List.of("serve", "worker", "solve", "structure", "convert", "backup", "restore");
    private static final List<String> OWN_OPTIONS = List.of("-h", "--help", "-V", "--version");

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            description = "Show the version.")
    boolean version;

    private final Terminal terminal;
    private final List<String> arguments;
    private final boolean isFromTool;

    Main(Terminal terminal, String... given) {
        this.terminal = terminal;
        arguments = new ArrayList<>(List.of(given));
        isFromTool = given.length > 0 && !COMMANDS.contains(given[0]) && Protocols.recognise(arguments);
        if (isFromTool) {
            return;
        }
        if (given.length == 0 || (given[0].startsWith("-") && !OWN_OPTIONS.contains(given[0]))) {
            arguments.add(0, "serve");
        } else if (given[0].equals("help")) {
            arguments.remove(0);
            arguments.add("--help");
        }
    }

    public static void main(String[] arguments) {
        System.exit(new Main(Terminal.system(), arguments).run());
    }

    int run() {
        try {
            int status = execute();
            return terminal.out().checkError() ? fail(Status.FAILED, "Standard output could not be written.") : status;
        } catch (ParameterException e) {
            return fail(Status.REFUSED, Usage.explain(e));
        } catch (FormatException e) {
            return fail(Status.REFUSED, e.getMessage());
        } catch (Refusal e) {
            return fail(e.kind().httpStatus() < 500 ? Status.REFUSED : Status.FAILED, e.getMessage());
        } catch (OutOfMemoryError e) {
            return fail(
                    Status.FAILED,
                    "Java ran out of memory; give it a larger heap, as in java -Xmx8g -jar blockplex.jar.");
        } catch (Exception | StackOverflowError | AssertionError e) {
            e.printStackTrace(terminal.err());
            return fail(Status.FAILED, "A fault in Blockplex ended the command: " + e);
        }
    }

    private int execute() throws IOException, FormatException {
        if (isFromTool) {
            Protocols.answer(terminal, arguments);
            return DONE;
        }
        String first = arguments.get(0);
        if (!COMMANDS.contains(first) && !OWN_OPTIONS.contains(first)) {
            return fail(
                    Status.REFUSED,
                    "'" + first + "' is not a command. The commands are " + String.join(", ", COMMANDS) + ".");
        }
        CommandLine parser = new CommandLine(this);
        // Reflection on a command takes tens of milliseconds, so only the one that is named is loaded.
        for (String name : COMMANDS.contains(first) ? List.of(first) : COMMANDS) {
            parser.addSubcommand(name, action(name));
        }
        List<CommandLine> parsed = parser.setExpandAtFiles(false)
                .registerConverter(Method.class, Usage::method)
                .setDefaultValueProvider(new Variables(terminal.environment()))
                .parseArgs(arguments.toArray(String[]::new))
                .asCommandLineList();
        CommandLine last = parsed.get(parsed.size() - 1);
        if (version) {
            terminal.print("Blockplex " + Release.version());
            return DONE;
        }
        if (!help && last.getCommand() instanceof Action action) {
            return action.run(terminal);
        }
        last.usage(terminal.out());
        return DONE;
    }

    private static Action action(String name) {
        return switch (name) {
            case "worker" -> new WorkerCommand();
            case "solve" -> new SolveCommand();
            case "structure" -> new StructureCommand();
            case "convert" -> new ConvertCommand();
            case "backup" -> new BackupCommand();
            case "restore" -> new RestoreCommand();
            default -> new ServeCommand();
        };
    }

    private int fail(Status status, String message) {
        terminal.warn(message);
        if (arguments.contains("--json")) {
            try {
                terminal.json(SolveJson.withoutModel(status, message)::writeFields);
            } catch (IOException e) {
                return NO_VERDICT;
            }
        }
        return status == Status.REFUSED ? REFUSED : NO_VERDICT;
    }
}
