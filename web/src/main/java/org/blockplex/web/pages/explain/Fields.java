package org.blockplex.web.pages.explain;

import static j2html.TagCreator.datalist;
import static j2html.TagCreator.each;
import static j2html.TagCreator.input;
import static j2html.TagCreator.option;
import static j2html.TagCreator.select;

import j2html.tags.DomContent;
import j2html.tags.specialized.InputTag;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.structure.Decomposition;
import org.blockplex.web.components.Parts;
import org.blockplex.web.view.Knob;
import org.blockplex.web.view.ResultView;

/** The fields that both what-if forms use to name a number of the model. */
final class Fields {
    private static final String NAMES = "whatif-names";
    private static final int SUGGESTED = 100;

    private Fields() {}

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
        return Parts.field(
                "Row or column", text(field, value).attr("list", NAMES).withCondRequired(required));
    }

    static InputTag text(String field, String value) {
        return input().withType("text")
                .withName(field)
                .withValue(value)
                .attr("autocomplete", "off")
                .attr("spellcheck", "false");
    }

    /** Some names for {@link #name} to suggest, the linking rows first. Any other can be typed. */
    static DomContent suggestions(ResultView view) {
        Model model = view.model();
        Stream<String> rows = IntStream.range(0, model.rowCount())
                .boxed()
                .sorted(Comparator.comparing(row -> view.decomposition().blockOfRow(row) != Decomposition.LINKING))
                .limit(SUGGESTED)
                .map(model::rowName);
        Stream<String> columns =
                IntStream.range(0, Math.min(SUGGESTED, model.columnCount())).mapToObj(model::columnName);
        return datalist(each(Stream.concat(rows, columns).distinct().toList(), name -> option().withValue(name)))
                .withId(NAMES);
    }
}
