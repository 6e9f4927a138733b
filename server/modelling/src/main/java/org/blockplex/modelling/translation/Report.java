package org.blockplex.modelling.translation;

import java.util.List;

/**
 * What a model's own source makes of a solution.
 *
 * @param printed what it printed; empty if nothing
 * @param files the tables and files that it wrote, or the solved workbook
 * @param notices sentences on what went wrong or was cut on the way
 */
public record Report(String printed, List<NamedFile> files, List<String> notices) {
    public static final Report EMPTY = new Report("", List.of(), List.of());

    public Report {
        files = List.copyOf(files);
        notices = List.copyOf(notices);
    }
}
