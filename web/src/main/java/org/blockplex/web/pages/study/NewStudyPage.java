package org.blockplex.web.pages.study;

import static j2html.TagCreator.input;
import static j2html.TagCreator.textarea;

import j2html.tags.DomContent;
import org.blockplex.solver.model.Model;
import org.blockplex.web.components.Links;
import org.blockplex.web.components.Parts;
import org.blockplex.web.pages.explain.Fields;
import org.blockplex.web.view.BaseView;

/** The two ways to set up a study: a sweep, and a table of scenarios. */
public final class NewStudyPage {
    private static final String WATCH = "Variables to watch";

    private NewStudyPage() {}

    public static String render(BaseView base) {
        String path = Links.newStudy(base.solve().id());
        return BasePage.render(
                base,
                "New study",
                Parts.panel(
                                "Sweep one or two numbers",
                                Parts.post(
                                                path,
                                                Parts.hidden("kind", "sweep"),
                                                axis(base, true),
                                                Parts.disclosure("A second number, for a heat map", axis(base, false)),
                                                Parts.hint(
                                                        "The ends are values, or changes such as -20% and +20%, which also suit a pattern. A study has up to 2,000 cases."),
                                                BasePage.watchFields(WATCH),
                                                BasePage.submit("Name of the study", "Run the sweep"))
                                        .withClass("stack"))
                        .withId("sweep"),
                Parts.panel(
                                "A list of scenarios",
                                Parts.post(
                                                path,
                                                Parts.hidden("kind", "list"),
                                                Parts.field(
                                                        "Type a table, or paste it from a spreadsheet",
                                                        textarea()
                                                                .withName("table")
                                                                .withRows("6")
                                                                .withPlaceholder(example(base))
                                                                .attr("spellcheck", "false")),
                                                Parts.field(
                                                        "Or choose a CSV or XLSX file",
                                                        input().withType("file").withName("file")),
                                                Parts.hint(
                                                        "The first column holds the scenarios’ names. Every other heading names an input, or a number such as"
                                                                + " “rhs NAME” or “cost NAME”. A cell holds a new value, a change such as +10%, or nothing."
                                                                + " Spreadsheets drop a leading plus sign, so there type '+10%, with an apostrophe."),
                                                BasePage.watchFields(WATCH),
                                                BasePage.submit("Name of the study", "Run the list"))
                                        .withEnctype("multipart/form-data")
                                        .withClass("stack"))
                        .withId("list"));
    }

    private static DomContent axis(BaseView base, boolean required) {
        return BasePage.line(
                base,
                required,
                Parts.field("From", Fields.text("from", "").withCondRequired(required)),
                Parts.field("To", Fields.text("to", "").withCondRequired(required)),
                Parts.field(
                        "Values",
                        input().withType("number")
                                .withName("count")
                                .withValue("11")
                                .withMin("2")
                                .withMax("2000")));
    }

    private static String example(BaseView base) {
        Model model = base.model();
        String heading = !base.inputs().isEmpty()
                ? base.inputs().getLast().name()
                : model.rowCount() > 0 ? "rhs " + model.rowName(0) : "cost *";
        return "Scenario; " + heading + "\nLean year; -10%\nGood year; +10%";
    }
}
