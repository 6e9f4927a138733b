package org.blockplex.workbench.json;

import java.io.IOException;
import java.util.Optional;
import org.blockplex.solver.BlockSearch;
import org.blockplex.solver.IntegerSearch;
import org.blockplex.solver.SearchPart;
import org.blockplex.solver.SearchProgress;

/** The object {@code integer} of a solve. The library stores it as it is written here. */
public final class SearchJson {
    private SearchJson() {}

    static void write(JsonOutput json, Optional<IntegerSearch> found) throws IOException {
        if (found.isEmpty()) {
            json.absent("integer");
            return;
        }
        IntegerSearch search = found.get();
        json.beginObject("integer");
        json.field("bound", search.bound().orElse(Double.NaN));
        json.field("gap", search.gap().orElse(Double.NaN));
        json.field("relaxation", search.relaxation().orElse(Double.NaN));
        json.field("nodes", search.nodes());
        json.field("road", search.road());
        json.objects("parts", search.parts(), SearchJson::part);
        json.objects("path", search.path(), SearchJson::progress);
        if (search.byBlocks().isPresent()) {
            byBlocks(json, search.byBlocks().get());
        } else {
            json.absent("byBlocks");
        }
        json.end();
    }

    private static void byBlocks(JsonOutput json, BlockSearch search) throws IOException {
        json.beginObject("byBlocks");
        json.field("road", search.road());
        json.field("blocks", search.blocks());
        json.field("kinds", search.kinds());
        json.field("links", search.links());
        json.objects("rounds", search.rounds(), SearchJson::round);
        json.numbers("mixing", search.mixing());
        json.field("held", search.heldEntries());
        json.field("fullInverse", search.fullEntries());
        json.end();
    }

    private static void round(JsonOutput json, BlockSearch.Round round) throws IOException {
        json.field("bound", round.bound());
        json.field("master", round.master());
    }

    public static void progress(JsonOutput json, SearchProgress progress) throws IOException {
        json.field("seconds", progress.seconds());
        json.field("nodes", progress.nodes());
        json.field("openNodes", progress.openNodes());
        json.field("objective", progress.objective());
        json.field("bound", progress.bound());
    }

    private static void part(JsonOutput json, SearchPart part) throws IOException {
        json.field("kind", part.kind());
        json.field("name", part.name());
        json.field("calls", part.calls());
        json.field("found", part.found());
        json.field("operations", part.operations());
    }
}
