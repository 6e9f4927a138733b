package org.blockplex.workbench.study;

import static org.blockplex.workbench.refusal.Refusal.Kind.INVALID;
import static org.blockplex.workbench.refusal.Refusal.Kind.TOO_LARGE;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.blockplex.modelling.translation.Input;
import org.blockplex.modelling.translation.InputChange;
import org.blockplex.modelling.translation.InputRefusal;
import org.blockplex.modelling.translation.Translation;
import org.blockplex.modelling.translation.TranslationLimits;
import org.blockplex.solver.format.FormatException;
import org.blockplex.solver.naming.Names;
import org.blockplex.workbench.library.Adjustment;

/** Turns what a user asks of inputs, such as "every {@code demand[*]} up 10%", into their new values. Each request sees those before it. */
public final class InputWhatIf {
    private static final long MOST_VISITS = 2_000_000;

    private final Translation source;
    private final Map<String, InputChange> changes = new LinkedHashMap<>();
    private long visits;

    public InputWhatIf(Translation source) {
        this.source = source;
    }

    public static List<Input> find(Translation source, String name) {
        try {
            return source.inputs(name);
        } catch (InputRefusal e) {
            throw INVALID.because(e.getMessage(), e);
        }
    }

    /** Those whose names or labels hold the text. */
    public static List<Input> search(Translation source, String text) {
        try {
            List<Input> all = source.inputs();
            return IntStream.concat(
                            new Names(all.size(), index -> all.get(index).name()).search(text),
                            new Names(all.size(), index -> all.get(index).label()).search(text))
                    .sorted()
                    .distinct()
                    .mapToObj(all::get)
                    .toList();
        } catch (InputRefusal e) {
            throw INVALID.because(e.getMessage(), e);
        }
    }

    /** Changes every match. */
    public void set(Adjustment request) {
        List<Input> found = find(source, request.number().of());
        visits += found.size();
        if (visits > MOST_VISITS) {
            throw INVALID.because(
                    "The changes of a scenario can go over two million inputs in all. Use fewer or narrower patterns.");
        }
        for (Input input : found) {
            InputChange earlier = changes.get(input.name());
            double value = request.appliedTo(earlier == null ? input.value() : earlier.to());
            if (!Double.isFinite(value)) {
                throw INVALID.because("The new value of “" + input.name() + "” is too large for a number.");
            }
            // A pattern's matches that keep their values, as zeros do under a percentage, would only swell the list.
            if (value != input.value() || earlier != null || changes.isEmpty()) {
                changes.put(input.name(), new InputChange(input, value));
            }
        }
    }

    /** The model generated again. */
    public Translation generate(TranslationLimits limits) {
        try {
            return source.withFurther(List.copyOf(changes.values()), limits);
        } catch (FormatException e) {
            throw (e.tooLarge() ? TOO_LARGE : INVALID)
                    .because("With these inputs the model cannot be generated. " + e.getMessage(), e);
        }
    }
}
