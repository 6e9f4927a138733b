package org.blockplex.solver.format.nl;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.model.Vertex;

/**
 * What an {@code .nl} file held. The model has all of its constraints and variables, in its order.
 *
 * @param options those of the header, which a solution file repeats
 * @param guesses the initial values, by column name
 * @param basis from the suffix {@code sstatus}
 */
public record NlFile(
        Model model, List<String> notices, List<String> options, Map<String, Double> guesses, Optional<Vertex> basis) {}
