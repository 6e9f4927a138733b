package org.blockplex.solver.basis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.blockplex.solver.linalg.Meter;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.program.Arrangement;
import org.blockplex.solver.program.BasicSolution;
import org.blockplex.solver.program.Program;
import org.blockplex.solver.program.Scaling;
import org.blockplex.solver.structure.Decomposition;

/** What one basis of the model as given takes in each form. The public {@code Storage} says what each part means. */
public record StorageCount(
        long blockInverses, long expansions, long sparseLu, int bindingRows, List<Integer> nonKeyColumns) {
    public static StorageCount of(Model model, Decomposition decomposition, byte[] status) {
        Program program = Program.of(model, decomposition);
        Arrangement arrangement = new Arrangement(program, Scaling.of(program, false, () -> {}));
        byte[] arranged = arrangement.arrangeStatus(status);
        int[] basic = IntStream.range(0, arranged.length)
                .filter(variable -> arranged[variable] == BasicSolution.BASIC)
                .toArray();
        Basis lu = WholeBasis.sparseLu(arrangement.arranged, new Meter(() -> {}));
        lu.load(basic);

        int[] nonKeys = new int[decomposition.blockCount() + 1];
        int linkingRows = decomposition.linkingRowCount();
        int bindingRows = linkingRows;
        for (int variable : basic) {
            int block = arrangement.arranged.blockOf(variable);
            nonKeys[block]++;
            bindingRows -= block == 0 && variable >= model.columnCount() ? 1 : 0;
        }
        long blockInverses = 0;
        long expansions = 0;
        for (int block = 1; block < nonKeys.length; block++) {
            long rows = decomposition.rowsIn(block);
            nonKeys[block] -= decomposition.rowsIn(block);
            blockInverses += rows * rows;
            // A row that the block's own columns leave over has an expansion too, in the transposed factors.
            expansions += rows * Math.abs(nonKeys[block]);
            nonKeys[block] = Math.max(0, nonKeys[block]);
        }
        return new StorageCount(
                blockInverses,
                expansions,
                lu.entries(),
                bindingRows,
                Arrays.stream(nonKeys).boxed().toList());
    }
}
