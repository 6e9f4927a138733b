package org.blockplex.workbench.library;

import static org.blockplex.workbench.refusal.Refusal.Kind.INVALID;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;

/** The words by which people sort the library. They are kept in lower case. */
public final class Tags {
    private static final int LONGEST = 40;
    private static final int MOST_PER_PROBLEM = 20;
    private static final int MOST_LISTED = 200;

    private Tags() {}

    /** From a field in which commas part them. */
    public static List<String> parse(String text) {
        return Stream.of(text.split(",", -1)).filter(tag -> !tag.isBlank()).toList();
    }

    static String checked(String given) {
        String tag = given.replaceAll("[\\s\\p{Cntrl}]+", " ").strip().toLowerCase(Locale.ROOT);
        if (tag.isEmpty() || tag.length() > LONGEST || tag.contains(",")) {
            throw INVALID.because("A tag has 1 to " + LONGEST + " characters, and no comma.");
        }
        return tag;
    }

    static void replace(Handle handle, String problemId, List<String> given) {
        List<String> tags = given.stream().map(Tags::checked).distinct().toList();
        if (tags.size() > MOST_PER_PROBLEM) {
            throw INVALID.because(
                    "A problem can have " + MOST_PER_PROBLEM + " tags, and this one would have " + tags.size() + ".");
        }
        handle.execute("delete from problem_tag where problem_id = ?", problemId);
        tags.forEach(tag -> handle.execute("insert into problem_tag (problem_id, tag) values (?, ?)", problemId, tag));
    }

    static Map<String, List<String>> of(Handle handle, List<String> problemIds) {
        return handle.createQuery("select problem_id, tag from problem_tag where problem_id in (<ids>) order by tag")
                .bindList("ids", problemIds)
                .map((row, context) -> Map.entry(row.getString("problem_id"), row.getString("tag")))
                .collect(Collectors.groupingBy(
                        Map.Entry::getKey, Collectors.mapping(Map.Entry::getValue, Collectors.toList())));
    }

    /** The most used ones, in the order of the alphabet. */
    static List<String> inUse(Handle handle, Scope scope) {
        return handle
                .select(
                        "select t.tag from problem_tag t join problem p on p.id = t.problem_id where p.deleted_at is null"
                                + scope.clause() + " group by t.tag order by count(*) desc limit " + MOST_LISTED,
                        scope.before())
                .mapTo(String.class)
                .list()
                .stream()
                .sorted()
                .toList();
    }
}
