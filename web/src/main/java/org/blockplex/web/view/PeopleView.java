package org.blockplex.web.view;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The page of the team, with an invitation that has just been made. */
public record PeopleView(
        List<Member> members,
        Paging paging,
        @Nullable Invitation invitation,
        @Nullable String refusal) {
    /** One line of the list. */
    public record Member(
            String id, String name, boolean isAdministrator, boolean isDisabled, boolean canSignIn, boolean isViewer) {}

    /** A link that is shown this once. */
    public record Invitation(String name, String url) {}
}
