package org.blockplex.solver;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.blockplex.solver.ExactOracle.Answer;
import org.blockplex.solver.format.FormatException;
import org.blockplex.solver.format.ModelReader;
import org.blockplex.solver.format.ReadLimits;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.model.ModelBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExtremeNumbersTest {
    @Test
    void everyMethodAgreesWithAnExactSolver() {
        Seeds.each(400, seed -> {
            Model model = ExtremeModels.of(seed);
            Answer right = ExactOracle.solve(model);
            for (Method method : Method.values()) {
                Result result = Solver.solve(model, Options.defaults().withMethod(method));
                if (right.status() != Status.INFEASIBLE || !isForgiven(result)) {
                    assertAnswer(right, result);
                }
            }
        });
    }

    @Test
    void soItDoesOnHundredsOfSuchBlocksInOneModel() {
        Seeds.each(2, seed -> {
            Random random = new Random(seed);
            List<Model> parts = new ArrayList<>();
            double sum = 0;
            while (parts.size() < 150) {
                Model part = ExtremeModels.of(random.nextLong());
                Answer right = ExactOracle.solve(part);
                if (right.status() == Status.OPTIMAL && Math.abs(right.objective()) < 1e4) {
                    parts.add(part);
                    sum += right.objective();
                }
            }
            for (Method method : List.of(Method.AUTO, Method.PAPER, Method.SPARSE, Method.BARRIER)) {
                assertAnswer(
                        new Answer(Status.OPTIMAL, sum),
                        Solver.solve(
                                ExtremeModels.joined(parts), Options.defaults().withMethod(method)));
            }
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            max: 3 a; r: 5 a + b <= 2; s: b - 3 a >= -1; b <= 1e13;                               | OPTIMAL    | 1.125
            min: a; r: 4e9 a + 4e9 b >= 8000000001; a <= 1; b <= 1;                                 | INFEASIBLE | 0
            min: c; r: a - c <= -2; s: b + 1e7 c = 0; t: 1e7 b - a <= 0; free b;                    | OPTIMAL    | 2
            max: c; r: a - c <= -2; s: b + 1e7 c = 0; t: 1e9 b - a <= 0; free b;                    | UNBOUNDED  | 0
            min: 7e8 b; r: b = 5e8 a; s: 6e8 b >= -1; t: a + c <= 0; b >= -4; c >= -2;              | OPTIMAL    | 0
            max: 3 a - 3 b; r: 7 a - 7 b <= 1; s: a >= 1e15;                                        | OPTIMAL    | 0.42857142857
            max: 1e-11 a + b; r: a - 1e12 c <= 0; b <= 1; c <= 1;                                   | OPTIMAL    | 11
            min: a; r: 1e-10 a >= 3e-10;                                                            | OPTIMAL    | 3
            min: a; r: a >= 2e-9; s: a <= 1e-9;                                                     | INFEASIBLE | 0
            max: a + b; r: 0.1 a + 0.2 b = 0.3; s: 1e9 a >= 1e9; t: b >= 1;                         | OPTIMAL    | 2
            """)
    void typedNumbersGetTheRightVerdict(String text, Status status, double objective) throws Exception {
        for (Method method : Method.values()) {
            assertAnswer(
                    new Answer(status, objective),
                    Solver.solve(read(text), Options.defaults().withMethod(method)));
        }
    }

    @Test
    void aVerdictInFractionsSaysSo() throws Exception {
        Result result = Solver.solve(read("max: 3 a - 3 b; r: 7 a - 7 b <= 1; s: a >= 1e15;"));
        assertTrue(result.isExact());
        assertTrue(result.strategy().toString().contains("in exact fractions"));
        assertEquals(1, result.activities()[0]);
        assertFalse(Solver.solve(read("max: a; r: a + b <= 2;")).isExact());
    }

    @Test
    void thirdsThatWereRoundedDoNotMakeAModelInfeasible() throws Exception {
        Result result = Solver.solve(
                read("min: a; r: 0.333333333 a + 0.333333333 b + 0.333333333 c >= 1; a <= 1; b <= 1; c <= 1;"));
        assertEquals(Status.OPTIMAL, result.status());
        assertFalse(result.isExact());
        assertTrue(isForgiven(result));
    }

    @Test
    void aNetworkWithTinyCostsAndHugeCapacitiesHasOneOptimumUnderEveryMethod() {
        Seeds.each(2, seed -> {
            Model network = network(new Random(seed));
            Result first = Solver.solve(network);
            assertEquals(Status.OPTIMAL, first.status(), first.strategy()::toString);
            for (Method method : List.of(Method.PAPER, Method.SPARSE, Method.BARRIER)) {
                assertAnswer(
                        new Answer(Status.OPTIMAL, first.objective().orElseThrow()),
                        Solver.solve(network, Options.defaults().withMethod(method)));
            }
        });
    }

    @Test
    void aBoundOf1e20IsInfiniteInJavaToo() {
        ModelBuilder builder = Model.builder();
        builder.addColumn("far", -1, 0, 1e20);
        Result result = Solver.solve(builder.build());
        assertEquals(Status.UNBOUNDED, result.status());
        assertEquals(List.of("A bound or limit of 1e20 or more counts as infinite: far (1e20)."), result.notices());
    }

    @Test
    void riskyNumbersAreNamedWithARemedy() throws Exception {
        assertEquals(List.of(), NumberRisks.of(read("max: 300 a + 0.5 b; r: 0.01 a + 900 b <= 2e6;")));
        String said = String.join(
                " ",
                NumberRisks.of(
                        read("min: 2 a + 3e10 fine; open: a - 5e9 b <= 0; r: a + fine >= 4; b <= 1; a <= 1e12;")));
        for (String part : List.of(
                "1 to 5e9 in the rows",
                "2 to 3e10 in the objective",
                "open (5e9)",
                "fine (3e10)",
                "a (1e12)",
                "big M")) {
            assertTrue(said.contains(part), said);
        }
    }

    /** A ring that can carry anything, and random short cuts. */
    private static Model network(Random random) {
        int nodes = 300;
        ModelBuilder builder = Model.builder();
        for (int node = 0; node < nodes; node += 2) {
            double amount = Math.rint(Math.pow(10, 11 * random.nextDouble())) / 10;
            builder.addRow("source" + node, NEGATIVE_INFINITY, amount);
            builder.addRow("sink" + node, -amount, -amount);
        }
        for (int arc = 0; arc < 4 * nodes; arc++) {
            int from = arc % nodes;
            int to = (from + 1 + (arc < nodes ? 0 : random.nextInt(nodes - 1))) % nodes;
            double capacity = arc < nodes ? POSITIVE_INFINITY : 1e12 * random.nextDouble();
            int column = builder.addColumn("arc" + arc, Math.pow(10, -10 * random.nextDouble()), 0, capacity);
            builder.addEntry(from, column, 1).addEntry(to, column, -1);
        }
        return builder.build();
    }

    private static boolean isForgiven(Result result) {
        return result.strategy().toString().contains("the rounding of its numbers explains");
    }

    private static void assertAnswer(Answer right, Result result) {
        assertEquals(right.status(), result.status(), () -> result.method() + " " + result.error() + result.strategy());
        if (right.status() == Status.OPTIMAL) {
            assertEquals(
                    right.objective(),
                    result.objective().orElseThrow(),
                    1e-7 * Math.max(1, Math.abs(right.objective())),
                    () -> result.method() + " " + result.strategy());
        }
    }

    private static Model read(String text) throws FormatException {
        return ModelReader.read(text.getBytes(StandardCharsets.UTF_8), "typed", ReadLimits.defaults())
                .model();
    }
}
