package org.blockplex.workbench.launch;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.List;
import org.blockplex.workbench.cli.Main;
import org.blockplex.workbench.cli.protocol.Protocols;

/**
 * Where {@code java -jar} begins. A manifest cannot give Java options, so a short command runs in a second Java that has them. This
 * class runs before any archive is mapped, so it avoids lambdas and streams, which are slow to load.
 */
public final class Launcher {
    private static final List<String> SHORT_COMMANDS = List.of("solve", "structure", "convert");
    private static final String PARENT = "blockplex.launcher";
    private static final long MILLISECONDS_BETWEEN_LOOKS = 200;

    private Launcher() {}

    public static void main(String[] arguments) throws InterruptedException {
        Long parent = Long.getLong(PARENT);
        if (parent != null) {
            new OrphanWatch(parent).start();
        } else if (arguments.length > 0
                && (SHORT_COMMANDS.contains(arguments[0]) || Protocols.recognise(List.of(arguments)))) {
            TunedJava java = new TunedJava(
                    System.getProperty("java.class.path", ""),
                    ManagementFactory.getRuntimeMXBean().getInputArguments());
            if (java.canRun(List.of(arguments))) {
                exitWith(java, List.of(arguments));
            }
        }
        Main.main(arguments);
    }

    /** Returns only if the second Java cannot be started. */
    private static void exitWith(TunedJava java, List<String> arguments) throws InterruptedException {
        Process child;
        try {
            child = java.process("-D" + PARENT + "=" + ProcessHandle.current().pid(), arguments)
                    .inheritIO()
                    .start();
        } catch (IOException e) {
            return;
        }
        System.exit(child.waitFor());
    }

    /** Ends the second Java when the first one is killed, which is the only one that the user knows. */
    private static final class OrphanWatch extends Thread {
        private final long parent;

        OrphanWatch(long parent) {
            super("blockplex-orphan-watch");
            this.parent = parent;
            setDaemon(true);
        }

        @Override
        public void run() {
            try {
                do {
                    Thread.sleep(MILLISECONDS_BETWEEN_LOOKS);
                } while (hasParent());
                Runtime.getRuntime().exit(1); // its hooks cancel a solve on a server
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }

        private boolean hasParent() {
            ProcessHandle present = ProcessHandle.current().parent().orElse(null);
            return present != null && present.pid() == parent;
        }
    }
}
