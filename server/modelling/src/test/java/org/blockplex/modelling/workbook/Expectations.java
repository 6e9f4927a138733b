package org.blockplex.modelling.workbook;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.blockplex.modelling.translation.Translation;
import org.blockplex.solver.Solver;
import org.blockplex.solver.model.Model;

/** Assertions that several of the workbook tests make. */
final class Expectations {
    private Expectations() {}

    static void assertMentions(String text, String... parts) {
        for (String part : parts) {
            assertTrue(text.contains(part), () -> "\"" + part + "\" is missing from: " + text);
        }
    }

    /** @param expected the costs and then the constant, with spaces between */
    static void assertObjective(String expected, Model model) {
        double[] read = IntStream.rangeClosed(0, model.columnCount())
                .mapToDouble(column -> column < model.columnCount() ? model.cost(column) : model.offset())
                .toArray();
        assertArrayEquals(
                Arrays.stream(expected.split(" +"))
                        .mapToDouble(Double::parseDouble)
                        .toArray(),
                read,
                1e-9,
                () -> Arrays.toString(read));
    }

    static double optimum(Translation translation) {
        return Solver.solve(translation.model()).objective().orElseThrow();
    }
}
