package org.blockplex.solver.basis;

import org.blockplex.solver.linalg.Elimination;
import org.blockplex.solver.linalg.Meter;
import org.blockplex.solver.program.BlockProgram;
import org.blockplex.solver.program.SparseVector;

/**
 * Zvyagina's basis. Each block j has as many key columns as rows; the n0 other basic columns are the non-key ones.
 *
 * <pre>
 *          non-key   keys                                  held instead of B⁻¹
 *   B  =  |  N0    L1 ··· Lm |   linking rows              Kj⁻¹                        {@link Keys}
 *         |  N1    K1        |                             Λj  = Kj⁻¹·Nj               {@link Expansions}
 *         |  :        ⋱      |   block rows                S⁻¹ = (N0 − Σ Lj·Λj)⁻¹      {@link WorkingBasis}
 *         |  Nm           Km |                             γ                           {@link Prices}
 * </pre>
 *
 * A pivot touches S⁻¹ and at most two blocks' factors, however many blocks there are.
 */
public final class BlockBasis implements Basis {
    private final BlockProgram program;
    private final BlockFactors factors;
    private final Roles roles;
    private final BlockLoader loader;
    private final RightSolve rightSolve;
    private final LeftSolve leftSolve;
    private final Prices prices;
    private final BlockUpdate update;
    private final SparseVector scratch;
    private boolean updated;
    private boolean singular;

    public BlockBasis(BlockProgram program, FactorChoice choice, Meter meter) {
        this.program = program;
        Elimination elimination = new Elimination(meter);
        factors = BlockFactors.empty(program, choice, elimination, meter);
        roles = factors.roles();
        loader = new BlockLoader(factors, elimination);
        rightSolve = new RightSolve(factors);
        leftSolve = new LeftSolve(factors);
        prices = new Prices(factors);
        update = new BlockUpdate(factors, prices);
        scratch = new SparseVector(program.linkingRows);
    }

    @Override
    public void load(int[] variableAt) {
        loader.load(variableAt);
        prices.recomputeGamma();
        updated = false;
        singular = false;
    }

    @Override
    public void rebuild() {
        if (!updated) {
            return;
        }
        for (int block = 1; block <= program.blocks && !singular; block++) {
            if (factors.keys().isUpdated(block)) {
                factors.meter().checkpoint();
                singular = !loader.rebuildBlock(block);
            }
        }
        rebuildWorkingBasis();
        updated = false;
        if (singular) {
            load(roles.variableAt);
        }
    }

    @Override
    public boolean needsRebuild() {
        return singular;
    }

    @Override
    public void solveRight(SparseVector vector) {
        rightSolve.any(vector, scratch);
    }

    @Override
    public void solveLeft(SparseVector vector) {
        leftSolve.solve(vector);
    }

    @Override
    public void solveEntering(int variable, SparseVector g) {
        rightSolve.entering(variable, update.lambda, update.g0, g);
    }

    @Override
    public Update replace(int position, int variable, SparseVector g, double cost) {
        int leaving = roles.variableAt[position];
        int changedBlock = roles.place[leaving] >= program.linkingRows ? program.blockOf(leaving) : 0;
        prices.cost[variable] = cost;
        Update kind = update.exchange(variable, leaving, g.value[position]);
        roles.place[leaving] = Roles.NONBASIC;
        roles.putAt(variable, position);
        updated = true;
        refactorWhereNeeded(changedBlock);
        return kind;
    }

    private void refactorWhereNeeded(int changedBlock) {
        if (changedBlock != 0 && (update.drifted || factors.keys().needsRefactorization(changedBlock))) {
            singular = !loader.rebuildBlock(changedBlock);
        }
        if (update.drifted || factors.working().needsRefactorization()) {
            rebuildWorkingBasis();
        }
    }

    private void rebuildWorkingBasis() {
        singular = singular || !factors.working().rebuild();
        prices.recomputeGamma();
    }

    @Override
    public void setCosts(double[] costAt) {
        for (int position = 0; position < costAt.length; position++) {
            prices.cost[roles.variableAt[position]] = costAt[position];
        }
        prices.recomputeGamma();
    }

    @Override
    public void setCost(int position, double cost) {
        prices.changeCost(roles.variableAt[position], cost);
    }

    @Override
    public double[] duals(int block) {
        return prices.duals(block);
    }

    @Override
    public long entries() {
        return factors.entries();
    }

    @Override
    public String describe() {
        return factors.describe();
    }

    /** The factors as they stand, copied into dense tables. */
    public FactorTables tables() {
        return FactorTables.of(factors, prices);
    }
}
