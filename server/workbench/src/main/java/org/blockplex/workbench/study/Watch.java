package org.blockplex.workbench.study;

import static org.blockplex.workbench.refusal.Refusal.Kind.INVALID;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.naming.Names;
import org.blockplex.workbench.library.NamedNumber;
import org.blockplex.workbench.library.Quantity;
import org.blockplex.workbench.refusal.Refusal;

/** The columns whose values a study or a form shows. */
final class Watch {
    private static final int MOST = 50;

    private Watch() {}

    /** The names that match any of these names or patterns, each once. */
    static List<String> of(Model model, List<String> patterns) {
        if (patterns.size() > MOST) {
            throw tooMany();
        }
        Set<String> watched = new LinkedHashSet<>();
        for (String pattern : patterns) {
            int[] found = Names.ofColumns(model).matching(new NamedNumber(Quantity.COST, pattern, "").of());
            if (found.length == 0) {
                throw INVALID.because("The model has no variable “" + pattern + "” to watch."
                        + Names.ofColumns(model).didYouMean(pattern));
            }
            IntStream.of(found).limit(MOST + 1).mapToObj(model::columnName).forEach(watched::add);
        }
        if (watched.size() > MOST) {
            throw tooMany();
        }
        return List.copyOf(watched);
    }

    private static Refusal tooMany() {
        return INVALID.because("At most " + MOST + " variables can be watched. Use fewer names, or narrower patterns.");
    }
}
