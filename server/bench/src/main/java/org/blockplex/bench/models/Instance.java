package org.blockplex.bench.models;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.blockplex.solver.format.FormatException;
import org.blockplex.solver.format.ModelReader;
import org.blockplex.solver.format.ModelWriter;
import org.blockplex.solver.format.ReadLimits;
import org.blockplex.solver.model.Model;

/** A model's file, known to be readable, and its size. */
public record Instance(String name, Path file, int rows, int columns, int nonzeros) {
    private static final Pattern MPS_SUFFIX = Pattern.compile("\\.mps(\\.gz)?$", Pattern.CASE_INSENSITIVE);
    private static final ReadLimits NO_LIMITS = ReadLimits.defaults()
            .withFileBytes(1L << 40)
            .withUnpackedBytes(1L << 40)
            .withNonzeros(Integer.MAX_VALUE);

    /** The models that a file, a folder or a family stands for. A generated one is written into {@code scratch}. */
    public static List<Instance> find(String request, Path scratch) throws IOException, FormatException {
        Optional<Model> generated = Families.generate(request);
        if (generated.isPresent()) {
            Path file = scratch.resolve(request.replace(':', '-') + ".mps");
            ModelWriter.write(generated.get(), file);
            return List.of(of(request, file, generated.get()));
        }
        List<Instance> found = new ArrayList<>();
        for (Path file : files(Path.of(request))) {
            String name = MPS_SUFFIX.matcher(String.valueOf(file.getFileName())).replaceFirst("");
            found.add(of(name, file, read(file)));
        }
        return List.copyOf(found);
    }

    public static Model read(Path file) throws IOException, FormatException {
        return ModelReader.read(file, NO_LIMITS).model();
    }

    /** The file's size, after unpacking if it is a {@code .gz}. */
    public long textBytes() throws IOException {
        if (!file.toString().endsWith(".gz")) {
            return Files.size(file);
        }
        try (InputStream packed = Files.newInputStream(file);
                InputStream text = new GZIPInputStream(packed)) {
            return text.transferTo(OutputStream.nullOutputStream());
        }
    }

    private static Instance of(String name, Path file, Model model) {
        return new Instance(name, file, model.rowCount(), model.columnCount(), model.nonzeroCount());
    }

    private static List<Path> files(Path path) throws IOException {
        if (Files.isRegularFile(path)) {
            return List.of(path);
        }
        if (!Files.isDirectory(path)) {
            throw new IOException(path + " is not a file, a folder or a family such as factories:2000 or plots:50000.");
        }
        try (Stream<Path> entries = Files.list(path)) {
            List<Path> files = entries.filter(
                            entry -> MPS_SUFFIX.matcher(entry.toString()).find())
                    .sorted()
                    .toList();
            if (files.isEmpty()) {
                throw new IOException("The folder " + path + " holds no .mps or .mps.gz file.");
            }
            return files;
        }
    }
}
