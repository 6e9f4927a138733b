package org.blockplex.workbench.http.api;

import java.io.IOException;
import org.blockplex.solver.revision.ModelDifference;
import org.blockplex.workbench.json.JsonOutput;
import org.blockplex.workbench.library.Problem;
import org.blockplex.workbench.library.SavedDecomposition;
import org.blockplex.workbench.library.SearchLimits;
import org.blockplex.workbench.library.Solve;
import org.blockplex.workbench.library.Version;
import org.jspecify.annotations.Nullable;

/** The library's records as the API gives them. */
final class LibraryJson {
    private LibraryJson() {}

    static void problem(JsonOutput json, Problem problem) throws IOException {
        json.field("id", problem.id());
        json.field("name", problem.name());
        json.field("notes", problem.notes());
        json.field("version", problem.version());
        json.field("fileName", problem.fileName());
        json.field("fileBytes", problem.fileBytes());
        json.field("createdAt", problem.createdAt());
        json.field("decompositionId", problem.decompositionId());
        json.field("owner", problem.ownership().ownerId());
        json.field("ownerName", problem.ownership().ownerName());
        json.field("visibility", problem.ownership().visibility());
        json.texts("tags", problem.tags());
        problem.shape().write(json);
        Solve last = problem.lastSolve();
        if (last == null) {
            json.absent("lastSolve");
        } else {
            json.beginObject("lastSolve");
            listedSolve(json, last);
            json.end();
        }
    }

    static void version(JsonOutput json, Version version) throws IOException {
        json.field("version", version.number());
        json.field("createdAt", version.createdAt());
        json.field("madeBy", version.madeBy());
        json.field("fileName", version.fileName());
        json.texts("data", version.inputs().dataNames());
        json.field("sheet", version.inputs().sheet());
        json.field("rows", version.rows());
        json.field("columns", version.columns());
        json.field("nonzeros", version.nonzeros());
        json.texts("notices", version.notices());
    }

    static void edits(JsonOutput json, ModelDifference changes) throws IOException {
        json.field("totalEdits", changes.total());
        json.objects("edits", changes.page(), (item, edit) -> {
            item.field("kind", edit.kind());
            item.field("of", edit.name());
            if (!edit.row().isEmpty()) {
                item.field("in", edit.row());
            }
            if (!Double.isNaN(edit.before())) {
                item.field("from", edit.before());
                item.field("to", edit.after());
            }
        });
    }

    static void decomposition(JsonOutput json, SavedDecomposition blocks) throws IOException {
        json.field("id", blocks.id());
        json.field("origin", blocks.origin());
        json.field("reason", blocks.reason());
        json.field("linkingRows", blocks.linkingRows());
        json.field("linkingColumns", blocks.linkingColumns());
        json.field("blocks", blocks.blocks());
        json.field("largestBlock", blocks.largestBlock());
        json.field("inverseEntries", blocks.inverseEntries());
    }

    static void listedSolve(JsonOutput json, Solve solve) throws IOException {
        bookkeeping(json, solve);
        json.field("status", solve.status());
        json.field("error", solve.error());
        json.field("method", solve.method());
        json.optional("objective", solve.objective());
        json.field("relaxed", solve.relaxed());
        json.optional("fractional", solve.fractional());
    }

    /** What the library knows of a solve and the command line does not. */
    static void bookkeeping(JsonOutput json, Solve solve) throws IOException {
        json.field("id", solve.id());
        json.field("problemId", solve.problemId());
        json.field("version", solve.version());
        json.field("scenario", solve.scenario());
        json.field("pinned", solve.pinned());
        json.field("decompositionId", solve.decompositionId());
        json.field("parentId", solve.parentId());
        json.optional("timeLimit", solve.request().timeLimit());
        json.optional("iterationLimit", solve.request().iterationLimit());
        searchLimits(json, solve.request().search());
        json.field("createdAt", solve.createdAt());
        json.field("madeBy", solve.madeBy());
        json.field("startedAt", solve.startedAt());
        json.field("finishedAt", solve.finishedAt());
        json.field("shared", solve.shared());
    }

    private static void searchLimits(JsonOutput json, @Nullable SearchLimits limits) throws IOException {
        if (limits == null) {
            json.absent("searchLimits");
            return;
        }
        json.beginObject("searchLimits");
        json.optional("gap", limits.gap());
        json.optional("absoluteGap", limits.absoluteGap());
        json.optional("nodeLimit", limits.nodeLimit());
        json.end();
    }
}
