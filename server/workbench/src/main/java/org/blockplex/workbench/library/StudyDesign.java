package org.blockplex.workbench.library;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.blockplex.workbench.codec.JsonCodec;
import org.blockplex.workbench.json.JsonOutput;
import org.blockplex.workbench.json.Words;

/**
 * What a study asks, beside its cases.
 *
 * @param axes a sweep's one or two; the last varies fastest
 * @param watch the names of the columns whose values are kept
 * @param timeLimit of each case, in seconds
 */
public record StudyDesign(Kind kind, List<Axis> axes, List<String> watch, double timeLimit) {
    public enum Kind {
        LIST,
        SWEEP,
        /** The cases come in pairs: an input lowered, and then raised. */
        TORNADO
    }

    public record Axis(NamedNumber number, Adjustment.Way way, List<Double> amounts) {
        public List<Adjustment> steps() {
            return amounts.stream()
                    .map(amount -> new Adjustment(number, way, amount))
                    .toList();
        }
    }

    String write() {
        return JsonOutput.text(json -> {
            json.field("kind", kind);
            json.objects("axes", axes, (item, axis) -> {
                axis.number.write(item);
                item.field("way", axis.way);
                item.numbers("amounts", axis.amounts);
            });
            json.texts("watch", watch);
            json.field("timeLimit", timeLimit);
        });
    }

    static StudyDesign read(String text) {
        JsonNode json = JsonCodec.parse(text);
        return new StudyDesign(
                Words.parse(Kind.class, json.path("kind").asText()),
                JsonCodec.list(
                        json.path("axes"),
                        axis -> new Axis(
                                NamedNumber.read(axis),
                                Words.parse(
                                        Adjustment.Way.class, axis.path("way").asText()),
                                JsonCodec.list(axis.path("amounts"), JsonNode::asDouble))),
                JsonCodec.list(json.path("watch"), JsonNode::asText),
                json.path("timeLimit").asDouble());
    }
}
