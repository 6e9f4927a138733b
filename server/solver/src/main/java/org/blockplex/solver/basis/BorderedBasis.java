package org.blockplex.solver.basis;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.blockplex.solver.linalg.Meter;
import org.blockplex.solver.program.BlockProgram;
import org.blockplex.solver.program.Figures;
import org.blockplex.solver.program.SparseVector;

/**
 * Zvyagina's basis for blocks that are tied by columns too. A {@link BlockBasis} holds B̃, in which a nonbasic variable
 * stands in for each basic linking column. The {@link ColumnBorder} holds C⁻¹, which keeps the stand-ins at zero:
 *
 * <pre>
 *   B·g = a:   h = B̃⁻¹·a     x = C⁻¹·h(stand-ins)      g = (x, h − B̃⁻¹·T·x)
 *   y·B = c:   v = c̃·B̃⁻¹     θ = (c(T) − v·T)·C⁻¹      y = v + θ(stand-ins)·B̃⁻¹
 * </pre>
 *
 * S and C together are the working matrix, of order at most n0 + c0. With no linking rows these are the paper's factors
 * transposed: a row of B⁻¹ meets at most c0 + 1 blocks.
 */
public final class BorderedBasis implements Basis {
    private static final int NONE = ColumnBorder.NONE;

    private final BlockProgram program;
    private final BlockBasis inner;
    private final ColumnBorder border;
    private final Meter meter;
    private final WholeDuals duals;
    /** B̃'s variables. The caller's positions are other ones. */
    private final int[] innerAt;
    /** Per variable of B̃: its position there. */
    private final int[] innerPosition;
    /** Per basic variable. */
    private final int[] positionOf;
    /** h and x of the entering column. */
    private final SparseVector h;

    private final SparseVector x;
    private final SparseVector first;
    private final SparseVector second;
    private final SparseVector small;
    private int[] variableAt = new int[0];
    private boolean updated;
    private boolean singular;

    public BorderedBasis(BlockProgram program, FactorChoice choice, Meter meter) {
        this.program = program;
        this.meter = meter;
        inner = new BlockBasis(program, choice, meter);
        border = new ColumnBorder(program, inner, meter);
        duals = new WholeDuals(program.rows);
        innerAt = new int[program.rows];
        innerPosition = new int[program.variables()];
        positionOf = new int[program.variables()];
        h = new SparseVector(program.rows);
        first = new SparseVector(program.rows);
        second = new SparseVector(program.rows);
        x = border.newVector();
        small = border.newVector();
    }

    @Override
    public void load(int[] variableAt) {
        this.variableAt = variableAt;
        for (int attempt = 0; !tryToLoad(); attempt++) {
            SingularBasis.allowRepair(attempt);
        }
        duals.expire();
        updated = false;
        singular = false;
    }

    /** B̃ takes logical columns for the linking ones and for any dependent ones. Those that do not stand in are basic. */
    private boolean tryToLoad() {
        System.arraycopy(variableAt, 0, innerAt, 0, innerAt.length);
        inner.load(innerAt);
        for (int position = 0; position < innerAt.length; position++) {
            innerPosition[innerAt[position]] = position;
            positionOf[variableAt[position]] = position;
        }
        int[] changed = IntStream.range(0, innerAt.length)
                .filter(at -> innerAt[at] != variableAt[at])
                .toArray();
        int[] linking = Arrays.stream(changed)
                .map(at -> variableAt[at])
                .filter(this::links)
                .toArray();
        boolean sound = border.load(linking, changed);
        int next = 0;
        for (int position : changed) {
            if (!sound || !links(variableAt[position]) || border.slotOf(variableAt[position]) == NONE) {
                while (sound && border.lineAt[changed[next]] != NONE) {
                    next++;
                }
                putAt(innerAt[changed[next++]], position);
            }
        }
        return sound;
    }

    @Override
    public void rebuild() {
        if (!updated) {
            return;
        }
        int[] before = innerAt.clone();
        inner.rebuild();
        if (singular || !Arrays.equals(before, innerAt) || !border.rebuild()) {
            load(variableAt);
        }
        duals.expire();
        updated = false;
    }

    @Override
    public boolean needsRebuild() {
        return singular || inner.needsRebuild();
    }

    @Override
    public void solveRight(SparseVector vector) {
        first.copyOf(vector);
        inner.solveRight(first);
        solveBorder(first, small);
        assemble(first, small, vector);
    }

    @Override
    public void solveEntering(int variable, SparseVector g) {
        prepareEntering(variable);
        first.copyOf(h);
        assemble(first, x, g);
    }

    /** This spares the solve with T·x, which visits every block. */
    @Override
    public double solvePivot(int variable, int position, SparseVector g) {
        prepareEntering(variable);
        int leaving = variableAt[position];
        if (links(leaving)) {
            return x.value[border.slotOf(leaving)];
        }
        int at = innerPosition[leaving];
        return h.value[at] - (x.count == 0 ? 0 : border.rowAt(at).dot(x.value));
    }

