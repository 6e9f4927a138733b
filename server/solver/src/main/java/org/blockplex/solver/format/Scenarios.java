package org.blockplex.solver.format;

import java.util.List;

/**
 * The scenario tree behind a stochastic model. The model is its deterministic equivalent: the first stage's rows and
 * columns, and then a copy of its stage's for each other node, with costs weighted by the node's probability.
 */
public final class Scenarios {
    private final int stages;
    private final int firstStageColumns;
    private final int[] rowBlocks;
    private final List<String> blockNames;
    private final List<Double> probabilities;

    /** The names and probabilities are those of blocks 1 to m. */
    public Scenarios(
            int stages, int firstStageColumns, int[] rowBlocks, List<String> blockNames, List<Double> probabilities) {
        this.stages = stages;
        this.firstStageColumns = firstStageColumns;
        this.rowBlocks = rowBlocks.clone();
        this.blockNames = List.copyOf(blockNames);
        this.probabilities = List.copyOf(probabilities);
    }

    public int stages() {
        return stages;
    }

    public int firstStageColumns() {
        return firstStageColumns;
    }

    /** Per row: 0 in the early stages, and else the number of its subtree. With two stages each is one scenario. */
    public int[] rowBlocks() {
        return rowBlocks.clone();
    }

    public List<String> blockNames() {
        return blockNames;
    }

    public List<Double> probabilities() {
        return probabilities;
    }
}
