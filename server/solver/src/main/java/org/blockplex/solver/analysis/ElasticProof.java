package org.blockplex.solver.analysis;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.blockplex.solver.Options;
import org.blockplex.solver.Result;
import org.blockplex.solver.Solver;
import org.blockplex.solver.Status;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.model.ModelBuilder;
import org.blockplex.solver.program.Tolerances;

/**
 * Turns a proof with several basic terms into one with a single dependence, by one solve: minimise t, where the basic
 * terms' limits are each stretched by t. The limits with a price are nonbasic, and so independent over (x, t). Without t
 * they then have one dependence alone, and the prices are its weights.
 */
final class ElasticProof {
    private ElasticProof() {}

    /** Empty if the solve does not end, or finds a stretch that could be rounding. */
    static Optional<Proof> from(Proof proof, Variables whole, Options options) {
        Subsystem system = new Subsystem(whole, proof.limits());
        Variables own = new Variables(system.model);
        int[] numberOf = new int[whole.count()];
        IntStream.range(0, own.count()).forEach(variable -> numberOf[system.original(variable)] = variable);

        ModelBuilder builder = system.model.toBuilder();
        int stretch = builder.addColumn("stretch", 1, NEGATIVE_INFINITY, POSITIVE_INFINITY);
        List<Integer> boundOfAddedRow = new ArrayList<>();
        for (Proof.Term term : proof.terms()) {
            if (term.basic()) {
                int variable = numberOf[term.limit().variable()];
                int row = own.isRow(variable) ? own.rowOf(variable) : moveBoundToRow(builder, own, variable);
                builder.addEntry(row, stretch, term.limit().side() == Side.LOWER ? 1 : -1);
                if (!own.isRow(variable)) {
                    boundOfAddedRow.add(term.limit().variable());
                }
            }
        }
        Model elastic = builder.build();
        Result result = Solver.solve(elastic, options);
        if (result.status() != Status.OPTIMAL || result.objective().orElseThrow() <= Tolerances.CLEAR_WEIGHT) {
            return Optional.empty();
        }
        // The stretch is free, so it gives no term; the rows' numbers come after it.
        return Optional.of(Proof.ofPrices(elastic, result, variable -> {
            int before = variable < stretch ? variable : variable - 1;
            return before < own.count() ? system.original(before) : boundOfAddedRow.get(before - own.count());
        }));
    }

    private static int moveBoundToRow(ModelBuilder builder, Variables own, int column) {
        int row = builder.addRow("bound", own.lower(column), own.upper(column));
        builder.columnBounds(column, NEGATIVE_INFINITY, POSITIVE_INFINITY).addEntry(row, column, 1);
        return row;
    }
}
