package org.blockplex.solver.linalg;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.blockplex.solver.Seeds;
import org.junit.jupiter.api.Test;

class ComponentOrderTest {
    private static final int NODES = 40;

    /** Copies of one random tree, whose nodes lie among each other. */
    private static Pattern forest(int copies, long seed) {
        Random random = new Random(seed);
        int[] parent = IntStream.range(0, NODES)
                .map(node -> node == 0 ? -1 : random.nextInt(node))
                .toArray();
        Pattern.Builder builder = new Pattern.Builder(copies * NODES);
        for (int node = 0; node < copies * NODES; node++) {
            for (int other = 0; other < NODES; other++) {
                if (parent[other] == node / copies || parent[node / copies] == other) {
                    builder.add(other * copies + node % copies);
                }
            }
            builder.endList();
        }
        return builder.build();
    }

    @Test
    void aForestIsOrderedWithoutFill() {
        Seeds.each(20, seed -> {
            EliminationTree tree = EliminationTree.of(forest(7, seed), new Meter(() -> {}));

            assertArrayEquals(
                    IntStream.range(0, 7 * NODES).toArray(),
                    Arrays.stream(tree.nodes).sorted().toArray());
            assertEquals(7 * (2 * NODES - 1), tree.entries());
        });
    }

    @Test
    void partsOfOnePatternAreOrderedOnce() {
        Meter shared = new Meter(() -> {});
        Meter apart = new Meter(() -> {});

        ComponentOrder.of(forest(50, 1), shared);
        MinimumFill.order(forest(50, 1), apart);

        assertTrue(2 * shared.operations < apart.operations, () -> shared.operations + " against " + apart.operations);
    }
}
