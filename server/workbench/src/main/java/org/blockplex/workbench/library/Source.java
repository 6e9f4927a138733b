package org.blockplex.workbench.library;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * A file that a user has sent, which can be read more than once.
 *
 * @param fileName without folders or control characters, whatever the client sent
 */
public record Source(String fileName, long bytes, Opener opener) {
    public interface Opener {
        InputStream open() throws IOException;
    }

    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Packed(byte[] archive, List<Source> members) implements Opener {
        @Override
        public InputStream open() {
            return new ByteArrayInputStream(archive);
        }
    }

    public Source {
        String last = fileName.substring(Math.max(fileName.lastIndexOf('/'), fileName.lastIndexOf('\\')) + 1)
                .replaceAll("\\p{Cntrl}", "")
                .strip();
        fileName = last.isEmpty() ? "model" : last.substring(Math.max(0, last.length() - Problems.MAX_NAME_LENGTH));
    }

    public static Source of(String fileName, byte[] content) {
        return new Source(fileName, content.length, () -> new ByteArrayInputStream(content));
    }

    /** Several files as one archive, named after the first. */
    public static Source packed(List<Source> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(Deflater.BEST_SPEED);
            Set<String> names = new HashSet<>();
            for (Source file : files) {
                zip.putNextEntry(new ZipEntry((names.add(file.fileName) ? "" : bytes.size() + "/") + file.fileName));
                file.copyTo(zip);
            }
        }
        return new Source(files.get(0).stem() + ".zip", bytes.size(), new Packed(bytes.toByteArray(), files));
    }

    /** Whether this is an archive that {@link #packed} made, and no user. */
    public boolean isPacked() {
        return opener instanceof Packed;
    }

    /** The file's name without the endings of formats and archives. */
    public String stem() {
        return fileName.replaceFirst(
                "(?i)(?<=\\S)(\\.(mps|lp|nl|row|col|ltx|mod|xls[xm]?|cor|tim|sto|txt|gz|bz2|xz|lzma|zip))+$", "");
    }

    /** As the readers take it. */
    public org.blockplex.solver.format.text.Source forReader() {
        return new org.blockplex.solver.format.text.Source(fileName) {
            @Override
            public InputStream open() throws IOException {
                return opener.open();
            }
        };
    }

    public void copyTo(OutputStream out) throws IOException {
        try (InputStream in = opener.open()) {
            in.transferTo(out);
        }
    }

    /** As {@link #copyTo}, but of {@link #packed} files without their names and the time of packing. */
    public void copyContentTo(OutputStream out) throws IOException {
        if (!(opener instanceof Packed packed)) {
            copyTo(out);
            return;
        }
        for (Source member : packed.members()) {
            out.write((member.bytes + ":").getBytes(UTF_8));
            member.copyTo(out);
        }
    }
}
