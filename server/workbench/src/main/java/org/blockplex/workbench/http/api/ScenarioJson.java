package org.blockplex.workbench.http.api;

import static java.util.Objects.requireNonNullElse;
import static org.blockplex.workbench.refusal.Refusal.Kind.INVALID;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.blockplex.workbench.json.JsonOutput;
import org.blockplex.workbench.json.Words;
import org.blockplex.workbench.library.Adjustment;
import org.blockplex.workbench.library.CaseOutcome;
import org.blockplex.workbench.library.NamedNumber;
import org.blockplex.workbench.library.Quantity;

/** The JSON that variants, studies and forms share. */
final class ScenarioJson {
    private ScenarioJson() {}

    /** The body's field {@code changes}. */
    static List<Adjustment> adjustments(JsonBody body) {
        return body.objects("changes", "set", "of", "in", "to", "plus", "percent").stream()
                .map(ScenarioJson::adjustment)
                .toList();
    }

    static NamedNumber number(JsonBody item) {
        String quantity = item.text("set");
        String name = item.text("of");
        if (quantity == null || name == null) {
            throw INVALID.because("A number of the model is named by the fields 'set' and 'of'.");
        }
        return new NamedNumber(Quantity.named(quantity), name, requireNonNullElse(item.text("in"), ""));
    }

    static void outcome(JsonOutput json, CaseOutcome outcome, List<String> watch) throws IOException {
        json.field("status", outcome.status());
        json.field("objective", outcome.objective());
        json.beginObject("watched");
        for (int place = 0; place < watch.size(); place++) {
            json.optional(watch.get(place), outcome.watched().get(place));
        }
        json.end();
    }

    private static Adjustment adjustment(JsonBody change) {
        List<Adjustment.Way> ways = Stream.of(Adjustment.Way.values())
                .filter(way -> change.has(Words.of(way)))
                .toList();
        if (change.text("set") == null || change.text("of") == null || ways.size() != 1) {
            throw INVALID.because(
                    "A change needs the fields 'set', 'of' and 'to', or in place of 'to' one of 'plus' and 'percent'.");
        }
        return new Adjustment(
                number(change),
                ways.getFirst(),
                requireNonNullElse(change.number(Words.of(ways.getFirst())), Double.NaN));
    }
}
