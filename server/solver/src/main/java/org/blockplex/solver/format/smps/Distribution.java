package org.blockplex.solver.format.smps;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a stoch file says: either factors that are independent of each other, or scenarios one by one. */
final class Distribution {
    /** A probability, and the values that then hold. */
    record Outcome(double probability, Map<Cell, Double> values) {}

    /** A path that leaves its parent's, or the core's, at a stage. Its outcome has only what differs. */
    record Scenario(String name, @Nullable Scenario parent, int branch, Outcome outcome) {}

    /** Each INDEP entry and each block, with its outcomes. */
    final Map<Object, List<Outcome>> factors = new LinkedHashMap<>();

    final Map<String, Scenario> scenarios = new LinkedHashMap<>();
    /** The line of the first section. */
    int line = 1;

    BigInteger scenarioCount() {
        return factors.values().stream()
                .map(outcomes -> BigInteger.valueOf(outcomes.size()))
                .reduce(BigInteger.valueOf(Math.max(1, scenarios.size())), BigInteger::multiply);
    }

    /** The probabilities of all scenarios together. */
    double total() {
        double product = scenarios.isEmpty()
                ? 1
                : sum(scenarios.values().stream().map(Scenario::outcome).toList());
        for (List<Outcome> outcomes : factors.values()) {
            product *= sum(outcomes);
        }
        return product;
    }

    static double sum(List<Outcome> outcomes) {
        return outcomes.stream().mapToDouble(Outcome::probability).sum();
    }
}
