package org.blockplex.solver.decompose;

import java.util.List;
import org.blockplex.solver.linalg.DenseKernels;
import org.blockplex.solver.program.Tolerances;

/**
 * What pricing a sample of the blocks at the relaxation's prices shows. The relaxation's optimum solves each block's own
 * relaxation under those, so whatever a block's bound lies above it is gained by the block's hull.
 *
 * @param gain of the first round's bound over the relaxation, scaled up to all blocks
 * @param roundOperations the work of a round, scaled up likewise
 */
record PricingTrial(double gain, double roundOperations) {
    private static final int MOST_SAMPLED = 12;
    private static final int CLASSES_PER_SAMPLED = 4;

    /** The generation must not have had a round yet. */
    static PricingTrial of(ColumnGeneration generation, double[] relaxed) {
        List<BlockClass> classes = generation.classes;
        int sampled = Math.min(MOST_SAMPLED, Math.max(1, classes.size() / CLASSES_PER_SAMPLED));
        long began = generation.operations();
        double gain = 0;
        for (int k = 0; k < sampled; k++) {
            BlockClass each = classes.get((int) ((k + 0.5) * classes.size() / sampled));
            double[] cost = each.pricedCosts(generation.centre);
            double atRelaxed = DenseKernels.dot(cost, each.representative().gather(relaxed), cost.length);
            double above = each.price(cost, generation.domain, false).bound - atRelaxed;
            gain += above > Tolerances.WHOLE * (1 + Math.abs(atRelaxed)) ? each.members.size() * above : 0;
        }
        double scale = (double) classes.size() / sampled;
        return new PricingTrial(scale * gain, scale * (generation.operations() - began));
    }
}
