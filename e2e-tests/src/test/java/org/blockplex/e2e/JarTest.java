package org.blockplex.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** {@code java -jar blockplex.jar solve}, which runs in a second Java. */
class JarTest {
    private static final Path JAR = Path.of(System.getProperty("jar"));

    @TempDir
    Path folder;

    @Test
    void theJarAloneSolvesAndPassesOnOutputAndStatus() throws Exception {
        Files.copy(JAR, folder.resolve("copy.jar"));
        Files.writeString(folder.resolve("a plan.lp"), "Maximize\n 3 x\nSubject To\n x <= 4\nEnd\n");
        Process solve = start("-jar", "copy.jar", "solve", "a plan.lp", "--json");
        String output = new String(solve.getInputStream().readAllBytes(), UTF_8);
        assertTrue(output.startsWith("{\"status\":\"optimal\"") && output.contains("\"objective\":12.0"), output);
        assertEquals(0, solve.waitFor());
        assertEquals(2, start("-jar", "copy.jar", "solve", "missing.lp").waitFor());
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void theSecondJavaHasTheOptionsAndTheArchiveAndEndsWithTheFirst() throws Exception {
        Files.writeString(folder.resolve("slow.lp"), Models.slow());
        Process first = start("-Xmx700m", "-jar", JAR.toString(), "solve", "slow.lp", "--repeat", "1000000");
        try {
            assertTrue(first.getInputStream().read() >= 0);
            ProcessHandle second = first.children().findFirst().orElseThrow();
            try {
                List<String> arguments = List.of(second.info().arguments().orElseThrow());
                assertTrue(arguments.containsAll(List.of("-XX:+UseSerialGC", "-Xmx700m")), arguments::toString);
                String mapped = Files.readString(Path.of("/proc/" + second.pid() + "/maps"));
                assertTrue(mapped.contains("blockplex.aot"));
                first.destroyForcibly();
                second.onExit().get(1, TimeUnit.MINUTES);
            } finally {
                second.destroyForcibly();
            }
        } finally {
            first.destroyForcibly();
        }
    }

    private Process start(String... arguments) throws IOException {
        ProcessBuilder command = Server.java(arguments).directory(folder.toFile());
        command.environment().keySet().removeIf(name -> name.contains("JAVA") && name.endsWith("_OPTIONS"));
        return command.redirectErrorStream(true).start();
    }
}
