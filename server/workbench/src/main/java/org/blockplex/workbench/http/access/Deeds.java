package org.blockplex.workbench.http.access;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** What a route that has succeeded did to its problem, in the words of the problem's activity. */
final class Deeds {
    private record Deed(Pattern route, String words) {
        Deed(String route, String words) {
            this(Pattern.compile(route), words);
        }
    }

    /** The first that fits. Edits and deletions of the problem itself are recorded where they are made. */
    private static final List<Deed> ALL = List.of(
            new Deed("POST .*/versions", "saved a version"),
            new Deed("POST .*/versions/.*/restore", "went back to an earlier version"),
            new Deed("POST .*/problems/\\{id}/restore", "brought it back from the bin"),
            new Deed("POST .*/restore", "brought back a solve or a study"),
            new Deed("POST .*/(solves|again|compare|solve|open)", "started a solve"),
            new Deed("POST .*/(variants|inputs|relax)", "started a scenario"),
            new Deed("POST .*/studies", "started a study"),
            new Deed("POST .*/forms", "made a form"),
            new Deed("POST .*/shares?", "shared a link"),
            new Deed("POST .*/revoke|DELETE .*/(shares|forms)", "revoked a link"),
            new Deed("POST .*/cancel", "stopped a solve or a study"),
            new Deed(
                    "POST /(solves|studies)/\\{id}/delete|DELETE /api/(solves|studies)/\\{id}",
                    "deleted a solve or a study"),
            new Deed("\\w+ .*/(decomposition|blocks.*)", "changed its blocks"));

    private Deeds() {}

    /** @param route as in {@code POST /api/solves/{id}/again} */
    static Optional<String> of(String route) {
        return ALL.stream()
                .filter(deed -> deed.route().matcher(route).matches())
                .map(Deed::words)
                .findFirst();
    }
}
