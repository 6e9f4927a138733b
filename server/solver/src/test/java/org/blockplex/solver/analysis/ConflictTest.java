package org.blockplex.solver.analysis;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.blockplex.solver.Method;
import org.blockplex.solver.Options;
import org.blockplex.solver.Result;
import org.blockplex.solver.Solver;
import org.blockplex.solver.Status;
import org.blockplex.solver.analysis.Conflict.Member;
import org.blockplex.solver.analysis.RandomModels.Case;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.model.ModelBuilder;
import org.junit.jupiter.api.Test;

class ConflictTest {
    private static final Duration AMPLE = Duration.ofMinutes(1);

    private static final List<Case> CASES = Stream.of(true, false)
            .flatMap(whole -> RandomModels.with(Status.INFEASIBLE, 80, whole).stream())
            .toList();

    @Test
    void theSetIsInfeasibleAndEveryMemberIsNeeded() {
        for (Case each : CASES) {
            proveIrreducible(each, each.result());
        }
    }

    /** The primal method's proof adds up all violated rows, so it is seldom irreducible as it stands. */
    @Test
    void reducesTheProofOfThePrimalMethod() {
        int reduced = 0;
        for (Case each : CASES) {
            Result primal = RandomModels.resolve(each.model());
            Conflict first = Conflict.find(each.model(), primal, Duration.ZERO);
            assertEquals(Status.INFEASIBLE, statusOf(each.model(), first.rows(), first.bounds()), each::toString);
            if (size(proveIrreducible(each, primal)) < size(first)) {
                assertFalse(first.irreducible(), each::toString);
                reduced++;
            }
        }
        assertTrue(reduced >= 20, "only " + reduced + " proofs needed reducing");
    }

    /** Leaving out each of its thousands of limits in turn would take as many solves. */
    @Test
    void oneElasticSolveLeavesNoLimitOfALargeProofInDoubt() {
        ModelBuilder builder = Model.builder();
        int[] quotas = {
            builder.addRow("wheat", 9000, POSITIVE_INFINITY), builder.addRow("rice", 9000, POSITIVE_INFINITY)
        };
        for (int farm = 0; farm < 2000; farm++) {
            int land = builder.addRow("land_" + farm, NEGATIVE_INFINITY, 1);
            for (int quota : quotas) {
                int column = builder.addColumn("sow_" + farm + "_" + quota, 1, 0, POSITIVE_INFINITY);
                builder.addEntry(land, column, 1).addEntry(quota, column, 1 + (farm + quota) % 3);
            }
        }
        Model model = builder.build();
        Result primal = Solver.solve(model, Options.defaults().withMethod(Method.PAPER));
        Proof given = Proof.of(model, primal, variable -> variable);
        assertTrue(given.doubtful().size() > 2000);

        Proof proof = ElasticProof.from(given, new Variables(model), Options.defaults())
                .orElseThrow();
        assertEquals(List.of(), proof.doubtful());
        assertTrue(proof.margin() > 0);
        assertEquals(
                Status.INFEASIBLE,
                Solver.solve(new Subsystem(new Variables(model), proof.limits()).model)
                        .status());
    }

    @Test
    void blamesOneBlockExactlyIfOneIsInfeasibleAlone() {
        int alone = 0;
        for (Case each : CASES) {
            ModelBuilder unlinked = each.model().toBuilder();
            for (int row = 0; row < each.blocks().linkingRowCount(); row++) {
                unlinked.rowLimits(row, NEGATIVE_INFINITY, POSITIVE_INFINITY);
            }
            Conflict conflict = Conflict.find(each.model(), each.result(), AMPLE);
            if (RandomModels.resolve(unlinked.build()).status() == Status.INFEASIBLE) {
                int block = each.blocks().blockOfRow(conflict.rows().get(0).index());
                assertEquals("Block " + block + " is infeasible alone.", conflict.summary(), each::toString);
                alone++;
            } else {
                assertTrue(conflict.summary().startsWith("Each block is feasible, but"), each::toString);
            }
        }
        assertTrue(alone >= 20 && alone <= CASES.size() - 20, alone + " cases had an infeasible block");
    }

    @Test
    void namesTheScarceResourceAndWritesTheConstraints() {
        Model model = Farms.builder()
                .rowLimits(Farms.NORTH, 9, 10)
                .columnBounds(Farms.RICE, 4, POSITIVE_INFINITY)
                .build();
        Conflict conflict = Conflict.find(model, Farms.solve(model), AMPLE);
        Constraints algebra = new Constraints(model, number -> Integer.toString((int) number));
        assertEquals("Each block is feasible, but together they need more “water” than there is.", conflict.summary());
        assertEquals(List.of("wheat + 2 rice ≤ 16", "wheat ≥ 9"), algebra.ofRows(conflict.rows()));
        assertEquals(
                List.of("rice ≥ 4"),
                conflict.bounds().stream().map(algebra::ofBound).toList());
    }

    @Test
    void limitsThatCrossAreAConflictByThemselves() {
        List<Member> both = List.of(new Member(1, Side.LOWER), new Member(1, Side.UPPER));
        Model column = Farms.builder().columnBounds(Farms.RICE, 2, 1).build();
        Model row = Farms.builder().rowLimits(Farms.NORTH, 2, 1).build();
        assertEquals(
                new Conflict(List.of(), both, true, "The bounds of “rice” in block 2 cross."),
                Conflict.find(column, Farms.solve(column), AMPLE));
        assertEquals(
                new Conflict(both, List.of(), true, "Block 1 is infeasible alone."),
                Conflict.find(row, Farms.solve(row), AMPLE));
    }

    private static Conflict proveIrreducible(Case each, Result result) {
        Model model = each.model();
        Conflict conflict = Conflict.find(model, result, AMPLE);
        assertTrue(conflict.irreducible(), each::toString);
        assertEquals(Status.INFEASIBLE, statusOf(model, conflict.rows(), conflict.bounds()), each::toString);
        for (Member row : conflict.rows()) {
            Status rest = statusOf(model, without(conflict.rows(), row), conflict.bounds());
            assertEquals(Status.OPTIMAL, rest, () -> each + " without the row " + row);
        }
        for (Member bound : conflict.bounds()) {
            Status rest = statusOf(model, conflict.rows(), without(conflict.bounds(), bound));
            assertEquals(Status.OPTIMAL, rest, () -> each + " without the bound " + bound);
        }
        return conflict;
    }

    /** Keeps both limits of each row, as a reader of the rows' names would. */
    private static Status statusOf(Model model, List<Member> rows, List<Member> bounds) {
        ModelBuilder kept = model.toBuilder();
        for (int row = 0; row < model.rowCount(); row++) {
            if (!rows.contains(new Member(row, Side.LOWER)) && !rows.contains(new Member(row, Side.UPPER))) {
                kept.rowLimits(row, NEGATIVE_INFINITY, POSITIVE_INFINITY);
            }
        }
        for (int column = 0; column < model.columnCount(); column++) {
            kept.cost(column, 0)
                    .columnBounds(
                            column,
                            bounds.contains(new Member(column, Side.LOWER))
                                    ? model.columnLower(column)
                                    : NEGATIVE_INFINITY,
                            bounds.contains(new Member(column, Side.UPPER))
                                    ? model.columnUpper(column)
                                    : POSITIVE_INFINITY);
        }
        return RandomModels.resolve(kept.build()).status();
    }

    private static List<Member> without(List<Member> members, Member one) {
        return members.stream().filter(member -> !member.equals(one)).toList();
    }

    private static int size(Conflict conflict) {
        return conflict.rows().size() + conflict.bounds().size();
    }
}
