package org.blockplex.e2e;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The built jar, serving from a data folder in a process of its own. */
final class Server implements AutoCloseable {
    private static final Pattern ADDRESS = Pattern.compile("serving at (http://\\S+)");
    private static final Duration PATIENCE = Duration.ofMinutes(3);
    private static Server shared;

    private final Path folder;
    private final Map<String, String> settings;
    private Process process;
    private String address;

    /** Starts with an empty library. The settings are {@code BLOCKPLEX_*} variables. */
    private Server(int port, Map<String, String> settings) throws IOException, InterruptedException {
        this.settings = settings;
        folder = Files.createTempDirectory(Path.of("target"), "server");
        start(port);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> process.destroyForcibly()));
    }

    /** The one that most tests use. It has a single worker, so that a second solve has to queue. */
    static synchronized Server shared() throws IOException, InterruptedException {
        if (shared == null) {
            shared = new Server(0, Map.of("BLOCKPLEX_WORKERS", "1"));
        }
        return shared;
    }

    /** A new one that asks for this token. It listens on loopback alone, and is told that as its public address. */
    static Server guardedBy(String token) throws IOException, InterruptedException {
        int port = freePort();
        return guardedBy(token, port, "http://127.0.0.1:" + port);
    }

    static Server guardedBy(String token, int port, String publicUrl) throws IOException, InterruptedException {
        return new Server(port, Map.of("BLOCKPLEX_TOKEN", token, "BLOCKPLEX_PUBLIC_URL", publicUrl));
    }

    static int freePort() throws IOException {
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return free.getLocalPort();
        }
    }

    String address() {
        return address;
    }

    /** Stops, and starts again at the same address on the same data. */
    void restart() throws IOException, InterruptedException {
        close();
        start(URI.create(address).getPort());
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS).join();
    }

    private void start(int port) throws IOException, InterruptedException {
        Path log = Files.createTempFile(folder, "server", ".log");
        ProcessBuilder command = java("-Xmx1500m", "-XX:TieredStopAtLevel=1", "-jar", System.getProperty("jar"));
        command.environment().keySet().removeIf(name -> name.startsWith("BLOCKPLEX_"));
        command.environment().putAll(settings);
        command.command()
                .addAll(List.of(
                        "serve",
                        "--port",
                        "" + port,
                        "--data",
                        folder.resolve("data").toString()));
        process = command.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        Instant deadline = Instant.now().plus(PATIENCE);
        while (!process.waitFor(100, TimeUnit.MILLISECONDS) && Instant.now().isBefore(deadline)) {
            Matcher announced = ADDRESS.matcher(Files.readString(log));
            if (announced.find()) {
                address = announced.group(1);
                return;
            }
        }
        process.destroyForcibly();
        throw new IllegalStateException("The server did not start:\n" + Files.readString(log));
    }

    /** A command for the Java that runs the tests. */
    static ProcessBuilder java(String... arguments) {
        List<String> command = new ArrayList<>(List.of(arguments));
        command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
        return new ProcessBuilder(command);
    }
}
