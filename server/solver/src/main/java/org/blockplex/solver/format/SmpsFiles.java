package org.blockplex.solver.format;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blockplex.solver.format.smps.SmpsReader;
import org.blockplex.solver.format.text.LineReader;
import org.blockplex.solver.format.text.Packing;
import org.blockplex.solver.format.text.Refusal;
import org.blockplex.solver.format.text.Source;
import org.jspecify.annotations.Nullable;

/** Gathers the three files of a stochastic model, from an archive's members or from beside one of them. */
final class SmpsFiles {
    enum Part {
        CORE("core file (.cor)", "cor|core"),
        TIME("time file (.tim)", "tim|time"),
        STOCH("stoch file (.sto)", "sto|stoch|stoc");

        private final String title;
        private final Pattern name;

        Part(String title, String endings) {
            this.title = title;
            name = Pattern.compile("(?i)(.*)\\.(" + endings + ")(\\.(gz|bz2|xz|lzma))?");
        }

        /** The file's name without its ending, if that is this part's. */
        Optional<String> stem(String fileName) {
            Matcher matcher = name.matcher(fileName);
            return matcher.matches() ? Optional.of(matcher.group(1)) : Optional.empty();
        }
    }

    private final Map<Part, Source> found = new EnumMap<>(Part.class);

    /** Which part a file is, by its first section; an MPS file is a core only by its name. */
    static Optional<Part> partOf(Source plain, String fileName) throws IOException {
        try (LineReader lines = new LineReader(plain)) {
            for (int seen = 0; seen < 2 && lines.next(); ) {
                String word = Recognition.opening(lines).split(" ", 2)[0];
                if (word.equals("periods")) {
                    return Optional.of(Part.TIME);
                } else if (word.equals("indep")
                        || word.equals("scenarios")
                        || (seen == 0 ? word.equals("stoch") : word.equals("blocks"))) {
                    return Optional.of(Part.STOCH);
                }
                seen += word.isEmpty() || word.startsWith("*") ? 0 : 1;
            }
        } catch (Refusal unreadable) {
            return Optional.empty();
        }
        return Part.CORE.stem(fileName).map(stem -> Part.CORE);
    }

    /** Empty unless the file is a part of a stochastic model. */
    static SmpsFiles around(Source plain, @Nullable Path place, ReadLimits limits) throws IOException, FormatException {
        SmpsFiles files = new SmpsFiles();
        Optional<Part> part = partOf(plain, plain.name);
        if (part.isPresent()) {
            files.add(part.get(), plain);
            if (place != null && Files.isRegularFile(place)) {
                files.addNeighbours(place, limits);
            }
        }
        return files;
    }

    boolean isEmpty() {
        return found.isEmpty();
    }

    void add(Part part, Source file) {
        Source other = found.put(part, file);
        if (other != null) {
            throw new Refusal(
                    0,
                    "There is more than one " + part.title + ": " + other.name + ", " + file.name + ".",
                    "Give one core, one time and one stoch file.");
        }
    }

    /** Adds the missing parts that have this file's stem or, failing that, the only ones whose stem begins or extends it. */
    private void addNeighbours(Path file, ReadLimits limits) throws IOException, FormatException {
        String stem = String.valueOf(file.getFileName()).replaceFirst("(?i)\\.[^.]*?(\\.(gz|bz2|xz|lzma))?$", "");
        List<Path> neighbours;
        try (Stream<Path> listing =
                Files.list(Objects.requireNonNull(file.toAbsolutePath().getParent()))) {
            neighbours = listing.filter(Files::isRegularFile).sorted().toList();
        }
        for (Part part : Part.values()) {
            List<Path> chosen = matching(neighbours, part, stem::equalsIgnoreCase);
            if (chosen.isEmpty()) {
                chosen = part == Part.CORE
                                && neighbours.contains(file.toAbsolutePath().resolveSibling(stem + ".mps"))
                        ? List.of(file.resolveSibling(stem + ".mps"))
                        : matching(
                                neighbours,
                                part,
                                other -> extendsBySuffix(stem, other) || extendsBySuffix(other, stem));
            }
            for (Path path : found.containsKey(part) ? List.<Path>of() : chosen) {
                add(part, Packing.decompressed(Sources.of(path, limits), limits));
            }
        }
    }

    private static boolean extendsBySuffix(String longer, String stem) {
        return longer.matches(Pattern.quote(stem) + "[-_.].+");
    }

    private static List<Path> matching(List<Path> files, Part part, Predicate<String> stem) {
        return files.stream()
                .filter(file -> part.stem(String.valueOf(file.getFileName()))
                        .filter(stem)
                        .isPresent())
                .toList();
    }

    ModelFile read(ReadOptions options) throws IOException, FormatException {
        Source core = found.get(Part.CORE);
        Source time = found.get(Part.TIME);
        Source stoch = found.get(Part.STOCH);
        if (core == null || time == null || stoch == null) {
            Map.Entry<Part, Source> present = found.entrySet().iterator().next();
            String missing = Arrays.stream(Part.values())
                    .filter(part -> !found.containsKey(part))
                    .map(part -> part.title)
                    .collect(Collectors.joining(" and the "));
            throw Excerpt.explain(
                    new Refusal(
                            1,
                            "This is the " + present.getKey().title + " of a stochastic model in SMPS, which lacks the "
                                    + missing + ".",
                            "Give all three files: in one folder under one name, in one archive, or in one upload."),
                    present.getValue());
        }
        SmpsReader reader = new SmpsReader(core, options);
        try {
            return reader.read(time, stoch);
        } catch (Refusal refusal) {
            throw Excerpt.explain(reader.source().rootCause(refusal), reader.source());
        }
    }
}
