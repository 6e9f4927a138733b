package org.blockplex.web.pages.model;

import static j2html.TagCreator.button;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.form;
import static j2html.TagCreator.input;
import static j2html.TagCreator.link;
import static j2html.TagCreator.noscript;
import static j2html.TagCreator.p;
import static j2html.TagCreator.script;
import static j2html.TagCreator.span;
import static j2html.TagCreator.text;
import static j2html.TagCreator.textarea;

import j2html.tags.DomContent;
import java.util.List;
import org.blockplex.web.components.DropZone;
import org.blockplex.web.components.Layout;
import org.blockplex.web.components.Links;
import org.blockplex.web.components.Parts;
import org.blockplex.web.components.WebJars;
import org.blockplex.web.view.EditorView;
import org.blockplex.web.view.EditorView.Text;
import org.blockplex.web.view.ProblemRef;

/** A model's text with its data beside it. {@code editor.js} puts an editor in place of each text area, and checks and saves. */
public final class EditorPage {
    private static final String ACE = WebJars.folder("ace-builds");

    private static final String SAMPLE = """
            Maximize
             profit: 3 wheat + 2 barley
            Subject To
             land:  wheat + barley <= 40
             water: 2 wheat + barley <= 60
            End""";

    private EditorPage() {}

    public static String render(EditorView view) {
        ProblemRef problem = view.problem();
        String title = problem == null ? "Write a model" : "Edit the model";
        DomContent byline = problem == null
                ? text("In the LP format, MPS or MathProg, or as a textbook prints it.")
                : each(
                        text("From version "),
                        span(Integer.toString(view.version())).withId("base"),
                        text(". Each save is a new version, and the earlier ones are kept."));
        return Layout.page(
                problem == null ? title : problem.name() + ": edit",
                Links.LIBRARY,
                Layout.heading(Layout.trail(problem), title, byline),
                Parts.notices(view.remark().isEmpty() ? List.of() : List.of(view.remark())),
                Parts.when(!view.files().isEmpty(), () -> editor(view)),
                problem == null ? Parts.nothing() : DropZone.forVersion(problem, view.version()));
    }

    private static DomContent editor(EditorView view) {
        ProblemRef problem = view.problem();
        List<Text> data = view.files().size() > 1
                ? view.files().subList(1, view.files().size())
                : List.of(new Text("data.dat", ""));
        DomContent restored = div(
                        span("Your unsaved text is back."),
                        button("Discard it").withType("button").withData("discard", ""))
                .withClass("banner restored")
                .isHidden();
        DomContent offered = div(
                        span(),
                        button("Open it").withType("button").withData("open", ""),
                        button("Discard it").withType("button").withData("discard", ""))
                .withClass("banner offered")
                .isHidden();
        DomContent controls = div(
                        Parts.when(
                                problem == null,
                                () -> Parts.field(
                                        "Name",
                                        input().withType("text")
                                                .withName("name")
                                                .withMaxlength("200")
                                                .withPlaceholder("My model"))),
                        p("Ctrl+S saves, Ctrl+Enter solves, and Esc leaves the editor.")
                                .withClass("hint"),
                        button("Cancel")
                                .withType("button")
                                .withData("cancel", "")
                                .isHidden(),
                        button("Save").withValue("save"),
                        Parts.primaryButton("Save and solve").withValue("solve"))
                .withClass("editor-controls");
        return form(
                        link().withRel("stylesheet").withHref(ACE + "css/ace.css"),
                        script().withSrc(ACE + "src-min-noconflict/ace.js"),
                        restored,
                        offered,
                        div(
                                        pane("The model’s text", view.files().get(0), SAMPLE),
                                        div(each(
                                                        data,
                                                        file -> pane(
                                                                "The data in " + file.fileName(),
                                                                file,
                                                                "Data, if the model has none of its own")))
                                                .withClass("data-panes")
                                                .withCondHidden(!view.isMathProg()))
                                .withClass("panes"),
                        p().withClass("checked").attr("role", "status"),
                        controls,
                        noscript(Parts.refusal("The editor needs JavaScript. Allow it for this site.")))
                .withId("editor")
                .withMethod("post")
                .withClass("card")
                .withData("problem", problem == null ? "" : problem.id())
                .withData("version", Integer.toString(view.version()))
                .withData("latest", Integer.toString(view.latestVersion()));
    }

    private static DomContent pane(String description, Text file, String placeholder) {
        // A browser drops the first line break of a text area.
        return div(
                        p(Parts.name(file.fileName())).withClass("eyebrow"),
                        textarea("\n" + file.content())
                                .withPlaceholder(placeholder)
                                .attr("aria-label", description))
                .withClass("pane")
                .withData("file", file.fileName());
    }
}
