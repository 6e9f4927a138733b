package org.blockplex.solver.format.nl;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.blockplex.solver.format.text.LineReader;
import org.blockplex.solver.format.text.Source;
import org.jspecify.annotations.Nullable;

/** The files {@code STUB.row} and {@code STUB.col}, with one name to a line. The objectives' follow the constraints'. */
public record NlNames(@Nullable Source rows, @Nullable Source columns) {
    public static final NlNames NONE = new NlNames(null, null);

    public static NlNames beside(Path model) {
        NlNames names = NONE;
        for (Path file : filesBeside(model)) {
            names = names.with(file.toString(), Source.of(file));
        }
        return names;
    }

    /** Those that lie beside the model. */
    public static List<Path> filesBeside(Path model) {
        String stub = String.valueOf(model.getFileName()).replaceFirst("(?i)(\\.nl)?(\\.(gz|bz2|xz|lzma))?$", "");
        return Stream.of(".row", ".col")
                .map(ending -> model.resolveSibling(stub + ending))
                .filter(Files::isRegularFile)
                .toList();
    }

    /** With this file too, if its name is that of either. */
    public NlNames with(String fileName, Source file) {
        return new NlNames(fileName.endsWith(".row") ? file : rows, fileName.endsWith(".col") ? file : columns);
    }

    /** A file that does not fit the model was written for another, and gives way to the numbered names. */
    static IntFunction<String> read(
            @Nullable Source file, int count, IntFunction<String> numbered, List<String> notices) throws IOException {
        if (file == null) {
            return numbered;
        }
        List<String> names = new ArrayList<>();
        try (LineReader lines = new LineReader(file)) {
            while (names.size() <= count && lines.next()) {
                String name = lines.string(lines.start, lines.end).strip();
                if (!name.isEmpty()) {
                    names.add(name);
                }
            }
            lines.reportEncoding(notices);
        }
        Set<String> distinct = new HashSet<>(names);
        if (names.size() == count && distinct.size() == count) {
            return names::get;
        }
        notices.add(file.name + " does not hold the model's " + count + " different names, so it is not used.");
        return numbered;
    }
}
