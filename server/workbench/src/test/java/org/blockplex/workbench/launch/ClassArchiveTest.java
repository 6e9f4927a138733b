package org.blockplex.workbench.launch;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassArchiveTest {
    @Test
    void anArchiveAppearsWholeOrNotAtAll(@TempDir Path folder) throws Exception {
        Path archive = folder.resolve("blockplex.aot");
        ClassArchive.replace(archive, file -> {
            Files.writeString(file, "whole");
            assertFalse(Files.exists(archive));
            return true;
        });
        assertEquals("whole", Files.readString(archive));

        ClassArchive.replace(archive, file -> {
            Files.writeString(file, "ha");
            return false;
        });
        assertArrayEquals(new String[0], folder.toFile().list());
    }
}
