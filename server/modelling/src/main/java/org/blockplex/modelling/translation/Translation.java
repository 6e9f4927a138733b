package org.blockplex.modelling.translation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.blockplex.solver.Result;
import org.blockplex.solver.format.FormatException;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.structure.Candidate;

/** A model made from a source that says more than its matrix. The same source always gives the same model. */
public interface Translation {
    Model model();

    /** Sentences on all that was assumed, relaxed or ignored. */
    List<String> notices();

    /** The useful decompositions that the source suggests, with named blocks, cheapest first. Computed when asked for. */
    default List<Candidate> blockCandidates() {
        return List.of();
    }

    default IntegerDefaults integerDefaults() {
        return IntegerDefaults.NONE;
    }

    /** For each family of rows or columns named as in {@code ship[Riga,3]}, the names of the sets that index it. */
    default Map<String, List<String>> indexSets() {
        return Map.of();
    }

    /** The inputs that the model depends on, with their present values. Computed when asked for. */
    List<Input> inputs();

    /**
     * The input with this name, or those that match it as a pattern; at least one.
     *
     * @throws InputRefusal if there is none
     */
    List<Input> inputs(String name);

    /** The inputs that are not as in the file. */
    List<InputChange> changes();

    /** The file translated again, with just these inputs changed. Any number of threads may call it at once. */
    Translation with(List<InputChange> changes, TranslationLimits limits) throws FormatException;

    /** The same, with these changes on top of its own. */
    default Translation withFurther(List<InputChange> further, TranslationLimits limits) throws FormatException {
        Map<String, InputChange> all = new LinkedHashMap<>();
        for (InputChange change :
                Stream.concat(changes().stream(), further.stream()).toList()) {
            all.merge(change.name(), change, (first, later) -> new InputChange(first.input(), later.to()));
        }
        return with(List.copyOf(all.values()), limits);
    }

    /** What the source makes of a result of {@link #model()}, whatever its status. */
    default Report report(Result result, Runnable checkpoint) {
        return report(model(), result, checkpoint);
    }

    /**
     * The same for a result of that model with some numbers changed. The report lists those.
     *
     * @param checkpoint is run every few milliseconds of work, and may throw to abandon it
     */
    Report report(Model solved, Result result, Runnable checkpoint);
}
