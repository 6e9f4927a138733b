package org.blockplex.web.pages.library;

import static j2html.TagCreator.*;
import static j2html.TagCreator.button;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.input;
import static j2html.TagCreator.li;
import static j2html.TagCreator.p;
import static j2html.TagCreator.span;

import j2html.tags.DomContent;
import org.blockplex.web.components.Links;
import org.blockplex.web.components.Parts;
import org.blockplex.web.examples.Example;
import org.blockplex.web.examples.Examples;

/** The three ways into the library: a file, pasted text, or an example. {@code upload.js} sends the first two. */
final class AddModel {
    private static final String SAMPLE = """
            Maximize
             profit: 3 wheat + 2 barley
            Subject To
             land:  wheat + barley <= 40
             water: 2 wheat + barley <= 60
            End""";

    private AddModel() {}

    static DomContent dropZone() {
        return div(
                        div(
                                p("Drop a model here").withClass("invitation"),
                                Parts.hint(
                                        "MPS, LP or the three files of SMPS, plain or compressed. Add a .dec file to give your own blocks.")),
                        label(
                                        text("Choose a file"),
                                        input().withType("file")
                                                .withClass("spoken")
                                                .isMultiple())
                                .withClass("button primary"),
                        feedback(),
                        sampling(),
                        noscript(Parts.refusal("Adding a model needs JavaScript. Allow it for this site.")))
                .withId("drop");
    }

    /** Shown when a model turns out to have too many scenarios. */
    private static DomContent sampling() {
        return form(
                        Parts.field(
                                "Scenarios to draw",
                                input().withType("number")
                                        .withName("scenarios")
                                        .withMin("1")
                                        .withValue("100")
                                        .isRequired()),
                        Parts.field(
                                "Seed",
                                input().withType("number").withName("seed").withValue("1")),
                        Parts.primaryButton("Add a sample"))
                .withClasses("inline", "sampling")
                .isHidden();
    }

    static DomContent editor() {
        DomContent text = textarea()
                .withName("text")
                .withPlaceholder(SAMPLE)
                .attr("aria-label", "The model’s text")
                .attr("wrap", "off")
                .attr("spellcheck", "false")
                .isRequired();
        DomContent name = input().withType("text").withName("name").withPlaceholder("Pasted model");
        return Parts.disclosure(
                "Paste a model",
                form(
                                div(div().withClass("bad-line").isHidden(), text)
                                        .withClass("editor"),
                                feedback(),
                                div(Parts.field("Name", name), Parts.primaryButton("Add to the library"))
                                        .withClass("inline"))
                        .withId("paste")
                        .withMethod("post")
                        .withClass("stack"));
    }

    static DomContent examples() {
        return ul(each(Examples.all(), AddModel::example)).withClass("examples");
    }

    private static DomContent example(Example example) {
        return li(Parts.post(
                Links.example(example.key()),
                example.thumbnail().render(),
                div(button(example.title()), p(example.story()))));
    }

    private static DomContent feedback() {
        return div(
                        div(progress().attr("aria-label", "Upload"), span().attr("role", "status"))
                                .withClass("sending")
                                .isHidden(),
                        p().withClass("refusal").attr("role", "alert").isHidden())
                .withClass("feedback");
    }
}
