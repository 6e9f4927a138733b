package org.blockplex.workbench.http.pages;

import static org.blockplex.workbench.refusal.Refusal.Kind.INVALID;

import io.javalin.http.Context;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blockplex.web.view.Parameters;
import org.blockplex.web.view.WhatIfView.Line;
import org.blockplex.workbench.library.Adjustment;
import org.blockplex.workbench.library.NamedNumber;
import org.blockplex.workbench.library.Quantity;
import org.blockplex.workbench.refusal.Refusal;

/** The fields of the what-if forms. */
final class WhatIfFields {
    private static final String NEW_VALUE = "New value";

    private WhatIfFields() {}

    /** The lines that are filled in, from a form's body or from an {@link #address}. */
    static List<Line> lines(Function<String, List<String>> fields) {
        List<String> knobs = fields.apply("set");
        List<String> names = fields.apply("name");
        List<String> rows = fields.apply("row");
        List<String> values = fields.apply("value");
        return IntStream.range(0, knobs.size())
                .mapToObj(line -> new Line(knobs.get(line), entry(names, line), entry(rows, line), entry(values, line)))
                .filter(line -> !line.name().isEmpty() || !line.value().isEmpty())
                .toList();
    }

    /** The page with these lines in its form. */
    static String address(String path, String scenario, List<Line> lines) {
        return Parameters.address(
                Parameters.address(path, "scenario", scenario),
                lines.stream()
                        // A space keeps an empty field in its place.
                        .flatMap(line -> Stream.of(
                                "set",
                                line.knob(),
                                "name",
                                line.name() + " ",
                                "row",
                                line.row() + " ",
                                "value",
                                line.value() + " "))
                        .toArray(String[]::new));
    }

    static List<Adjustment> adjustments(List<Line> lines) {
        List<Adjustment> adjustments = new ArrayList<>();
        for (Line line : lines) {
            try {
                if (line.name().isEmpty() || line.value().isEmpty()) {
                    throw INVALID.because(
                            "The field “" + (line.value().isEmpty() ? NEW_VALUE : "Its name") + "” is empty.");
                }
                adjustments.add(
                        Adjustment.parse(number(line.knob(), line.name(), line.row()), line.value(), NEW_VALUE));
            } catch (Refusal refusal) {
                throw Adjustment.numbered(refusal, adjustments.size(), lines.size());
            }
        }
        return adjustments;
    }

    /** The lines of a form that name a number, each with its other fields. */
    static <T> List<T> named(Context request, BiFunction<NamedNumber, UnaryOperator<String>, T> reader) {
        return IntStream.range(0, request.formParams("set").size())
                .<UnaryOperator<String>>mapToObj(line -> field -> entry(request.formParams(field), line))
                .filter(field -> !field.apply("name").isEmpty())
                .map(field -> reader.apply(number(field.apply("set"), field.apply("name"), field.apply("row")), field))
                .toList();
    }

    static List<String> watch(Context request) {
        return request.formParams("watch").stream()
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /** The row's field is hidden for all but a coefficient. */
    private static NamedNumber number(String knob, String name, String row) {
        Quantity quantity = Quantity.named(knob);
        return new NamedNumber(quantity, name, quantity == Quantity.COEFFICIENT ? row : "");
    }

    private static String entry(List<String> values, int index) {
        return index < values.size() ? values.get(index).strip() : "";
    }
}
