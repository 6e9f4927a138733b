package org.blockplex.web.pages.study;

import static j2html.TagCreator.a;
import static j2html.TagCreator.button;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.p;
import static j2html.TagCreator.span;
import static j2html.TagCreator.text;

import j2html.TagCreator;
import j2html.tags.DomContent;
import j2html.tags.specialized.DivTag;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.blockplex.web.components.Layout;
import org.blockplex.web.components.Links;
import org.blockplex.web.components.Parts;
import org.blockplex.web.components.Sharing;
import org.blockplex.web.components.Swap;
import org.blockplex.web.pages.explain.Fields;
import org.blockplex.web.view.CaseView;
import org.blockplex.web.view.Outcome;
import org.blockplex.web.view.ProblemRef;
import org.blockplex.web.view.ShareLink;
import org.blockplex.web.view.StudySummary;
import org.blockplex.web.view.StudyView;
import org.blockplex.web.wording.Numbers;

/** A study's chart and table. While it runs, they fetch themselves again. */
public final class StudyPage {
    static final Swap BODY = new Swap("study");

    private static final String SHOWS =
            "It shows the problem’s name, and each case’s changes, objective and watched values.";

    private StudyPage() {}

    public static String render(StudyView view) {
        StudySummary study = view.study();
        StudyView.Query query = view.query();
        DivTag body = div(progress(view), StudyChart.render(view), StudyTable.render(view))
                .withId(BODY.part())
                .withClass("flow");
        if (study.isPending()) {
            BODY.poll(body, view.address(query.sort(), query.descending(), query.page()));
        }
        DomContent export = Parts.menu(
                "Export",
                div(
                                a("CSV").withHref(view.path() + "/exports/study.csv"),
                                a("Excel workbook").withHref(view.path() + "/exports/study.xlsx"))
                        .withClass("choices"));
        if (!view.owner()) {
            return Layout.visitorPage(
                    study.name(),
                    Layout.heading(
                            Parts.nothing(),
                            study.name(),
                            each(
                                    text("A shared study of "),
                                    Parts.name(view.problem().name())),
                            export),
                    body);
        }
        ShareLink link = view.link();
        return Layout.page(
                study.name(),
                Links.LIBRARY,
                Layout.heading(
                        Layout.trail(view.problem()),
                        study.name(),
                        BasePage.from(view.base()),
                        Parts.linkButton(
                                "Open the base", Links.solve(view.base().id())),
                        export,
                        Parts.when(
                                link == null,
                                () -> Parts.menu(
                                        "Share",
                                        Parts.post(
                                                        view.path() + "/share",
                                                        Parts.hint(SHOWS),
                                                        Parts.primaryButton("Make the link"))
                                                .withClass("stack"))),
                        manage(view)),
                link == null ? Parts.nothing() : Sharing.banner(view.path(), link, "Shared", SHOWS),
                body);
    }

    /** Stands in for the comparison of two cases while they are solved in full. */
    public static String renderOpening(ProblemRef problem, StudySummary study) {
        return Layout.page(
                study.name(),
                Links.LIBRARY,
                Layout.heading(
                        Layout.trail(problem),
                        study.name(),
                        Parts.nothing(),
                        Parts.linkButton("Back to the study", Links.study(study.id()))),
                p("The two cases are being solved in full. Their comparison opens by itself.")
                        .withClass("empty")
                        .attr("role", "status"));
    }

    private static DomContent manage(StudyView view) {
        DomContent name =
                Fields.text("name", view.study().name()).withMaxlength("200").isRequired();
        return Parts.menu(
                "Manage",
                div(
                                Parts.post(
                                                view.path() + "/rename",
                                                Parts.field("Name in the history", name),
                                                button("Rename"))
                                        .withClass("inline"),
                                Parts.post(view.path() + "/delete", button("Move to the bin")))
                        .withClass("stack"));
    }

    private static DomContent progress(StudyView view) {
        StudySummary study = view.study();
        String tally = view.rows().stream()
                .map(StudyView.Row::result)
                .filter(result -> !result.outcome().isPending() && result.outcome() != Outcome.CANCELLED)
                .collect(Collectors.groupingBy(CaseView::label, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(entry -> entry.getKey() + ": " + Numbers.count(entry.getValue()))
                .collect(Collectors.joining(" · "));
        return div(
                        span(study.label()).withClasses("badge", study.mood()).attr("role", "status"),
                        span(tally).withClass("quiet"),
                        Parts.when(
                                study.isPending(),
                                () -> TagCreator.progress()
                                        .attr("value", study.done())
                                        .attr("max", study.total())
                                        .attr("aria-label", "Cases solved")),
                        Parts.when(
                                study.isPending() && view.owner(),
                                () -> Parts.post(view.path() + "/cancel", button("Cancel"))))
                .withClass("study-progress");
    }
}
