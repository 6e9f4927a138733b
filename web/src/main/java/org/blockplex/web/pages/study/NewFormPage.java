package org.blockplex.web.pages.study;

import static j2html.TagCreator.div;
import static j2html.TagCreator.each;

import j2html.tags.DomContent;
import java.util.List;
import java.util.stream.IntStream;
import org.blockplex.web.components.Links;
import org.blockplex.web.components.Parts;
import org.blockplex.web.components.Sharing;
import org.blockplex.web.pages.explain.Fields;
import org.blockplex.web.view.BaseView;
import org.blockplex.web.view.ShareLink;

/** A solve's forms, and the making of another. */
public final class NewFormPage {
    private static final int LINES = 8;

    /** A form that is handed over. */
    public record Made(String title, ShareLink link) {}

    private NewFormPage() {}

    public static String render(BaseView base, List<Made> forms) {
        String path = Links.forms(base.solve().id());
        String shows =
                "It shows its labels and ranges, the objective and the chosen variables, and nothing else of the model.";
        return BasePage.render(
                base,
                "Forms",
                each(forms, made -> Sharing.banner(path, made.link(), made.title(), shows)),
                Parts.panel(
                        "Make a form to hand over",
                        Parts.post(
                                        path,
                                        Parts.hint(
                                                "Anyone with its link can set these numbers within their ranges, solve, and see the plan beside this one."
                                                        + " They need no login, and nothing that they do is stored."),
                                        line(base, true),
                                        Parts.disclosure(
                                                "More numbers",
                                                div().with(IntStream.range(1, LINES)
                                                                .mapToObj(_ -> line(base, false)))
                                                        .withClass("stack")),
                                        BasePage.watchFields("Variables to show"),
                                        BasePage.submit("Title of the form", "Make the link"))
                                .withClass("stack")));
    }

    private static DomContent line(BaseView base, boolean required) {
        return BasePage.line(
                base,
                required,
                Parts.field("Label", Fields.text("label", "").withMaxlength("200")),
                Parts.field("Least", Fields.text("min", "").withCondRequired(required)),
                Parts.field("Most", Fields.text("max", "").withCondRequired(required)));
    }
}
