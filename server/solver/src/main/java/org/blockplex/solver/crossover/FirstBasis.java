package org.blockplex.solver.crossover;

import java.util.Arrays;
import org.blockplex.solver.barrier.InteriorPoint;
import org.blockplex.solver.linalg.Columns;
import org.blockplex.solver.linalg.Elimination;
import org.blockplex.solver.linalg.Meter;
import org.blockplex.solver.program.BlockProgram;
import org.blockplex.solver.program.SparseMatrix;
import org.blockplex.solver.program.SparseVector;
import org.blockplex.solver.program.Tolerances;

/**
 * The basis that crossover starts from. Each block takes as keys an independent set of its variables that lie between
 * their bounds, and logical columns for the rows that these leave over. The linking rows get their logical columns.
 */
final class FirstBasis {
    private final BlockProgram program;
    private final InteriorPoint point;
    private final int[] variableAt;
    private final Elimination elimination;
    private final Columns columns = new Columns();
    private final SparseVector part;
    private final int[] candidates;

    private FirstBasis(BlockProgram program, InteriorPoint point, Meter meter) {
        this.program = program;
        this.point = point;
        variableAt = new int[program.rows];
        Arrays.setAll(variableAt, row -> program.columns + row);
        elimination = new Elimination(meter, Tolerances.FIRST_BASIS_PIVOT);
        part = new SparseVector(program.rows);
        candidates = new int[program.columns];
    }

    /** A variable for each row. */
    static int[] choose(BlockProgram program, InteriorPoint point, Meter meter) {
        FirstBasis first = new FirstBasis(program, point, meter);
        for (int block = 1; block <= program.blocks; block++) {
            if (program.rowsIn(block) == 1) {
                first.chooseOnlyKey(block);
            } else {
                first.chooseKeys(block);
            }
            meter.checkpointIfDue();
        }
        return first.variableAt;
    }

    private void chooseOnlyKey(int block) {
        int row = program.firstRow[block];
        for (int column = program.firstColumn[block]; column < program.firstColumn[block + 1]; column++) {
            if (point.weight[column] > point.weight[variableAt[row]]) {
                variableAt[row] = column;
            }
        }
    }

    /** A pivot is large beside its column. So where columns abound the transpose is eliminated, to choose among them. */
    private void chooseKeys(int block) {
        int openRows = 0;
        for (int row = program.firstRow[block]; row < program.firstRow[block + 1]; row++) {
            openRows += isInterior(program.columns + row) ? 0 : 1;
        }
        int count = collectCandidates(block);
        boolean transposed = count > openRows;
        if (transposed) {
            columns.transpose();
        }
        elimination.run(columns);
        int[] stepOfCandidate = transposed ? elimination.stepOfRow : elimination.stepOfColumn;
        int[] stepOfRow = transposed ? elimination.stepOfColumn : elimination.stepOfRow;
        int row = 0;
        for (int k = 0; k < count; k++) {
            if (stepOfCandidate[k] != Elimination.UNPIVOTED) {
                while (stepOfRow[row] == Elimination.UNPIVOTED) {
                    row++;
                }
                variableAt[program.firstRow[block] + row++] = candidates[k];
            }
        }
    }

    /** The block's interior columns, over the rows whose logical variable is not interior. */
    private int collectCandidates(int block) {
        SparseMatrix matrix = program.matrix;
        columns.clear(program.rowsIn(block));
        for (int column = program.firstColumn[block]; column < program.firstColumn[block + 1]; column++) {
            if (isInterior(column)) {
                part.clear();
                for (int entry = program.ownStart[column]; entry < matrix.start[column + 1]; entry++) {
                    if (!isInterior(program.columns + matrix.index[entry])) {
                        part.append(matrix.index[entry] - program.firstRow[block], matrix.value[entry]);
                    }
                }
                candidates[columns.count] = column;
                columns.add(part);
            }
        }
        return columns.count;
    }

    private boolean isInterior(int variable) {
        return point.weight[variable] > 1;
    }
}
