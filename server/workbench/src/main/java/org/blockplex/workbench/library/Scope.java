package org.blockplex.workbench.library;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Some of the problems, as a condition in SQL on the row {@code p}. */
public record Scope(String condition, List<Object> arguments) {
    public static final Scope ALL = new Scope("true", List.of());

    public static Scope tagged(String tag) {
        return new Scope("p.id in (select problem_id from problem_tag where tag = ?)", List.of(Tags.checked(tag)));
    }

    /** For null, those without an owner. */
    public static Scope ownedBy(@Nullable String personId) {
        return personId == null
                ? new Scope("p.owner_id is null", List.of())
                : new Scope("p.owner_id = ?", List.of(personId));
    }

    public Scope and(Scope other) {
        return new Scope(
                "(" + condition + ") and (" + other.condition + ")",
                Stream.concat(arguments.stream(), other.arguments.stream()).toList());
    }

    /** To follow another condition. */
    String clause() {
        return " and (" + condition + ")";
    }

    /** Its arguments, and then these. */
    Object[] before(@Nullable Object... later) {
        return Stream.concat(arguments.stream(), Stream.of(later)).toArray();
    }
}
