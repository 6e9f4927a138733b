package org.blockplex.solver;

import java.util.List;

/**
 * What a decomposition did in a search for whole numbers. Its blocks are chosen for their hulls, and need not be those of
 * {@link Result#decomposition}.
 *
 * @param road Dantzig-Wolfe or Benders
 * @param kinds blocks that are alike count once
 * @param links the master's rows for Dantzig-Wolfe, and its shared columns for Benders
 * @param rounds at the root; the last one's bound is the blocks' bound
 * @param mixing the first row of each block that mixed plans at the optimum of Dantzig-Wolfe's master
 * @param heldEntries the most numbers that this master held in the paper's factors; 0 for Benders
 * @param fullEntries those of its full inverse; 0 for Benders
 */
public record BlockSearch(
        Road road,
        int blocks,
        int kinds,
        int links,
        List<Round> rounds,
        List<Integer> mixing,
        long heldEntries,
        long fullEntries) {
    /**
     * In the model's own sense, and NaN where unknown.
     *
     * @param bound the best so far
     * @param master the optimum of Dantzig-Wolfe's restricted master, which the bound rises to meet
     */
    public record Round(double bound, double master) {}

    public BlockSearch {
        rounds = List.copyOf(rounds);
        mixing = List.copyOf(mixing);
    }
}
