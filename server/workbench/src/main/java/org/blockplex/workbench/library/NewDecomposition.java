package org.blockplex.workbench.library;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.blockplex.solver.format.Scenarios;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.structure.Candidate;
import org.blockplex.solver.structure.Decomposition;
import org.blockplex.solver.structure.Detection;
import org.blockplex.solver.structure.Detector;
import org.blockplex.workbench.codec.DecompositionCodec;
import org.blockplex.workbench.codec.JsonCodec;
import org.blockplex.workbench.json.Words;
import org.jdbi.v3.core.Handle;

/** A decomposition on its way into the library. */
record NewDecomposition(
        String id, SavedDecomposition.Origin origin, String reason, List<String> notices, Decomposition blocks) {

    NewDecomposition(SavedDecomposition.Origin origin, String reason, List<String> notices, Decomposition blocks) {
        this(Ids.next(), origin, reason, notices, blocks);
    }

    static NewDecomposition fromFile(String fileName, List<String> notices, Decomposition blocks) {
        return new NewDecomposition(SavedDecomposition.Origin.FILE, "Given in " + fileName + ".", notices, blocks);
    }

    static NewDecomposition fromScenarios(Model model, Scenarios scenarios) {
        String reason =
                scenarios.stages() == 2 ? "Each scenario is a block." : "Each subtree of the scenario tree is a block.";
        return new NewDecomposition(
                SavedDecomposition.Origin.FILE, reason, List.of(), Decomposition.ofScenarios(model, scenarios));
    }

    /** The candidates, best first. Detection's notices speak of the one that it chose. */
    static List<NewDecomposition> detected(Model model) {
        Detection detection = Detector.detectWithColumns(model, Cancellations::checkpoint);
        List<NewDecomposition> found = new ArrayList<>();
        for (Candidate candidate : detection.candidates()) {
            found.add(new NewDecomposition(
                    SavedDecomposition.Origin.DETECTED,
                    candidate.reason(),
                    found.isEmpty() ? detection.notices() : List.of(),
                    candidate.decomposition()));
        }
        return found;
    }

    void insert(Handle handle, String problemId, int version) {
        handle.execute(
                """
                insert into decomposition (id, problem_id, ordinal, origin, reason, notices, linking_rows, blocks,
                                           largest_block, inverse_entries, cost, linking_columns, version)
                values (?, ?, (select count(*) from decomposition where problem_id = ?), ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""",
                id,
                problemId,
                problemId,
                Words.of(origin),
                reason,
                JsonCodec.writeSentences(notices),
                blocks.linkingRowCount(),
                blocks.blockCount(),
                largestBlock(),
                blocks.inverseEntries(),
                blocks.cost(),
                blocks.linkingColumnCount(),
                version);
        Payloads.write(
                handle, problemId, id, Payloads.Kind.DECOMPOSITION, out -> DecompositionCodec.write(blocks, out));
    }

    int largestBlock() {
        return IntStream.rangeClosed(1, blocks.blockCount())
                .map(blocks::rowsIn)
                .max()
                .orElse(0);
    }
}
