package org.blockplex.workbench.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.blockplex.workbench.cli.console.Terminal;
import org.blockplex.workbench.testing.Client;
import org.blockplex.workbench.testing.Models;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A test that runs commands in a folder with a few files, which they call {@code ~}. */
abstract class InFolder {
    final Map<String, String> environment = new HashMap<>();

    @TempDir
    Path folder;

    record Output(String out, String err) {
        JsonNode json() {
            assertEquals(1, out.lines().count(), out);
            return Client.parse(out);
        }
    }

    @BeforeEach
    void writeFiles() throws IOException {
        Files.writeString(folder.resolve("farm.lp"), Models.FARM);
        Files.writeString(folder.resolve("farm.dec"), Models.FARM_DEC);
        Files.writeString(folder.resolve("bad.mps"), Models.BROKEN);
    }

    Output run(int status, String command) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        String[] arguments = command.split(" +");
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = arguments[i].replace("~", folder.toString());
        }
        int actual = new Main(
                        Terminal.of(new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8), environment),
                        arguments)
                .run();
        Output output = new Output(out.toString(UTF_8), err.toString(UTF_8));
        assertEquals(status, actual, output::toString);
        return output;
    }
}
