package org.blockplex.web.pages.study;

import static j2html.TagCreator.datalist;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.fieldset;
import static j2html.TagCreator.legend;
import static j2html.TagCreator.option;
import static j2html.TagCreator.span;
import static j2html.TagCreator.strong;
import static j2html.TagCreator.text;

import j2html.tags.DomContent;
import java.util.Locale;
import java.util.stream.IntStream;
import org.blockplex.web.components.Layout;
import org.blockplex.web.components.Links;
import org.blockplex.web.components.Parts;
import org.blockplex.web.pages.explain.Fields;
import org.blockplex.web.view.BaseView;
import org.blockplex.web.view.CaseView;
import org.blockplex.web.view.SolveSummary;
import org.blockplex.web.view.WhatIfView;
import org.blockplex.web.wording.Numbers;

/** What the pages that go on from a solve have in common. */
final class BasePage {
    private static final String COLUMNS = "watch-names";
    private static final int WATCH_FIELDS = 4;

    private BasePage() {}

    static String render(BaseView base, String title, DomContent... content) {
        return Layout.page(
                base.problem().name() + ": " + title.toLowerCase(Locale.ROOT),
                Links.LIBRARY,
                Layout.heading(
                        Layout.trail(base.problem()),
                        title,
                        from(base.solve()),
                        Parts.linkButton(
                                "Back to the result", Links.solve(base.solve().id()))),
                Parts.refusal(base.refusal()),
                each(content),
                Fields.suggestions(base.model(), base.blocks(), base.inputs()),
                datalist(each(Fields.columns(base.model()), name -> option().withValue(name)))
                        .withId(COLUMNS));
    }

    static DomContent from(SolveSummary solve) {
        Double objective = solve.objective();
        return each(
                text("From "),
                strong(Parts.name(solve.subject(solve.version() > 1))),
                text(" · " + solve.label() + (objective == null ? "" : " · " + Numbers.objective(objective))));
    }

    /** The fields that name one number, and others beside them. */
    static DomContent line(BaseView base, boolean required, DomContent... others) {
        return div(Fields.number(base.model(), !base.inputs().isEmpty(), WhatIfView.Line.EMPTY, required), each(others))
                .withClass("fields");
    }

    static DomContent watchFields(String title) {
        return fieldset(
                legend(title),
                div().with(IntStream.rangeClosed(1, WATCH_FIELDS)
                                .mapToObj(place -> div(Fields.text("watch", "")
                                                .attr("list", COLUMNS)
                                                .withPlaceholder(place == 1 ? "A name, or a pattern with *" : "")
                                                .attr("aria-label", title + ", " + place))
                                        .withClass("field")))
                        .withClass("fields"));
    }

    static DomContent submit(String nameTitle, String action) {
        return div(Parts.field(nameTitle, Fields.text("title", "").withMaxlength("200")), Parts.primaryButton(action))
                .withClass("inline");
    }

    static DomContent badge(CaseView result) {
        return span(result.label())
                .withClasses(
                        "badge",
                        result.isRelaxed() && result.hasPlan()
                                ? "quiet"
                                : result.outcome().mood());
    }

    static String value(double number) {
        return Double.isNaN(number) ? Numbers.NONE : Numbers.value(number);
    }
}
