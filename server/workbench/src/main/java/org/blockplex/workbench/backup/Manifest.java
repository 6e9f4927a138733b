package org.blockplex.workbench.backup;

import java.util.List;
import java.util.Map;

/**
 * The first entry of a backup.
 *
 * @param format the version of the file's layout
 * @param schema the last migration of the database that it was taken from
 * @param rows how many rows each table's entry holds
 */
public record Manifest(int format, int schema, String release, String createdAt, Map<String, Long> rows) {
    static final String ENTRY = "blockplex-backup.json";
    static final int FORMAT = 1;

    /** Each before those that refer to it. Sessions are left out, and so are the queue and live progress, which follow from the solves. */
    static final List<String> TABLES = List.of(
            "person",
            "api_token",
            "problem",
            "problem_tag",
            "activity",
            "decomposition",
            "solve",
            "share",
            "payload_chunk",
            "problem_version",
            "block_name",
            "comparison_share",
            "study",
            "study_case",
            "form");

    static String entry(String table) {
        return table + ".jsonl";
    }

    public String describe() {
        return count("problem", "problem") + ", " + count("solve", "solve") + " and " + count("share", "share link");
    }

    private String count(String table, String noun) {
        long count = rows.getOrDefault(table, 0L);
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
