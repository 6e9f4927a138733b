package org.blockplex.web.pages.problem;

import static j2html.TagCreator.*;
import static j2html.TagCreator.button;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.input;
import static j2html.TagCreator.p;
import static j2html.TagCreator.text;
import static j2html.TagCreator.textarea;

import j2html.tags.DomContent;
import org.blockplex.web.components.Layout;
import org.blockplex.web.components.Links;
import org.blockplex.web.components.Parts;
import org.blockplex.web.matrix.MatrixViewer;
import org.blockplex.web.pages.model.Downloads;
import org.blockplex.web.view.ProblemView;
import org.blockplex.web.wording.Words;

/** A problem: its matrix beside the solve form, then its solves, its versions and its blocks. */
public final class ProblemPage {
    private ProblemPage() {}

    public static String render(ProblemView view) {
        String path = Links.problem(view.problem().id());
        return Layout.page(
                view.problem().name(),
                Links.LIBRARY,
                heading(view, path),
                Parts.when(!view.notes().isBlank(), () -> p(view.notes()).withClass("notes")),
                Parts.refusal(view.refusal()),
                Parts.notices(view.notices()),
                div(
                                Parts.panel(
                                        Words.structure(view.decomposition()),
                                        new MatrixViewer(view.model(), view.decomposition(), path).render()),
                                SolveForm.render(view))
                        .withClass("main-and-side"),
                Parts.when(
                        !view.history().isEmpty(), () -> History.section(view).render()),
                Parts.when(
                        view.versions().size() > 1,
                        () -> VersionsSection.of(view).render()),
                BlocksSection.of(view).render(),
                view.team() == null ? Parts.nothing() : TeamParts.activity(view.team()));
    }

    private static DomContent heading(ProblemView view, String path) {
        return Layout.heading(
                Layout.trail(null),
                view.problem().name(),
                each(
                        text((view.versions().size() > 1
                                        ? "Version " + view.latest().number() + " · "
                                        : "") + Words.sense(view.model()) + " · " + Words.size(view.model())
                                + " · saved "),
                        Parts.moment(view.latest().createdAt()),
                        view.team() == null
                                ? Parts.nothing()
                                : each(text(" · "), Parts.access(view.team().access())),
                        Parts.tags(view.tags())),
                Parts.linkButton("Read the model", Links.algebra(path)),
                Parts.linkButton("Edit the model", Links.editor(view.problem().id()))
                        .withData("edits", ""),
                Parts.menu("Rename", editForm(view, path)),
                view.team() == null ? Parts.nothing() : TeamParts.accessMenu(view.team(), path),
                Downloads.menu(view.problem(), view.latest()),
                Parts.post(path + "/delete", button("Delete")));
    }

    private static DomContent editForm(ProblemView view, String path) {
        DomContent name = input().withType("text")
                .withName("name")
                .withValue(view.problem().name())
                .withMaxlength("200")
                .isRequired();
        DomContent notes =
                textarea(view.notes()).withName("notes").withRows("5").withMaxlength("15000");
        return Parts.post(
                        path + "/edit",
                        Parts.field("Name", name),
                        Parts.field("Notes", notes),
                        Parts.field(
                                "Tags, with commas between them",
                                input().withType("text").withName("tags").withValue(String.join(", ", view.tags()))),
                        Parts.primaryButton("Save"))
                .withClass("stack");
    }
}