    private void prepareEntering(int variable) {
        if (links(variable)) {
            h.clear();
            program.addColumn(variable, 1, h);
            inner.solveRight(h);
        } else if (standsIn(variable)) {
            h.setUnit(innerPosition[variable], 1);
        } else {
            inner.solveEntering(variable, h);
        }
        solveBorder(h, x);
    }

    private void solveBorder(SparseVector inInner, SparseVector result) {
        result.clear();
        for (int k = 0; border.size > 0 && k < inInner.count; k++) {
            int line = border.lineAt[inInner.index[k]];
            if (line != NONE) {
                result.append(line, inInner.value[inInner.index[k]]);
            }
        }
        if (result.count > 0) {
            border.inverse.solveRight(result);
        }
    }

    /** Sets g by the caller's positions, and spoils the part in B̃. */
    private void assemble(SparseVector inInner, SparseVector inBorder, SparseVector g) {
        g.clear();
        if (inBorder.count > 0) {
            border.setNegatedSum(inBorder, second);
            inner.solveRight(second);
            inInner.addMultiple(second, 1);
        }
        for (int k = 0; k < inBorder.count; k++) {
            g.append(positionOf[border.variableOfSlot[inBorder.index[k]]], inBorder.value[inBorder.index[k]]);
        }
        for (int k = 0; k < inInner.count; k++) {
            int at = inInner.index[k];
            if (border.lineAt[at] == NONE) {
                g.appendSignificant(positionOf[innerAt[at]], inInner.value[at]);
            }
        }
        meter.operations += inInner.count;
    }

    @Override
    public void solveLeft(SparseVector vector) {
        first.clear();
        small.clear();
        for (int k = 0; k < vector.count; k++) {
            int variable = variableAt[vector.index[k]];
            double cost = vector.value[vector.index[k]];
            if (links(variable)) {
                small.append(border.slotOf(variable), cost);
            } else {
                first.append(innerPosition[variable], cost);
            }
        }
        inner.solveLeft(first);
        border.addProduct(first, -1, small);
        if (small.count > 0) {
            border.inverse.solveLeft(small);
            second.clear();
            for (int k = 0; k < small.count; k++) {
                second.append(border.standInOfLine[small.index[k]], small.value[small.index[k]]);
            }
            inner.solveLeft(second);
            first.addMultiple(second, 1);
        }
        vector.clear();
        for (int k = 0; k < first.count; k++) {
            vector.appendSignificant(first.index[k], first.value[first.index[k]]);
        }
    }

    /** The entering column joins C. Unless it links, it then moves on into B̃, in place of the stand-in with the best pivot. */
    @Override
    public Update replace(int position, int variable, SparseVector g, double cost) {
        int leaving = variableAt[position];
        Update kind = Update.CASE_1;
        if (x.count == 0 && !links(variable)) {
            kind = enterInner(innerPosition[leaving], variable);
        } else {
            int slot = links(leaving) ? border.slotOf(leaving) : makeStandIn(innerPosition[leaving]);
            border.replace(slot, variable, x);
            if (!links(variable)) {
                int line = lineOfLargestPivot();
                kind = standsIn(variable) ? kind : enterInner(border.standInOfLine[line], variable);
                border.shrink(line, slot);
            }
            if (border.inverse.needsRefactorization() && !inner.needsRebuild()) {
                singular = !border.rebuild();
            }
        }
        putAt(variable, position);
        duals.setCost(position, cost);
        updated = true;
        return kind;
    }

    /** Returns the new slot, for which x then has an entry too. */
    private int makeStandIn(int at) {
        SparseVector w = border.rowAt(at);
        double entry = w.dot(x.value) - h.value[at];
        int slot = border.grow(at, w, small);
        x.append(slot, entry);
        return slot;
    }

    private int lineOfLargestPivot() {
        int best = 0;
        for (int line = 1; line < border.size; line++) {
            if (Math.abs(h.value[border.standInOfLine[line]]) > Math.abs(h.value[border.standInOfLine[best]])) {
                best = line;
            }
        }
        return best;
    }

    private Update enterInner(int at, int variable) {
        innerPosition[variable] = at;
        return inner.replace(at, variable, h, 0);
    }

    private boolean links(int variable) {
        return variable < program.linkingColumns;
    }

    /** For a variable that is not basic. */
    private boolean standsIn(int variable) {
        return innerAt[innerPosition[variable]] == variable;
    }

    private void putAt(int variable, int position) {
        variableAt[position] = variable;
        positionOf[variable] = position;
    }

    @Override
    public void setCosts(double[] costAt) {
        duals.setCosts(costAt);
    }

    @Override
    public void setCost(int position, double cost) {
        duals.setCost(position, cost);
    }

    @Override
    public double[] duals(int block) {
        return duals.of(this);
    }

    @Override
    public long entries() {
        return inner.entries() + border.inverse.entries();
    }

    @Override
    public String describe() {
        return inner.describe() + " A dense inverse covered the " + Figures.grouped(border.size) + " of "
                + Figures.counted(program.linkingColumns, "linking column") + " that were basic.";
    }
}
