package org.blockplex.workbench.http;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UploadFolderTest {
    @Test
    void aStartClearsTheUploadsOfADeadServerAndNoOthers(@TempDir Path parent) throws IOException {
        Path dead = Files.createDirectory(parent.resolve("blockplex-uploads-1"));
        Files.createFile(dead.resolve("lock"));
        Files.writeString(dead.resolve("upload"), "half a model");

        try (UploadFolder first = new UploadFolder(parent)) {
            assertFalse(Files.exists(dead));
            Path arriving = Files.createFile(first.path().resolve("upload"));
            UploadFolder second = new UploadFolder(parent);
            second.close();

            assertTrue(Files.exists(arriving));
            assertFalse(Files.exists(second.path()));
        }
    }
}
