package org.blockplex.workbench.library;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.blockplex.workbench.codec.JsonCodec;
import org.blockplex.workbench.json.JsonOutput;

/**
 * All that a form shows. It holds the base's figures itself, so that showing it loads no model.
 *
 * @param watch the names of the columns whose values it shows
 */
public record FormDesign(String title, List<Field> fields, List<String> watch, CaseOutcome base) {
    /** A number that may be set within a range, and its value in the base. */
    public record Field(NamedNumber number, String label, double min, double max, double base) {}

    String write() {
        return JsonOutput.text(json -> {
            json.field("title", title);
            json.objects("fields", fields, (item, field) -> {
                field.number.write(item);
                item.field("label", field.label);
                item.field("min", field.min);
                item.field("max", field.max);
                item.field("base", field.base);
            });
            json.texts("watch", watch);
            json.beginObject("base");
            base.write(json);
            json.end();
        });
    }

    static FormDesign read(String text) {
        JsonNode json = JsonCodec.parse(text);
        return new FormDesign(
                json.path("title").asText(),
                JsonCodec.list(
                        json.path("fields"),
                        field -> new Field(
                                NamedNumber.read(field),
                                field.path("label").asText(),
                                field.path("min").asDouble(),
                                field.path("max").asDouble(),
                                field.path("base").asDouble())),
                JsonCodec.list(json.path("watch"), JsonNode::asText),
                CaseOutcome.read(json.path("base")));
    }
}
