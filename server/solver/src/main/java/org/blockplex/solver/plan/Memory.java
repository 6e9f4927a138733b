package org.blockplex.solver.plan;

import java.util.Locale;
import java.util.Optional;
import org.blockplex.solver.barrier.BarrierAnalysis;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.structure.Decomposition;

/** Predicts a solve's memory. The dense factors' size is known beforehand; that of sparse factors is only guessed. */
public final class Memory {
    private static final long BYTES_PER_NONZERO = 120;
    private static final long BYTES_PER_VARIABLE = 400;

    private static final double BYTES_PER_DENSE_ENTRY = 64;
    private static final double LEAST_FOR_FACTORS = 32e6;
    private static final double LEAST_IF_ASKED_FOR = 500e6;
    private static final double FACTOR_BYTES_PER_NONZERO = 100;

    private Memory() {}

    public static long predictBytes(Model model, Decomposition decomposition, Policy policy) {
        long variables = (long) model.rowCount() + model.columnCount();
        return Double.BYTES * denseEntries(model, decomposition, policy)
                + BYTES_PER_NONZERO * model.nonzeroCount()
                + BYTES_PER_VARIABLE * variables
                + (policy == Policy.AUTO || policy == Policy.BARRIER ? barrierAllowance(model, variables, policy) : 0);
    }

    public static Optional<String> refusal(Model model, Decomposition decomposition, Policy policy, long limit) {
        long bytes = predictBytes(model, decomposition, policy);
        if (bytes <= limit || !policy.isPure()) {
            return Optional.empty();
        }
        return Optional.of(String.format(
                Locale.ROOT,
                "The method %s would hold up to %,d numbers in dense factors and need about %s of memory, but only %s"
                        + " can be had. Use the method auto, or give Java more memory (-Xmx).",
                policy.name().toLowerCase(Locale.ROOT),
                denseEntries(model, decomposition, policy),
                inUnits(bytes),
                inUnits(limit)));
    }

    /** The barrier method does not run if its analysis finds that it needs more than it has been left. */
    private static long barrierAllowance(Model model, long variables, Policy policy) {
        double least = policy == Policy.BARRIER ? LEAST_IF_ASKED_FOR : LEAST_FOR_FACTORS;
        double dense = BYTES_PER_DENSE_ENTRY * Math.pow(model.rowCount() + 2.0, 2);
        double factors = Math.min(dense, least + FACTOR_BYTES_PER_NONZERO * model.nonzeroCount());
        return BarrierAnalysis.vectorBytes(variables, model.nonzeroCount()) + (long) factors;
    }

    private static long denseEntries(Model model, Decomposition decomposition, Policy policy) {
        return switch (policy) {
            case FULL -> (long) model.rowCount() * model.rowCount();
            case PAPER -> decomposition.inverseEntries() + mostExpansionEntries(decomposition);
            case AUTO, SPARSE, BARRIER -> 0;
        };
    }

    /** Λ is largest when every non-key column comes from the largest block. */
    private static long mostExpansionEntries(Decomposition decomposition) {
        long mostRows = 0;
        for (int block = 1; block <= decomposition.blockCount(); block++) {
            mostRows = Math.max(mostRows, decomposition.rowsIn(block));
        }
        return mostRows * ((long) decomposition.linkingRowCount() + decomposition.linkingColumnCount());
    }

    private static String inUnits(long bytes) {
        return bytes >= 1e9
                ? String.format(Locale.ROOT, "%,.1f GB", bytes / 1e9)
                : String.format(Locale.ROOT, "%.1f MB", bytes / 1e6);
    }
}
