package org.blockplex.solver.basis;

import java.util.Arrays;
import org.blockplex.solver.linalg.Columns;
import org.blockplex.solver.linalg.DenseInverse;
import org.blockplex.solver.linalg.Elimination;
import org.blockplex.solver.linalg.Factor;
import org.blockplex.solver.linalg.Inverter;
import org.blockplex.solver.linalg.Meter;
import org.blockplex.solver.linalg.ProductForm;
import org.blockplex.solver.program.BlockProgram;
import org.blockplex.solver.program.SparseVector;

/**
 * S, whose column l is (the linking part of non-key column l) − Lj·Λl. It has a line for each linking row that binds, and
 * as many slots. A linking row whose logical column is basic can be released: it then needs neither.
 */
final class WorkingBasis {
    static final int RELEASED = -1;

    final int[] lineOfRow;
    final int[] rowOfLine;
    int size;
    Factor.Working factor;

    private final BlockProgram program;
    private final Roles roles;
    private final Keys keys;
    private final Expansions expansions;
    private final FactorChoice choice;
    private final Elimination elimination;
    private final Meter meter;
    private final Inverter inverter;
    private final Columns columns = new Columns();
    private final SparseVector byRow;
    private final SparseVector byLine;
    private final SparseVector unit;
    private long nonzerosAtRebuild;

    WorkingBasis(
            BlockProgram program,
            Roles roles,
            Keys keys,
            Expansions expansions,
            FactorChoice choice,
            Elimination elimination,
            Meter meter) {
        this.program = program;
        this.roles = roles;
        this.keys = keys;
        this.expansions = expansions;
        this.choice = choice;
        this.elimination = elimination;
        this.meter = meter;
        inverter = new Inverter(elimination, meter);
        factor = new DenseInverse(inverter, meter);
        lineOfRow = new int[program.linkingRows];
        rowOfLine = new int[program.linkingRows];
        byRow = new SparseVector(program.linkingRows);
        byLine = new SparseVector(program.linkingRows);
        unit = new SparseVector(program.linkingRows);
    }

    /** Covers every linking row; each slot must then be filled before {@link #rebuild}. */
    void coverAllRows() {
        size = program.linkingRows;
        Arrays.setAll(lineOfRow, row -> row);
        Arrays.setAll(rowOfLine, line -> line);
    }

    boolean hasReleasedRows() {
        return size < program.linkingRows;
    }

    boolean isSparse() {
        return factor instanceof ProductForm;
    }

    /** Also when a dense inverse has doubled in size and may now be better held sparse. */
    boolean needsRefactorization() {
        return factor.needsRefactorization()
                || (!isSparse() && !choice.holdsWorkingBasisDense(size, 4 * nonzerosAtRebuild));
    }

    /** Releases what it can, which renumbers the slots, and factors S afresh from Λ; false if it is singular. */
    boolean rebuild() {
        for (int slot = size - 1; slot >= 0; slot--) {
            if (isReleasable(slot)) {
                forget(slot);
            }
        }
        columns.clear(size);
        for (int slot = 0; slot < size; slot++) {
            byLine.clear();
            addToLines(columnOf(roles.variableOfSlot[slot], expansions.unpacked(slot)), byLine);
            columns.add(byLine);
        }
        nonzerosAtRebuild = columns.nonzeros();
        if (!choice.holdsWorkingBasisDense(size, nonzerosAtRebuild)) {
            factor = new ProductForm(size, elimination, meter);
        } else if (isSparse()) {
            factor = new DenseInverse(inverter, meter);
        }
        meter.rebuilds++;
        return factor.factor(columns);
    }

    /** (The variable's linking part) − Lj·λ, over all linking rows. The vector lasts until the next call. */
    SparseVector columnOf(int variable, SparseVector lambda) {
        byRow.clear();
        program.addLinkingPart(variable, 1, byRow);
        int block = program.blockOf(variable);
        for (int k = 0; k < lambda.count; k++) {
            program.addLinkingPart(keys.variable(block, lambda.index[k]), -lambda.value[lambda.index[k]], byRow);
        }
        meter.operations += 3L * lambda.count;
        return byRow;
    }

    /** Adds the entries of a vector over the linking rows to one over the lines, leaving out the released rows. */
    void addToLines(SparseVector overRows, SparseVector overLines) {
        for (int k = 0; k < overRows.count; k++) {
            int row = overRows.index[k];
            if (lineOfRow[row] != RELEASED) {
                overLines.add(lineOfRow[row], overRows.value[row]);
            }
        }
    }

    /** The product of prices for all linking rows with the column that S would have in a slot if it covered them. */
    double price(int slot, double[] prices) {
        double sum = program.linkingDot(roles.variableOfSlot[slot], prices);
        int[] listed = expansions.keys(slot);
        double[] values = expansions.values(slot);
        for (int k = 0; k < expansions.count(slot); k++) {
            sum -= values[k] * program.linkingDot(keys.variable(expansions.block[slot], listed[k]), prices);
        }
        meter.operations += 3L * expansions.count(slot);
        return sum;
    }

    /**
     * Covers a released row again, and returns the slot of its logical column. With s the new row of S,
     *
     * <pre>
     *   | S   0 |⁻¹   |   S⁻¹    0 |
     *   | s  −1 |   = | s·S⁻¹   −1 |
     * </pre>
     */
    int bind(int row) {
        unit.setUnit(row, 1);
        byLine.clear();
        for (int slot = 0; slot < size; slot++) {
            byLine.appendSignificant(slot, price(slot, unit.value));
        }
        int slot = size++;
        lineOfRow[row] = slot;
        rowOfLine[slot] = row;
        roles.putInSlot(program.columns + row, slot);
        unit.setUnit(slot, 1);
        factor.grow();
        factor.multiply(1, unit, byLine);
        return slot;
    }

    /** Releases the row whose logical column is in this slot, if any; the last slot then takes this one's number. */
    boolean release(int slot) {
        boolean released =
                isReleasable(slot) && factor.shrink(lineOfRow[roles.variableOfSlot[slot] - program.columns], slot);
        if (released) {
            forget(slot);
        }
        return released;
    }

    private boolean isReleasable(int slot) {
        return choice.releasesRows() && roles.variableOfSlot[slot] >= program.columns && expansions.block[slot] == 0;
    }

    private void forget(int slot) {
        int logical = roles.variableOfSlot[slot];
        int row = logical - program.columns;
        int last = --size;
        roles.putInSlot(roles.variableOfSlot[last], slot);
        expansions.move(last, slot);
        rowOfLine[lineOfRow[row]] = rowOfLine[last];
        lineOfRow[rowOfLine[last]] = lineOfRow[row];
        lineOfRow[row] = RELEASED;
        roles.putInRow(logical, row);
    }
}
