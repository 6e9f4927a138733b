package org.blockplex.web.pages.explain;

import static j2html.TagCreator.a;
import static j2html.TagCreator.details;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.small;
import static j2html.TagCreator.strong;
import static j2html.TagCreator.summary;

import j2html.tags.DomContent;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.blockplex.web.components.Links;
import org.blockplex.web.components.Parts;
import org.blockplex.web.components.Section;
import org.blockplex.web.view.Knob;
import org.blockplex.web.view.ResultView;
import org.blockplex.web.view.WhatIfView.Changes;
import org.blockplex.web.view.WhatIfView.Line;

/** The owner's forms that solve a changed model and plot the optimum. */
public final class WhatIfSection {
    private static final int LINES = 6;

    private WhatIfSection() {}

    public static Optional<Section> of(ResultView view) {

        if (!view.solve().owner() || !(view.result().status().isVerdict() || view.hasPlan())) {
            return Optional.empty();
        }
        return Optional.of(new Section(
                "whatif",
                "What if",
                () -> each(
                        ways(view),
                        changes(view),
                        Parts.when(view.hasPlan(), () -> CurveCard.render(view)),
                        Fields.suggestions(view.model(), view.decomposition(), List.of()))));
    }

    private static DomContent ways(ResultView view) {
        String id = view.solve().summary().id();
        return div(
                        Parts.when(
                                view.hasInputs(),
                                () -> way(
                                        "Change inputs",
                                        Links.inputs(id),
                                        "Your own data, such as a price or a cell, and which of them matter most.")),
                        way(
                                "Run a study",
                                Links.newStudy(id),
                                "Many scenarios in one table: a sweep, or a list of your own."),
                        way(
                                "Hand over a form",
                                Links.forms(id),
                                "A page on which a colleague changes a few numbers, and solves."))
                .withClass("ways");
    }

    private static DomContent way(String title, String address, String meaning) {
        return a(strong(title), small(meaning)).withHref(address).withClass("card");
    }

    private static DomContent changes(ResultView view) {
        Changes changes = view.insights().changes();
        List<DomContent> lines = IntStream.range(0, LINES)
                .mapToObj(line -> line(
                        view, line < changes.lines().size() ? changes.lines().get(line) : Line.EMPTY, line == 0))
                .toList();
        DomContent further = details(
                        summary("More changes at once"),
                        div().with(lines.subList(1, LINES)).withClass("stack"))
                .withCondOpen(changes.lines().size() > 1);
        String hint = "A name such as demand_* changes all that match. A new value is a number such as 5 or -5;"
                + " a change such as +5, +-5 (five less), +10% or -10%; or"
                + " “none” to lift a limit. The scenario starts from this "
                + (view.isSearch() ? "plan if that is still feasible" : "basis")
                + ", and this result stays as it is.";
        return Parts.card(
                        "Change the model and solve again",
                        Parts.refusal(changes.refusal()),
                        Parts.post(
                                        view.solve().path() + "/variants",
                                        lines.get(0),
                                        further,
                                        Parts.hint(hint),
                                        div(
                                                        Parts.field(
                                                                "Name of the scenario",
                                                                Fields.text("scenario", changes.scenario())
                                                                        .withMaxlength("200")),
                                                        Parts.primaryButton("Solve the scenario"))
                                                .withClass("inline"))
                                .withClass("stack"))
                .withId("whatif-changes");
    }

    private static DomContent line(ResultView view, Line line, boolean required) {
        return div(
                        Fields.number(
                                view.model(),
                                view.hasInputs(),
                                line.knob().isEmpty() ? new Line(Knob.RHS.word(), "", "", "") : line,
                                required),
                        Parts.field(
                                "New value", Fields.text("value", line.value()).withCondRequired(required)))
                .withClass("fields");
    }
}
