package org.blockplex.solver.basis;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.blockplex.solver.linalg.Columns;
import org.blockplex.solver.linalg.DenseInverse;
import org.blockplex.solver.linalg.Elimination;
import org.blockplex.solver.linalg.Inverter;
import org.blockplex.solver.linalg.Meter;
import org.blockplex.solver.program.BlockProgram;
import org.blockplex.solver.program.SparseMatrix;
import org.blockplex.solver.program.SparseVector;

/**
 * The basic linking columns T of a {@link BorderedBasis}, each in a slot, and as many stand-ins, each on a line. It holds
 * the inverse of C, which is B̃⁻¹·T at the stand-ins' positions: the Schur complement of B̃ in the basis.
 */
final class ColumnBorder {
    static final int NONE = -1;

    final int[] variableOfSlot;
    /** Per line: its stand-in's position in B̃. */
    final int[] standInOfLine;
    /** Per position in B̃: its line, or {@link #NONE} if its variable is truly basic. */
    final int[] lineAt;

    final DenseInverse inverse;
    int size;

    private final BlockProgram program;
    private final Basis inner;
    private final Meter meter;
    private final Elimination elimination;
    /** The linking columns, by rows. */
    private final SparseMatrix byRows;

    private final int[] slotOfColumn;
    private final Columns columns = new Columns();
    private final SparseVector rho;
    private final SparseVector bySlot;

    ColumnBorder(BlockProgram program, Basis inner, Meter meter) {
        this.program = program;
        this.inner = inner;
        this.meter = meter;
        SparseMatrix matrix = program.matrix;
        byRows = new SparseMatrix(
                        matrix.rows,
                        Arrays.copyOf(matrix.start, program.linkingColumns + 1),
                        matrix.index,
                        matrix.value)
                .transpose();
        variableOfSlot = new int[program.linkingColumns + 1];
        standInOfLine = new int[variableOfSlot.length];
        slotOfColumn = new int[program.linkingColumns];
        lineAt = new int[program.rows];
        elimination = new Elimination(meter);
        inverse = new DenseInverse(new Inverter(elimination, meter), meter);
        rho = new SparseVector(program.rows);
        bySlot = newVector();
    }

    /** A vector by slot or by line. */
    SparseVector newVector() {
        return new SparseVector(variableOfSlot.length);
    }

    /** Takes as many of these linking columns and stand-ins as make C nonsingular; false if it then is not. */
    boolean load(int[] linking, int[] standIns) {
        Arrays.fill(lineAt, NONE);
        fillSlots(linking);
        collectRows(standIns, standIns.length);
        elimination.run(columns);
        int lines = 0;
        for (int k = 0; k < standIns.length; k++) {
            if (elimination.stepOfColumn[k] != Elimination.UNPIVOTED) {
                putOnLine(standIns[k], lines++);
            }
        }
        fillSlots(IntStream.range(0, linking.length)
                .filter(slot -> elimination.stepOfRow[slot] != Elimination.UNPIVOTED)
                .map(slot -> linking[slot])
                .toArray());
        return rebuild();
    }

    /** Computes and inverts C afresh; false if it is singular. */
    boolean rebuild() {
        collectRows(standInOfLine, size);
        columns.transpose();
        meter.rebuilds++;
        return inverse.factor(columns);
    }

    /** The row of B̃⁻¹·T at a position, by slot. It lasts until the next call. */
    SparseVector rowAt(int position) {
        rho.setUnit(position, 1);
        inner.solveLeft(rho);
        bySlot.clear();
        addProduct(rho, 1, bySlot);
        return bySlot;
    }

    /** Adds a multiple of y·T to a vector by slot. */
    void addProduct(SparseVector y, double multiple, SparseVector target) {
        for (int k = 0; size > 0 && k < y.count; k++) {
            int row = y.index[k];
            for (int entry = byRows.start[row], end = byRows.start[row + 1]; entry < end; entry++) {
                int slot = slotOfColumn[byRows.index[entry]];
                if (slot != NONE) {
                    target.add(slot, multiple * y.value[row] * byRows.value[entry]);
                }
            }
            meter.operations += 1 + byRows.length(row);
        }
    }

    /** −T·x, for x by slot. */
    void setNegatedSum(SparseVector x, SparseVector target) {
        target.clear();
        for (int k = 0; k < x.count; k++) {
            int column = variableOfSlot[x.index[k]];
            program.addColumn(column, -x.value[x.index[k]], target);
            meter.operations += program.matrix.length(column);
        }
    }

    /** Gives C the row w of a position in B̃, and a column that is −1 there, which {@link #replace} must fill. */
    int grow(int position, SparseVector w, SparseVector unit) {
        int slot = size++;
        putOnLine(position, slot);
        variableOfSlot[slot] = NONE;
        unit.setUnit(slot, 1);
        inverse.grow();
        inverse.multiply(1, unit, w);
        return slot;
    }

    /** Puts any variable into a slot, given the solution for its column. */
    void replace(int slot, int variable, SparseVector solved) {
        inverse.replace(slot, solved);
        if (variableOfSlot[slot] != NONE) {
            slotOfColumn[variableOfSlot[slot]] = NONE;
        }
        putInSlot(variable, slot);
    }

    /**
     * Follows the move of a slot's variable into B̃, in place of a line's stand-in. C becomes its own Schur complement,
     * whose inverse is what is left of C⁻¹. The last slot and line take the freed numbers.
     */
    void shrink(int line, int slot) {
        int standIn = standInOfLine[line];
        inverse.shrink(line, slot);
        size--;
        putOnLine(standInOfLine[size], line);
        lineAt[standIn] = NONE;
        putInSlot(variableOfSlot[size], slot);
    }

    int slotOf(int linkingColumn) {
        return slotOfColumn[linkingColumn];
    }

    private void fillSlots(int[] linking) {
        Arrays.fill(slotOfColumn, NONE);
        for (size = 0; size < linking.length; size++) {
            putInSlot(linking[size], size);
        }
    }

    private void putInSlot(int variable, int slot) {
        boolean links = variable != NONE && variable < program.linkingColumns;
        variableOfSlot[slot] = links ? variable : NONE;
        if (links) {
            slotOfColumn[variable] = slot;
        }
    }

    private void putOnLine(int position, int line) {
        standInOfLine[line] = position;
        lineAt[position] = line;
    }

    /** The rows of B̃⁻¹·T at these positions, as columns. */
    private void collectRows(int[] positions, int count) {
        columns.clear(size);
        for (int k = 0; k < count; k++) {
            columns.add(rowAt(positions[k]));
            meter.checkpointIfDue();
        }
    }
}
