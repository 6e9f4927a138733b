package org.blockplex.web.view;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Whose a problem is, and who else may use it. */
public record Access(@Nullable String owner, Level level) {
    /** What the team may do. */
    public enum Level {
        PRIVATE("Private", "Only its owner and administrators see it."),
        TEAM_READS("The team reads", "Everyone sees it and its results."),
        TEAM_EDITS("The team edits", "Everyone can also change, solve, share and delete it.");

        public final String label;
        public final String meaning;

        Level(String label, String meaning) {
            this.label = label;
            this.meaning = meaning;
        }

        /** As a form sends it. */
        public String key() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }
}
