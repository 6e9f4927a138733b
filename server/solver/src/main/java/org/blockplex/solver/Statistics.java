package org.blockplex.solver;

import java.util.List;
import java.util.Map;

/**
 * What a solve counted. The totals are exact; {@code samples} is bounded.
 *
 * @param pivots changes of basis; those that updated block factors also count under their update case
 * @param case1 pivots in which a non-key column left
 * @param case2 pivots in which a key of the entering block left and was replaced directly
 * @param case3 pivots in which a key was first swapped with a non-key column
 * @param boundFlips moves of a variable from one bound to the other, which are not pivots
 * @param degeneratePivots pivots with a step of zero
 * @param rebuilds factors computed from scratch; one block's factor rebuilt alone counts as one
 * @param operations matrix and factor entries visited by the stages, with eight of the barrier's dense products as one:
 *     a clock that repeats exactly
 * @param pivotsByPhase for the phases that the solve passed through, in the order of {@link Phase}
 * @param secondsByPhase for the same phases
 * @param pivotsByBlock by the entering variable's block, the linking part first
 * @param samples at most about 500 moments, evenly spread over the pivots
 */
public record Statistics(
        long pivots,
        long case1,
        long case2,
        long case3,
        long boundFlips,
        long degeneratePivots,
        long rebuilds,
        long operations,
        Map<Phase, Long> pivotsByPhase,
        Map<Phase, Double> secondsByPhase,
        List<Long> pivotsByBlock,
        List<Progress> samples) {}
