package org.blockplex.modelling.translation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.blockplex.solver.format.FormatException;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.revision.Edit;
import org.blockplex.solver.revision.ModelDifference;

/**
 * Finds the inputs behind changes that were made to generated rows and columns, so that a report can show a new limit in
 * its own cell. Each input that has an old number's value is given a nearby value of its own, as a dye, and the model is
 * generated again: where a dye shows, its input is the source.
 */
public final class InputTrace {
    private static final double DYE_STEP = 0x1p-36;

    private record Place(Edit.Kind kind, String name, String row) {
        static Place of(Edit edit) {
            return new Place(edit.kind(), edit.name(), edit.row());
        }
    }

    private final Translation source;
    private final TranslationLimits limits;
    private final Map<Place, Edit> wanted = new HashMap<>();

    private InputTrace(Translation source, Model solved, TranslationLimits limits) {
        this.source = source;
        this.limits = limits;
        ScenarioChanges.edits(source.model(), solved).forEach(edit -> wanted.put(Place.of(edit), edit));
    }

    /** The source with those inputs changed that bring its model nearer to the solved one, and nowhere farther. */
    public static Translation towards(Model solved, Translation source, TranslationLimits limits) {
        try {
            return new InputTrace(source, solved, limits).run();
        } catch (FormatException | InputRefusal dyeIsRefused) {
            return source;
        }
    }

    private Translation run() throws FormatException {
        Map<Double, Input> dyes = dyes();
        if (dyes.isEmpty()) {
            return source;
        }
        List<InputChange> dyed = new ArrayList<>();
        dyes.forEach((dye, input) -> dyed.add(new InputChange(input, dye)));
        List<InputChange> found = sources(dyes, source.withFurther(dyed, limits).model());
        if (found.isEmpty()) {
            return source;
        }
        Translation nearer = source.withFurther(found, limits);
        return movesOnlyAsWanted(nearer.model()) ? nearer : source;
    }

    private Map<Double, Input> dyes() {
        Set<Double> old =
                wanted.values().stream().map(edit -> Math.abs(edit.before())).collect(Collectors.toSet());
        Map<Double, Input> dyes = new LinkedHashMap<>();
        for (Input input : old.isEmpty() ? List.<Input>of() : source.inputs()) {
            if (old.contains(Math.abs(input.value()))) {
                dyes.put(input.value() + (dyes.size() + 1) * DYE_STEP * Math.max(1, Math.abs(input.value())), input);
            }
        }
        return dyes;
    }

    /** An input qualifies if all the numbers that show its dye are to get the same new value. */
    private List<InputChange> sources(Map<Double, Input> dyes, Model dyed) {
        Map<Input, Double> values = new LinkedHashMap<>();
        for (Edit shown : ScenarioChanges.edits(source.model(), dyed)) {
            int sign = dyes.containsKey(shown.after()) ? 1 : -1;
            Input input = dyes.get(sign * shown.after());
            if (input != null) {
                Edit edit = wanted.get(Place.of(shown));
                values.merge(
                        input,
                        edit == null ? Double.NaN : sign * edit.after(),
                        (one, other) -> one.equals(other) ? one : Double.NaN);
            }
        }
        return values.entrySet().stream()
                .filter(entry -> Double.isFinite(entry.getValue()))
                .map(entry -> new InputChange(entry.getKey(), entry.getValue()))
                .toList();
    }

    private boolean movesOnlyAsWanted(Model nearer) {
        return ModelDifference.haveSameShape(source.model(), nearer)
                && ScenarioChanges.edits(source.model(), nearer).stream()
                        .allMatch(edit -> edit.equals(wanted.get(Place.of(edit))));
    }
}
