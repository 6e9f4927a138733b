package org.blockplex.modelling.translation;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What a model's own source makes of a solution.
 *
 * @param printed what it printed; empty if nothing
 * @param files the tables and files that it wrote, or the solved workbook. Whatever the model called them, they get plain,
 *     distinct names that are safe to save in any folder.
 * @param notices sentences on what went wrong or was cut on the way
 */
public record Report(String printed, List<NamedFile> files, List<String> notices) {
    public static final Report EMPTY = new Report("", List.of(), List.of());

    private static final int LONGEST_NAME = 100;
    private static final int CHANGES_ABOVE_PRINTOUT = 30;

    public Report {
        files = renamed(files);
        notices = List.copyOf(notices);
    }

    /** With a warning above what was printed, and in a file beside the others, whose formats have no place for one. */
    public Report headedBy(String warning) {
        return headedBy(warning, "NOT-A-PLAN.txt", warning);
    }

    /** With a scenario's changes in the same two places. */
    public Report headedBy(ScenarioChanges changes) {
        return changes.isEmpty()
                ? this
                : headedBy(changes.text(CHANGES_ABOVE_PRINTOUT), "SCENARIO.txt", changes.text(Integer.MAX_VALUE));
    }

    private Report headedBy(String warning, String fileName, String fileText) {
        Stream<NamedFile> note = Stream.of(new NamedFile(fileName, (fileText + "\n").getBytes(UTF_8)))
                .filter(file -> !files.isEmpty());
        return new Report(
                printed.isEmpty() ? "" : warning + "\n\n" + printed,
                Stream.concat(files.stream(), note).toList(),
                notices);
    }

    private static List<NamedFile> renamed(List<NamedFile> files) {
        Set<String> taken = new HashSet<>();
        List<NamedFile> renamed = new ArrayList<>();
        for (NamedFile file : files) {
            String plain = plainName(file.name());
            String name = plain;
            for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
                name = copy + "-" + plain;
            }
            renamed.add(new NamedFile(name, file.content()));
        }
        return List.copyOf(renamed);
    }

    private static String plainName(String path) {
        String name = NamedFile.lastName(path)
                .replaceAll("[^\\p{L}\\p{N}._+,=() -]", "_")
                .replaceAll("^[. ]+|[. ]+$", "");
        int length = name.codePointCount(0, name.length());
        return length == 0 ? "output" : name.substring(name.offsetByCodePoints(0, Math.max(0, length - LONGEST_NAME)));
    }
}
