package org.blockplex.web.view;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A form as its visitor sees it.
 *
 * @param typed the values as they were sent; none before that
 * @param answer null until it is solved
 */
public record FormView(
        String path,
        String title,
        List<Field> fields,
        List<String> typed,
        List<String> watch,
        CaseView base,
        @Nullable CaseView answer,
        @Nullable String refusal) {
    public record Field(String label, double min, double max, double base) {}
}
