package org.blockplex.solver.verify;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.blockplex.solver.model.Model;
import org.blockplex.solver.model.ModelBuilder;
import org.blockplex.solver.program.Program;
import org.blockplex.solver.simplex.Outcome;
import org.blockplex.solver.structure.Decomposition;
import org.junit.jupiter.api.Test;

/** Minimise −x − 2y over x, y ≥ 0, with limits on x + y and on y − x. */
class VerifierTest {
    @Test
    void onlyTheOptimumWithItsDualsPasses() {
        Verifier verifier = verifier(NEGATIVE_INFINITY, 4, 2);
        assertTrue(optimal(verifier, new double[] {1, 3}, new double[] {-1.5, -0.5}));
        assertFalse(optimal(verifier, new double[] {1, 3.001}, new double[] {-1.5, -0.5}), "infeasible point");
        assertFalse(optimal(verifier, new double[] {2, 2}, new double[] {-1.5, -0.5}), "feasible but worse");
        assertFalse(optimal(verifier, new double[] {4, 0}, new double[] {-1, 0}), "no gap but a wrong sign");
        assertFalse(optimal(verifier, new double[] {NaN, 3}, new double[] {-1.5, -0.5}));
        assertFalse(optimal(verifier, new double[] {1, 3}, new double[] {NaN, -0.5}));
    }

    @Test
    void onlyATrueFarkasVectorPasses() {
        assertTrue(infeasible(verifier(NEGATIVE_INFINITY, -1, 2), -1, 0));
        assertFalse(infeasible(verifier(NEGATIVE_INFINITY, 0, 2), -1, 0), "no margin");
        assertFalse(infeasible(verifier(NEGATIVE_INFINITY, -1, 2), 0, 0));
        assertFalse(infeasible(verifier(NEGATIVE_INFINITY, -1, 2), NaN, 0));
        assertFalse(infeasible(verifier(5, POSITIVE_INFINITY, 2), 1, 0), "the columns can grow");
    }

    @Test
    void onlyAnImprovingRayFromAFeasiblePointPasses() {
        Verifier verifier = verifier(1, POSITIVE_INFINITY, 2);
        assertTrue(unbounded(verifier, new double[] {1, 0}, new double[] {1, 1}));
        assertFalse(unbounded(verifier, new double[] {0, 0}, new double[] {1, 1}), "infeasible point");
        assertFalse(unbounded(verifier, new double[] {1, 0}, new double[] {1, 1.000001}), "meets a limit far out");
        assertFalse(unbounded(verifier, new double[] {1, 0}, new double[] {0, 0}));
    }

    private static boolean optimal(Verifier verifier, double[] x, double[] y) {
        return verifier.optimum(x, y).prove(Outcome.OPTIMAL);
    }

    private static boolean infeasible(Verifier verifier, double... y) {
        return verifier.farkas(y).prove(Outcome.INFEASIBLE);
    }

    private static boolean unbounded(Verifier verifier, double[] x, double[] ray) {
        return verifier.ray(x, ray).prove(Outcome.UNBOUNDED);
    }

    private static Verifier verifier(double leastSum, double mostSum, double mostDifference) {
        ModelBuilder builder = Model.builder();
        int sum = builder.addRow("sum", leastSum, mostSum);
        int difference = builder.addRow("difference", NEGATIVE_INFINITY, mostDifference);
        int x = builder.addColumn("x", -1, 0, POSITIVE_INFINITY);
        int y = builder.addColumn("y", -2, 0, POSITIVE_INFINITY);
        builder.addEntry(sum, x, 1)
                .addEntry(sum, y, 1)
                .addEntry(difference, x, -1)
                .addEntry(difference, y, 1);
        Model model = builder.build();
        return new Verifier(Program.of(model, Decomposition.singleBlock(model)));
    }
}
