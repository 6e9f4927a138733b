package org.blockplex.web.view;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The library page.
 *
 * @param deleted the problem whose deletion can be undone
 * @param tags those in use
 */
public record LibraryView(
        List<ProblemSummary> problems,
        Paging paging,
        Filter filter,
        List<String> tags,
        @Nullable ProblemRef deleted,
        boolean hasLogin,
        boolean isAdministrator) {
    /** What the list is narrowed to. An empty text or tag narrows nothing. */
    public record Filter(String search, String tag, boolean isMine, Order order) {
        public boolean narrows() {
            return !search.isEmpty() || !tag.isEmpty() || isMine;
        }
    }

    /** How the problems are sorted. */
    public enum Order {
        NEWEST("Newest first"),
        OLDEST("Oldest first"),
        LAST_SOLVED("Last solved"),
        NAME("By name"),
        SIZE("Largest first"),
        BLOCKS("Most blocks");

        private final String label;

        Order(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }
}
