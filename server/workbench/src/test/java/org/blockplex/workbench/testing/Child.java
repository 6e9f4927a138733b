package org.blockplex.workbench.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blockplex.workbench.cli.Main;

/** Blockplex in a process of its own: the shaded jar among the slow tests, and else the classes under test. */
public final class Child implements AutoCloseable {
    private final Process process;
    private final Path log;

    private Child(Path folder, List<String> command) {
        try {
            log = Files.createTempFile(folder, "output", ".txt");
            ProcessBuilder builder = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile());
            builder.environment().keySet().removeIf(name -> name.startsWith("BLOCKPLEX_"));
            process = builder.start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Runs a command in the folder. */
    public static Child start(Path folder, String... arguments) {
        return new Child(folder, command(folder, arguments));
    }

    public static Child startWithHeap(Path folder, int megabytes, String... arguments) {
        return startWithOption(folder, "-Xmx" + megabytes + "m", arguments);
    }

    /** The option is Java's, and overrides the usual one. */
    public static Child startWithOption(Path folder, String option, String... arguments) {
        List<String> command = command(folder, arguments);
        command.add(command.indexOf("-Djava.io.tmpdir=" + folder) + 1, option);
        return new Child(folder, command);
    }

    /** Runs a command whose writes fail, as on a full disk, once a file has this size. */
    public static Child startWithFileLimit(Path folder, int kilobytes, String... arguments) {
        List<String> command =
                new ArrayList<>(List.of("bash", "-c", "ulimit -S -f " + kilobytes + " && exec \"$@\"", "bash"));
        command.addAll(command(folder, arguments));
        return new Child(folder, command);
    }

    private static List<String> command(Path folder, String... arguments) {
        String jar = System.getProperty("test.jar");
        List<String> command = new ArrayList<>(List.of(tool("java"), "-Xmx512m", "-Djava.io.tmpdir=" + folder));
        command.addAll(
                jar != null
                        ? List.of("-jar", jar)
                        : List.of(
                                "-XX:TieredStopAtLevel=1",
                                "-cp",
                                System.getProperty("java.class.path"),
                                Main.class.getName()));
        command.addAll(List.of(arguments));
        return command;
    }

    /** A program of the JDK that runs the tests. */
    public static String tool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name).toString();
    }

    public void liftFileLimit() throws IOException, InterruptedException {
        assertEquals(
                0,
                new ProcessBuilder("prlimit", "--pid", Long.toString(pid()), "--fsize=unlimited")
                        .start()
                        .waitFor());
    }

    /** Sends a signal by its name, such as STOP. */
    public void signal(String name) throws IOException, InterruptedException {
        assertEquals(
                0,
                new ProcessBuilder("bash", "-c", "kill -s $0 $1", name, Long.toString(pid()))
                        .start()
                        .waitFor());
    }

    public long pid() {
        return process.pid();
    }

    public String output() {
        try {
            return Files.readString(log);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Waits for output that matches, and gives the pattern's first group. */
    public String awaitOutput(String regex) {
        Pattern pattern = Pattern.compile(regex);
        Await.until(() -> !process.isAlive() || pattern.matcher(output()).find());
        Matcher match = pattern.matcher(output());
        assertTrue(match.find(), () -> "The process ended with: " + output());
        return match.group(1);
    }

    /** Waits until the server is ready. */
    public Client client() {
        return new Client(awaitOutput("serving at (\\S+)\\R"));
    }

    public int awaitExit() {
        return process.onExit()
                .orTimeout(Await.PATIENCE.toSeconds(), TimeUnit.SECONDS)
                .join()
                .exitValue();
    }

    /** Sends SIGTERM. */
    public void terminate() {
        process.destroy();
        awaitExit();
    }

    /** Sends SIGKILL. */
    public void kill() {
        process.destroyForcibly();
        awaitExit();
    }

    @Override
    public void close() {
        kill();
    }

    /** The heap in use after a full collection, by the server's own metrics. */
    public long liveHeap() throws IOException, InterruptedException {
        Process collection = new ProcessBuilder(tool("jcmd"), Long.toString(pid()), "GC.run")
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        assertEquals(0, collection.waitFor());
        return (long) client().get("/metrics")
                .text()
                .lines()
                .filter(line -> line.startsWith("jvm_memory_used_bytes{area=\"heap\"") && !line.contains("Eden"))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
                .sum();
    }
}
