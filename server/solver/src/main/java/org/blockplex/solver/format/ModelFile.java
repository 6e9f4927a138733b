package org.blockplex.solver.format;

import java.util.List;
import java.util.Optional;
import org.blockplex.solver.model.Model;

/**
 * What a model file held.
 *
 * @param notices sentences on all that was assumed, relaxed or ignored, to be shown with every result
 * @param dec the decomposition that came in the same archive
 * @param scenarios the tree of a stochastic model
 */
public record ModelFile(
        Model model, Format format, List<String> notices, Optional<DecFile> dec, Optional<Scenarios> scenarios) {
    public ModelFile {
        notices = List.copyOf(notices);
    }

    public ModelFile(Model model, Format format, List<String> notices, Optional<DecFile> dec) {
        this(model, format, notices, dec, Optional.empty());
    }
}
