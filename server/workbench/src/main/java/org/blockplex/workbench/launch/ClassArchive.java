package org.blockplex.workbench.launch;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;

/** The archive of classes beside the jar. Java maps it unchecked and dies of one that is cut short, so it appears whole or not at all. */
final class ClassArchive {
    /** Writes a file, and tells whether it got to the end. */
    interface Writer {
        boolean write(Path file) throws IOException, InterruptedException;
    }

    private ClassArchive() {}

    /** The build runs this with the jar and a folder to train in. A Java that cannot make the archive does without. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        String jar = arguments[0];
        replace(beside(jar).toPath(), file -> {
            List<String> command = TunedJava.command();
            command.add("-XX:AOTCacheOutput=" + file);
            command.addAll(List.of("-cp", jar, "org.blockplex.workbench.cli.ClassArchiveTraining", jar, arguments[1]));
            return new ProcessBuilder(command).inheritIO().start().waitFor() == 0;
        });
    }

    static File beside(String jar) {
        return new File(jar.substring(0, jar.length() - "jar".length()) + "aot");
    }

    static String optionToUse(File archive) {
        return "-XX:AOTCache=" + archive;
    }

    static void replace(Path archive, Writer writer) throws IOException, InterruptedException {
        Path part = Path.of(archive + "." + ProcessHandle.current().pid() + ".part");
        Files.deleteIfExists(archive); // it belongs to an earlier jar
        try {
            if (writer.write(part) && part.toFile().setWritable(true)) {
                try (FileChannel written = FileChannel.open(part, StandardOpenOption.WRITE)) {
                    written.force(true);
                }
                Files.move(part, archive, StandardCopyOption.ATOMIC_MOVE);
            }
        } finally {
            Files.deleteIfExists(part);
        }
    }
}
