package org.blockplex.solver.linalg;

import java.util.concurrent.atomic.AtomicIntegerArray;
import org.blockplex.solver.program.SparseMatrix;

/**
 * K = U·D·Uᵀ for a sparse quasi-definite matrix, which needs no pivoting. U is unit upper triangular, since an {@link
 * EliminationTree} eliminates downwards, and is held by {@link Supernodes}. Threads share the work by {@link Subtrees},
 * but every sum has a fixed order, so their number changes no digit.
 */
public final class SparseCholesky {
    final Supernodes supernodes;
    /** Per node: its column of U, with D⁻¹ in the diagonal's place. */
    final double[][] column;

    private final SparseMatrix matrix;
    private final Subtrees subtrees;
    private final WorkerPool pool;
    private final Meter meter;
    private final long factorWork;
    private final long solveWork;
    private final PerWorker<SupernodeElimination> eliminations;
    private final PerWorker<TriangularSolve> solves;
    /** Per branch: what a solve's first half takes from the rows of the branch's parent. */
    private final double[][] takenFromTrunk;

    /** The matrix is an upper triangle by sorted columns, in the tree's numbers. */
    public SparseCholesky(EliminationTree tree, SparseMatrix matrix, WorkerPool pool, Meter meter) {
        this.matrix = matrix;
        this.pool = pool;
        this.meter = meter;
        supernodes = new Supernodes(tree, matrix);
        subtrees = new Subtrees(supernodes, tree);
        factorWork = (long) tree.factorWork();
        solveWork = (long) tree.solveWork();
        column = new double[tree.order()][];
        for (int node = 0; node < column.length; node++) {
            int s = supernodes.ofNode[node];
            column[node] = new double[supernodes.outerRows(s) + node - supernodes.first[s] + 1];
        }
        eliminations = new PerWorker<>(pool, () -> new SupernodeElimination(supernodes, column));
        solves = new PerWorker<>(pool, () -> new TriangularSolve(supernodes, column));
        takenFromTrunk = new double[subtrees.branches()][];
        for (int branch = 0; branch < takenFromTrunk.length; branch++) {
            takenFromTrunk[branch] = new double[trunkRows(branch).length];
        }
    }

    /**
     * Factors the matrix with the values that it has now.
     *
     * @param pivotScale per node, the size and the sign of what its pivot is computed from. A pivot that is lost in the
     *     rounding of that, as in a dependent row, is replaced by a small one.
     */
    public void factor(double[] pivotScale) {
        AtomicIntegerArray done = new AtomicIntegerArray(supernodes.count);
        int branches = subtrees.branches();
        pool.run(branches + subtrees.trunk.length, (job, worker) -> {
            meter.checkpoint();
            int begin = job < branches ? subtrees.begin[branches - 1 - job] : subtrees.trunk[job - branches];
            int end = job < branches ? subtrees.end[branches - 1 - job] : begin + 1;
            SupernodeElimination elimination = eliminations.of(worker);
            for (int s = end - 1; s >= begin; s--) {
                elimination.load(s, matrix);
                subtractUpdates(s, elimination, done);
                elimination.eliminate(s, pivotScale);
                done.lazySet(s, 1);
            }
        });
        meter.countStreamed(factorWork);
    }

    /** Jobs are claimed in the order of elimination, so an updater that is not done is being worked on. */
    private void subtractUpdates(int s, SupernodeElimination elimination, AtomicIntegerArray done) {
        Pattern updaters = supernodes.updaters;
        for (int entry = updaters.start[s + 1] - 1; entry >= updaters.start[s]; entry--) {
            for (int spins = 0; done.get(updaters.index[entry]) == 0; spins++) {
                pool.awaitOtherJob(spins);
            }
            elimination.subtract(updaters.index[entry], s);
        }
    }

    /** D⁻¹. */
    public double inversePivot(int node) {
        return column[node][column[node].length - 1];
    }

    /** Turns x into K⁻¹·x. */
    public void solve(double[] x) {
        TriangularSolve own = solves.of(0);
        pool.run(subtrees.branches(), (branch, worker) -> {
            int[] outer = trunkRows(branch);
            solves.of(worker)
                    .forwardApart(subtrees.begin[branch], subtrees.end[branch], x, outer, takenFromTrunk[branch]);
        });
        for (int branch = 0; branch < subtrees.branches(); branch++) {
            TriangularSolve.scatterAdd(x, trunkRows(branch), takenFromTrunk[branch]);
        }
        for (int s : subtrees.trunk) {
            own.forward(s, x);
        }
        for (int k = subtrees.trunk.length - 1; k >= 0; k--) {
            own.backward(subtrees.trunk[k], x);
        }
        pool.run(subtrees.branches(), (branch, worker) -> {
            TriangularSolve solver = solves.of(worker);
            for (int s = subtrees.begin[branch]; s < subtrees.end[branch]; s++) {
                solver.backward(s, x);
            }
        });
        meter.countStreamed(solveWork);
    }

    private int[] trunkRows(int branch) {
        int parent = supernodes.parent(subtrees.begin[branch]);
        return parent == EliminationTree.NONE ? new int[0] : supernodes.rows[parent];
    }
}
