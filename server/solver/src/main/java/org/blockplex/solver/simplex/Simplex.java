package org.blockplex.solver.simplex;

import org.blockplex.solver.basis.Basis;
import org.blockplex.solver.program.BasicSolution;
import org.blockplex.solver.program.BlockProgram;
import org.blockplex.solver.program.Tolerances;

/** One program on one basis, taken from a start to an outcome by the primal method, or by the dual and then the primal. */
public final class Simplex {
    public final Iterate iterate;

    private final Iterate.Moves moves;
    private final Start start;
    private final Observer observer;
    private double[] certificate = new double[0];
    private Tandem tandem = Tandem.IN_TURN;
    private long dualMoves;
    private long dualPivots;
    private long primalPivots;

    public Simplex(
            BlockProgram program, Basis basis, Start start, Tolerances tolerances, Tally tally, Observer observer) {
        this.start = start;
        this.observer = observer;
        moves = Iterate.start(program, basis, start, tolerances, tally);
        iterate = moves.iterate;
        dualMoves = iterationLimit(program);
    }

    /** Lets the dual method give a part of each long pivot to another core, which changes no result. */
    public void shareThrough(Tandem shared) {
        tandem = shared;
    }

    /** The moves after which a method is taken to be going round in circles. */
    static long iterationLimit(BlockProgram program) {
        return 10_000 + 200L * program.variables();
    }

    /** The dual method makes at most so many pivots, and none from a warm start that is feasible. */
    public Outcome run(long mostDualPivots) {
        dualMoves = Math.min(dualMoves, mostDualPivots);
        long before = iterate.tally.pivots;
        boolean infeasible = mostDualPivots > 0 && !(start.isWarm && isFeasible()) && dualProvesInfeasible();
        dualPivots = iterate.tally.pivots - before;
        Outcome outcome = infeasible ? Outcome.INFEASIBLE : runPrimal();
        primalPivots = iterate.tally.pivots - before - dualPivots;
        return outcome;
    }

    /** Which methods made the pivots of {@link #run}, as the predicate of a sentence. */
    public String describe() {
        if (dualPivots == 0) {
            return primalPivots == 0 ? "confirmed the basis" : "made primal pivots, pricing one block at a time";
        }
        return "made dual pivots with steepest-edge pricing" + (primalPivots == 0 ? "" : ", and then primal ones");
    }

    private Outcome runPrimal() {
        PrimalSimplex primal = new PrimalSimplex(moves, observer);
        Outcome outcome = primal.run();
        certificate = primal.certificate;
        return outcome;
    }

    private boolean dualProvesInfeasible() {
        Outcome outcome = runDual();
        moves.costs.restore();
        return outcome == Outcome.INFEASIBLE;
    }

    private boolean isFeasible() {
        moves.computeValues();
        return iterate.basics.infeasibleCount() == 0;
    }

    /** Runs the dual method under the start's costs, and leaves in the start the basis that it ends with. */
    public Outcome runDual() {
        moves.costs.copyFrom(start.cost);
        DualSimplex dual = new DualSimplex(moves, observer, dualMoves, tandem);
        double[] weight = dual.pricing.weight;
        for (int position = 0; position < weight.length; position++) {
            weight[position] = start.weight[iterate.variableAt(position)];
        }
        Outcome outcome = dual.run(start.loaded.length > 0);
        for (int position = 0; position < weight.length; position++) {
            start.weight[iterate.variableAt(position)] = weight[position];
        }
        System.arraycopy(iterate.statuses(), 0, start.status, 0, start.status.length);
        moves.costs.copyTo(start.cost);
        certificate = dual.certificate;
        return outcome;
    }

    public byte[] statuses() {
        return iterate.statuses();
    }

    public BasicSolution solution() {
        return iterate.solution();
    }

    /** After "infeasible" the Farkas vector, by row; after "unbounded" the ray, by variable. */
    public double[] certificate() {
        return certificate;
    }
}
