package org.blockplex.solver.decompose;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.blockplex.solver.linalg.Meter;
import org.blockplex.solver.mip.domain.Domain;
import org.blockplex.solver.mip.domain.Side;
import org.blockplex.solver.mip.domain.VariableBound;
import org.blockplex.solver.mip.program.IntegerProgram;
import org.blockplex.solver.mip.program.Row;
import org.blockplex.solver.program.Tolerances;

/**
 * What a block's shared binaries imply for its own columns, found by probing. Under {@code Σ x ≤ 100·y}, a column that is at
 * most 7 has {@code x ≤ 7·y}. As rows of the block such bounds change no plan, but make its cuts far steeper at fractions.
 */
final class ImpliedLinks {
    /** As a share of those taken before. */
    private static final double FEW = 0.15;

    private static final int MOST_DELAYS = 6;

    private final List<VariableBound> waiting = new ArrayList<>();
    private int taken;
    private int delays;

    /** The block's own columns come before the shared ones. */
    ImpliedLinks(IntegerProgram block, int own, Meter meter) {
        Domain domain = new Domain(block.withObjective(new double[block.columns()], 0), meter);
        if (!domain.propagate()) {
            return;
        }
        domain.commit();
        for (int literal = Side.lower(own); literal < Side.lower(block.columns()); literal++) {
            if (block.isBinary(Side.column(literal))) {
                probe(domain, literal, own);
            }
        }
    }

    private void probe(Domain domain, int literal, int own) {
        domain.tighten(literal, Side.boundOfTruth(literal));
        boolean holds = domain.propagate();
        for (int change = 0; holds && change < domain.changes(); change++) {
            int side = domain.changedSide(change);
            double rise = domain.bound(side) - domain.rootBound(side);
            boolean isBalanced = rise > Tolerances.CUT_DYNAMISM && rise < 1 / Tolerances.CUT_DYNAMISM;
            if (Side.column(side) < own && domain.isLatest(change) && isBalanced) {
                waiting.add(VariableBound.implied(literal, side, domain.rootBound(side), domain.bound(side)));
            }
        }
        domain.undoTo(0);
    }

    /** Gives up, as rows, those that a point of the block breaks; but not while they are few, since new rows cost a fresh start. */
    List<Row> takeBroken(double[] x) {
        Predicate<VariableBound> isBroken =
                bound -> bound.slackAt(x) < -Tolerances.EFFICACY * (1 + Math.abs(bound.slope()));
        List<Row> broken =
                waiting.stream().filter(isBroken).map(VariableBound::asRow).toList();
        if (broken.size() <= FEW * taken && ++delays < MOST_DELAYS) {
            return List.of();
        }
        waiting.removeIf(isBroken);
        taken += broken.size();
        delays = 0;
        return broken;
    }
}
