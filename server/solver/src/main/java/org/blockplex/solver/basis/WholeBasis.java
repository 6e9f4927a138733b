package org.blockplex.solver.basis;

import static org.blockplex.solver.linalg.Elimination.UNPIVOTED;

import org.blockplex.solver.linalg.Columns;
import org.blockplex.solver.linalg.DenseInverse;
import org.blockplex.solver.linalg.Elimination;
import org.blockplex.solver.linalg.Factor;
import org.blockplex.solver.linalg.Inverter;
import org.blockplex.solver.linalg.Meter;
import org.blockplex.solver.linalg.SparseLu;
import org.blockplex.solver.program.BlockProgram;
import org.blockplex.solver.program.SparseVector;

/** A basis held in one factor, whatever its blocks: a sparse LU, or the full B⁻¹ that the paper improves on. */
public final class WholeBasis implements Basis {
    private final BlockProgram program;
    private final Meter meter;
    private final Elimination elimination;
    private final Factor.Exchanging factor;
    private final Columns columns = new Columns();
    private final WholeDuals duals;
    private int[] variableAt = new int[0];
    private boolean updated;

    private WholeBasis(BlockProgram program, Meter meter, boolean dense) {
        this.program = program;
        this.meter = meter;
        elimination = new Elimination(meter);
        factor = dense
                ? new DenseInverse(new Inverter(elimination, meter), meter)
                : new SparseLu(program.rows, elimination, meter);
        duals = new WholeDuals(program.rows);
    }

    public static WholeBasis sparseLu(BlockProgram program, Meter meter) {
        return new WholeBasis(program, meter, false);
    }

    public static WholeBasis fullInverse(BlockProgram program, Meter meter) {
        return new WholeBasis(program, meter, true);
    }

    @Override
    public void load(int[] variableAt) {
        this.variableAt = variableAt;
        for (int attempt = 0; !factor.factor(collectColumns()); attempt++) {
            SingularBasis.allowRepair(attempt);
            replaceDependentColumns();
        }
        meter.rebuilds++;
        updated = false;
        duals.expire();
    }

    private Columns collectColumns() {
        columns.clear(program.rows);
        for (int variable : variableAt) {
            columns.add(program, variable);
        }
        return columns;
    }

    private void replaceDependentColumns() {
        elimination.run(columns);
        int row = 0;
        for (int position = 0; position < variableAt.length; position++) {
            if (elimination.stepOfColumn[position] == UNPIVOTED) {
                while (elimination.stepOfRow[row] != UNPIVOTED) {
                    row++;
                }
                variableAt[position] = program.columns + row++;
            }
        }
    }

    @Override
    public void rebuild() {
        if (updated) {
            load(variableAt);
        }
    }

    @Override
    public boolean needsRebuild() {
        return factor.needsRefactorization();
    }

    @Override
    public void solveRight(SparseVector vector) {
        factor.solveRight(vector);
    }

    @Override
    public void solveLeft(SparseVector vector) {
        factor.solveLeft(vector);
    }

    @Override
    public void solveEntering(int variable, SparseVector g) {
        g.clear();
        program.addColumn(variable, 1, g);
        factor.solveEntering(g);
    }

    @Override
    public Update replace(int position, int variable, SparseVector g, double cost) {
        factor.replace(position, g);
        variableAt[position] = variable;
        updated = true;
        setCost(position, cost);
        return Update.WHOLE;
    }

    @Override
    public void setCosts(double[] costs) {
        duals.setCosts(costs);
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
        return factor.entries();
    }

    @Override
    public String describe() {
        return factor instanceof SparseLu
                ? "The basis was held as one sparse LU."
                : "The basis was held as one dense inverse.";
    }
}
