package org.blockplex.solver.revision;

import static org.blockplex.solver.naming.Names.ABSENT;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.blockplex.solver.model.BasisStatus;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.model.Vertex;

/** A basis of one version of a model as a start for another. */
public final class CarriedBasis {
    private CarriedBasis() {}

    /**
     * A new row is basic and a new column is not, which keeps the basis regular; the solver mends what removals leave.
     * Empty if most rows or most columns are new, for then the basis says little.
     */
    public static Optional<Vertex> of(Model earlier, Vertex basis, Model later) {
        Pairing pairs = new Pairing(earlier, later);
        if (isMostlyNew(pairs.rows) || isMostlyNew(pairs.columns)) {
            return Optional.empty();
        }
        return Optional.of(new Vertex(
                carry(basis.columns(), pairs.columns, BasisStatus.AT_LOWER),
                carry(basis.rows(), pairs.rows, BasisStatus.BASIC)));
    }

    static boolean isMostlyNew(int[] namesakes) {
        return 2 * Arrays.stream(namesakes).filter(was -> was == ABSENT).count() > namesakes.length;
    }

    private static List<BasisStatus> carry(List<BasisStatus> statuses, int[] namesakes, BasisStatus ofNew) {
        return Arrays.stream(namesakes)
                .mapToObj(was -> was == ABSENT ? ofNew : statuses.get(was))
                .toList();
    }
}
