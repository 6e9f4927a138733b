package org.blockplex.modelling;

import java.util.List;
import java.util.Optional;
import org.blockplex.modelling.translation.Translation;
import org.blockplex.solver.format.DecFile;
import org.blockplex.solver.format.ModelFile;
import org.blockplex.solver.format.Scenarios;
import org.blockplex.solver.model.Model;

/**
 * What a user's files held, in whichever language.
 *
 * @param dec the decomposition that came in the same archive
 * @param translation present unless the solver read the file itself
 */
public record ReadModel(
        Model model,
        List<String> notices,
        Optional<DecFile> dec,
        Optional<Scenarios> scenarios,
        Optional<Translation> translation) {
    public static ReadModel of(ModelFile file) {
        return new ReadModel(file.model(), file.notices(), file.dec(), file.scenarios(), Optional.empty());
    }

    public static ReadModel of(Translation translation) {
        return new ReadModel(
                translation.model(),
                translation.notices(),
                Optional.empty(),
                Optional.empty(),
                Optional.of(translation));
    }
}
