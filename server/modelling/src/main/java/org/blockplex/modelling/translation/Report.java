package org.blockplex.modelling.translation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * What a model's own source makes of a solution.
 *
 * @param printed what it printed; empty if nothing
 * @param files the tables and files that it wrote, or the solved workbook
 * @param notices sentences on what went wrong or was cut on the way
 */
public record Report(String printed, List<NamedFile> files, List<String> notices) {
    public static final Report EMPTY = new Report("", List.of(), List.of());

    private static final int LONGEST_NAME = 60;

    public Report {
        files = List.copyOf(files);
        notices = List.copyOf(notices);
    }

    /** The files under distinct names that hold no folder, no control character and no leading dot, whatever the model called them. */
    public Report withPlainFileNames() {
        Set<String> taken = new HashSet<>();
        List<NamedFile> renamed = new ArrayList<>();
        for (NamedFile file : files) {
            String last = file.name().replaceFirst("(?s).*[/\\\\]", "").replaceAll("[\\p{Cc}:*?\"<>|]|^\\.", "_");
            String stem = last.isEmpty() ? "output" : last.substring(Math.max(0, last.length() - LONGEST_NAME));
            String name = stem;
            for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
                name = copy + "-" + stem;
            }
            renamed.add(new NamedFile(name, file.content()));
        }
        return new Report(printed, renamed, notices);
    }
}
