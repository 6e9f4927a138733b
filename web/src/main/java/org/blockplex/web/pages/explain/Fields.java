package org.blockplex.web.pages.explain;

import static j2html.TagCreator.datalist;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.input;
import static j2html.TagCreator.option;
import static j2html.TagCreator.select;

import j2html.tags.DomContent;
import j2html.tags.specialized.InputTag;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blockplex.modelling.translation.Input;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.structure.Decomposition;
import org.blockplex.web.components.Parts;
import org.blockplex.web.view.Knob;
import org.blockplex.web.view.WhatIfView;

/** The fields in which the what-if forms name a number of the model. */
public final class Fields {
    private static final String NAMES = "whatif-names";
    private static final int SUGGESTED = 100;

    private Fields() {}

    /** The kind of number, its name, and a row that shows only for a coefficient. */
    public static DomContent number(Model model, boolean hasInputs, WhatIfView.Line line, boolean required) {
        return each(
                knob(model, "set", Knob.among(List.of(Knob.values()), hasInputs), line.knob()),
                name("name", line.name(), required),
                div(Parts.field("In the row", text("row", line.row()))).withClass("in-row"));
    }

    static DomContent knob(Model model, String field, List<Knob> offered, String chosen) {
        return Parts.field(
                "Number",
                select(each(
                                offered,
                                knob -> option(knob.label(model))
                                        .withValue(knob.word())
                                        .withCondSelected(knob.word().equals(chosen))))
                        .withName(field));
    }

    static DomContent name(String field, String value, boolean required) {
        return Parts.field("Its name", text(field, value).attr("list", NAMES).withCondRequired(required));
    }

    public static InputTag text(String field, String value) {
        return input().withType("text")
                .withName(field)
                .withValue(value)
                .attr("autocomplete", "off")
                .attr("spellcheck", "false");
    }

    /** Some names for {@link #name} to suggest: inputs, and then the linking rows first. Any other can be typed. */
    public static DomContent suggestions(Model model, Decomposition blocks, List<Input> inputs) {
        Stream<String> rows = IntStream.range(0, model.rowCount())
                .boxed()
                .sorted(Comparator.comparing(row -> blocks.blockOfRow(row) != Decomposition.LINKING))
                .limit(SUGGESTED)
                .map(model::rowName);
        return datalist(
                        each(
                                fewOfEach(inputs, Input::name),
                                input -> option(input.label()).withValue(input.name())),
                        each(
                                Stream.concat(rows, columns(model).stream())
                                        .distinct()
                                        .toList(),
                                name -> option().withValue(name)))
                .withId(NAMES);
    }

    public static List<String> columns(Model model) {
        return fewOfEach(
                IntStream.range(0, model.columnCount())
                        .mapToObj(model::columnName)
                        .toList(),
                name -> name);
    }

    /** A large family, such as {@code demand[…]}, does not crowd out those after it. */
    private static <T> List<T> fewOfEach(List<T> items, Function<T, String> name) {
        Map<String, Integer> taken = new HashMap<>();
        List<T> few = new ArrayList<>();
        for (T item : items) {
            String family = name.apply(item).substring(0, name.apply(item).indexOf('[') + 1);
            if (few.size() < 2 * SUGGESTED
                    && taken.merge(family, 1, Integer::sum) <= (family.isEmpty() ? SUGGESTED : SUGGESTED / 5)) {
                few.add(item);
            }
        }
        return few;
    }
}
