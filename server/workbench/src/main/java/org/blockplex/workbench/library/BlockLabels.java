package org.blockplex.workbench.library;

import static org.blockplex.workbench.database.Refusal.Kind.INVALID;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.naming.BlockNames;
import org.blockplex.solver.naming.Names;
import org.blockplex.solver.structure.Decomposition;
import org.blockplex.workbench.database.Database;

/** What blocks are called: as a user renamed them, or else as their source did, or else by what their rows' names share. */
public final class BlockLabels {
    private record Derived(List<String> names) {}

    private final Database database;
    private final Library library;

    BlockLabels(Database database, Library library) {
        this.database = database;
        this.library = library;
    }

    /** The decomposition under the names that pages show. */
    public Decomposition of(String problemId, String decompositionId) {
        Decomposition blocks = library.decompositions().load(problemId, decompositionId);
        List<String> names =
                blocks.blockNames().isEmpty() ? derived(problemId, decompositionId, blocks) : blocks.blockNames();
        Map<Integer, String> given = database.read(handle -> handle.select(
                        "select block, name from block_name where decomposition_id = ?", decompositionId)
                .map((row, context) -> Map.entry(row.getInt("block"), row.getString("name")))
                .collectToMap(Map.Entry::getKey, Map.Entry::getValue));
        return blocks.named(
                given.isEmpty()
                        ? names
                        : IntStream.rangeClosed(1, blocks.blockCount())
                                .mapToObj(block -> given.getOrDefault(
                                        block, names.isEmpty() ? "Block " + block : names.get(block - 1)))
                                .toList());
    }

    public Decomposition of(Solve solve) {
        return library.solves()
                .decomposition(solve)
                .named(of(solve.problemId(), solve.decompositionId()).blockNames());
    }

    /** Renames a block of the chosen decomposition. A blank name brings back the one that it had. */
    public void rename(Problem problem, int block, String name) {
        if (block < 1 || block > problem.shape().blocks()) {
            throw INVALID.because("There is no block " + block + "; the blocks are numbered from 1 to "
                    + problem.shape().blocks() + ".");
        }
        database.change(handle -> {
            Problems.lock(handle, problem.id());
            handle.execute(
                    "delete from block_name where decomposition_id = ? and block = ?",
                    problem.decompositionId(),
                    block);
            if (!name.isBlank()) {
                handle.execute(
                        "insert into block_name (decomposition_id, block, name) values (?, ?, ?)",
                        problem.decompositionId(),
                        block,
                        Problems.name(name));
            }
        });
    }

    private List<String> derived(String problemId, String id, Decomposition blocks) {
        return library.cache()
                .get("block names/" + id, Derived.class, found -> 64L * found.names.size(), () -> {
                    Model model = library.versions()
                            .model(
                                    problemId,
                                    library.decompositions().get(problemId, id).version());
                    return new Derived(BlockNames.of(Names.ofRows(model), blocks.rowBlocks(), blocks.blockCount()));
                })
                .names;
    }
}
