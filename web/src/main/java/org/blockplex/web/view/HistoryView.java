package org.blockplex.web.view;

import java.util.List;

/**
 * A problem's solves and studies, each newest first, and what the address asks of them.
 *
 * @param ticked the ids of solves
 */
public record HistoryView(
        List<SolveSummary> solves, List<StudySummary> studies, List<String> ticked, String search, int page) {
    /** The id of the list, which is also the parameter that holds its page. */
    public static final String LIST = "solves-list";

    public boolean isEmpty() {
        return solves.isEmpty();
    }
}
