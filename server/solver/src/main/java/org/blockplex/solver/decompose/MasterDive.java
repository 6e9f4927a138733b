package org.blockplex.solver.decompose;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.blockplex.solver.decompose.pricing.Block;
import org.blockplex.solver.mip.program.WholeNumbers;
import org.blockplex.solver.program.Tolerances;
import org.jspecify.annotations.Nullable;

/**
 * Gives blocks their plans one after another, pricing afresh in between, until the master's optimum is whole. A later dive
 * may not begin as an earlier one did, which is a limited discrepancy search of depth 1.
 */
final class MasterDive {
    /** Whole weights are settled without a solve until so many blocks are left for each linking row. */
    private static final int BLOCKS_LEFT_PER_ROW = 3;

    private final ColumnGeneration generation;
    private final Set<Long> tabu = new HashSet<>();

    MasterDive(ColumnGeneration generation) {
        this.generation = generation;
    }

    /** Returns the whole optimum, or the last one before a dead end. Leaves the domain as it was. */
    double @Nullable [] run(Predicate<double[]> isWhole) {
        int changes = generation.domain.changes();
        double[] centre = generation.centre;
        double[] last = null;
        for (int depth = 0; generation.solve() == ColumnGeneration.State.CONVERGED; depth++) {
            last = generation.point();
            if (isWhole.test(last) || !settleSome(depth == 0) || !generation.domain.propagate()) {
                break;
            }
        }
        generation.master.proposals.forEach(proposal -> proposal.settled = 0);
        generation.classes.forEach(each -> each.settled = 0);
        generation.domain.undoTo(changes);
        generation.centre = centre;
        return last;
    }

    /** Rounds up the plan that is nearest to its next whole weight. In a wide master, all whole weights are settled with it. */
    private boolean settleSome(boolean isFirst) {
        List<Proposal> used = generation.master.proposals.stream()
                .filter(each -> !each.isRay && each.weight > each.settled + Tolerances.WHOLE)
                .toList();
        Proposal nearest = used.stream()
                .filter(each -> !WholeNumbers.isWhole(each.weight) && !tabu.contains(each.fingerprint()))
                .max(Comparator.comparingDouble(each -> each.weight - Math.floor(each.weight)))
                .orElse(null);
        if (nearest == null) {
            return false;
        }
        if (isFirst) {
            tabu.add(nearest.fingerprint());
        }
        int unsettled =
                generation.classes.stream().mapToInt(BlockClass::unsettled).sum();
        int spare = unsettled - BLOCKS_LEFT_PER_ROW * generation.master.prices.length;
        for (Proposal proposal : used) {
            while (spare > 0 && proposal.settled + 1 <= proposal.weight + Tolerances.WHOLE) {
                settle(proposal);
                spare--;
            }
        }
        do {
            settle(nearest);
        } while (nearest.settled < nearest.weight && nearest.owner.unsettled() > 0);
        return true;
    }

    private void settle(Proposal proposal) {
        Block member = proposal.owner.members.get(proposal.owner.settled++);
        proposal.settled++;
        for (int local : member.program.integers) {
            generation.domain.fix(member.columns[local], proposal.values[local]);
        }
    }
}
