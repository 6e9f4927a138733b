package org.blockplex.web.view;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.blockplex.solver.Method;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.structure.Decomposition;
import org.jspecify.annotations.Nullable;

/**
 * The problem page.
 *
 * @param team null on a server without a login
 * @param versions newest first
 * @param predictedBytes the memory that each method is expected to need
 * @param refusal why the last change was not made
 * @param blockPage which page of the blocks' names is shown
 * @param pattern the linking-row pattern to keep in its field
 */
public record ProblemView(
        ProblemRef problem,
        String notes,
        List<String> tags,
        @Nullable Team team,
        List<VersionSummary> versions,

        Model model,
        Decomposition decomposition,
        List<Choice> choices,
        List<String> notices,
        Map<Method, Long> predictedBytes,
        long memoryLimit,
        SolveSettings settings,
        HistoryView history,
        @Nullable String refusal,
        String pattern,
        int blockPage,
        int versionPage) {
    /** The id of the list of versions, which is also the parameter that holds its page. */
    public static final String VERSION_LIST = "versions-list";

    public VersionSummary latest() {
        return versions.get(0);
    }

    /**
     * Who has the problem, and who has done what to it.
     *
     * @param isOwners whether the viewer may say who sees it
     * @param heirs the names of those to whom it can be given, by id
     */
    public record Team(Access access, boolean isOwners, Map<String, String> heirs, List<Deed> activity) {}

    /** Something that was done to it. */
    public record Deed(String by, String words, Instant at) {}

    /** A decomposition on offer, and the key under which the form sends it back. */
    public record Choice(
            String key,
            String reason,
            int blocks,
            int linkingRows,
            int linkingColumns,
            int largestBlock,
            long inverseEntries,
            boolean isModelsOwn,
            boolean inUse) {}
}
