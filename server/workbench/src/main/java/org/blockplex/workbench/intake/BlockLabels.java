package org.blockplex.workbench.intake;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.naming.BlockNames;
import org.blockplex.solver.naming.Names;
import org.blockplex.solver.structure.Decomposition;
import org.blockplex.workbench.library.Decompositions;
import org.blockplex.workbench.library.Solve;
import org.blockplex.workbench.library.Solves;
import org.blockplex.workbench.library.Versions;
import org.blockplex.workbench.process.MemoryCache;

/** What blocks are called: as a user renamed them, or else as their source did, or else by what their rows' names share. */
public final class BlockLabels {
    /** A name such as "No. 13 0 3 0" says less than "Block 2". */
    private static final Pattern SEVERAL_NUMBERS = Pattern.compile("No\\.( \\p{N}+){2,}");

    private record Derived(List<String> names) {}

    private final Versions versions;
    private final Decompositions decompositions;
    private final Solves solves;
    private final MemoryCache cache;

    public BlockLabels(Versions versions, Decompositions decompositions, Solves solves, MemoryCache cache) {
        this.versions = versions;
        this.decompositions = decompositions;
        this.solves = solves;
        this.cache = cache;
    }

    /** The decomposition under the names that pages show. */
    public Decomposition of(String problemId, String decompositionId) {
        Decomposition blocks = decompositions.load(problemId, decompositionId);
        List<String> names = blocks.blockNames().isEmpty()
                ? derived(
                        decompositionId,
                        blocks,
                        () -> versions.model(
                                problemId,
                                decompositions.get(problemId, decompositionId).version()))
                : blocks.blockNames();
        Map<Integer, String> given = decompositions.givenNames(decompositionId);
        return blocks.named(
                given.isEmpty()
                        ? names
                        : IntStream.rangeClosed(1, blocks.blockCount())
                                .mapToObj(block -> given.getOrDefault(
                                        block, names.isEmpty() ? "Block " + block : names.get(block - 1)))
                                .toList());
    }

    public Decomposition of(Solve solve) {
        Decomposition own = solves.decomposition(solve);
        Decomposition ofVersion = of(solve.problemId(), solve.decompositionId());
        // Changed inputs may give other rows, and so other blocks.
        return solve.inputCount() == 0 || Arrays.equals(own.rowBlocks(), ofVersion.rowBlocks())
                ? own.named(ofVersion.blockNames())
                : own.named(derived(solve.id(), own, () -> solves.model(solve)));
    }

    private List<String> derived(String id, Decomposition blocks, Supplier<Model> model) {
        return cache.get("block names/" + id, Derived.class, found -> 64L * found.names.size(), () -> {
                    List<String> names =
                            BlockNames.of(Names.ofRows(model.get()), blocks.rowBlocks(), blocks.blockCount());
                    return new Derived(names.stream().anyMatch(SEVERAL_NUMBERS.asMatchPredicate()) ? List.of() : names);
                })
                .names;
    }
}
