package org.blockplex.solver.simplex;

import static org.blockplex.solver.program.BasicSolution.AT_LOWER;
import static org.blockplex.solver.program.BasicSolution.AT_UPPER;
import static org.blockplex.solver.program.BasicSolution.BASIC;
import static org.blockplex.solver.program.BasicSolution.FREE;

import java.util.Arrays;
import org.blockplex.solver.program.BasicSolution;
import org.blockplex.solver.program.BlockProgram;
import org.blockplex.solver.program.Program;

/** A basis to begin from, with what the dual method would otherwise have to work out again. All is per variable. */
public final class Start {
    public final byte[] status;
    /** The costs for the dual method, perturbed so that its ratio test has no ties. */
    public final double[] cost;
    /** For a basic variable, its weight in {@link SteepestEdge}. */
    public final double[] weight;

    /** Whether the basis is thought to be near the optimum, so that if it is feasible the primal method should go on. */
    boolean isWarm;

    /** If not empty, the basic variables by position, with which the basis to be used is loaded already. */
    int[] loaded = new int[0];

    public Start(byte[] status, double[] cost, double[] weight) {
        this.status = status;
        this.cost = cost;
        this.weight = weight;
    }

    /** Every logical column basic, and every other at the bound that its cost favours. */
    public static Start slack(BlockProgram program) {
        byte[] status = new byte[program.variables()];
        Arrays.fill(status, BASIC);
        for (int column = 0; column < program.columns; column++) {
            status[column] = program.program.cost[column] < 0 ? AT_UPPER : AT_LOWER;
        }
        return perturbed(program, status);
    }

    public static Start warm(BlockProgram program, byte[] status) {
        Start start = perturbed(program, status);
        start.isWarm = true;
        return start;
    }

    /** A warm start for a basis that has been loaded with this array, and is fresh. */
    public static Start loaded(BlockProgram program, byte[] status, int[] variableAt) {
        Start start = warm(program, status);
        start.loaded = variableAt;
        return start;
    }

    /** Only nonbasic costs are perturbed, and towards their feasible side, so an optimal basis stays optimal. */
    private static Start perturbed(BlockProgram program, byte[] status) {
        Program given = program.program;
        double[] cost = Arrays.copyOf(given.cost, program.variables());
        for (int column = 0; column < program.columns; column++) {
            byte side =
                    BasicSolution.nonbasicStatus(given.lower[column], given.upper[column], status[column] == AT_UPPER);
            if (status[column] != BASIC && side != FREE) {
                cost[column] += (side == AT_UPPER ? -1 : 1) * Perturbation.of(cost[column], column);
            }
        }
        double[] weight = new double[cost.length];
        Arrays.fill(weight, 1);
        return new Start(status, cost, weight);
    }
}
