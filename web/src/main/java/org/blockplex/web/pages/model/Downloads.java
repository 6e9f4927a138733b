package org.blockplex.web.pages.model;

import static j2html.TagCreator.a;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.text;

import j2html.tags.DomContent;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.blockplex.web.components.Links;
import org.blockplex.web.components.Parts;
import org.blockplex.web.view.ProblemRef;
import org.blockplex.web.view.VersionSummary;

/** A version's files as they came, and its model in other formats. */
public final class Downloads {
    private Downloads() {}

    public static DomContent menu(ProblemRef problem, VersionSummary version) {
        UnaryOperator<String> address =
                file -> "/api" + Links.problem(problem.id()) + "/" + file + "?version=" + version.number();
        List<String> data = version.dataNames();
        return Parts.menu(
                "Download",
                div(
                                a(text("The original, "), Parts.name(version.fileName()))
                                        .withHref(address.apply("original")),
                                each(
                                        IntStream.range(0, data.size()).boxed().toList(),
                                        place -> a(text("Its data, "), Parts.name(data.get(place)))
                                                .withHref(address.apply("data/" + place))),
                                a("The model as MPS").withHref(address.apply("model.mps")),
                                a("The model as LP").withHref(address.apply("model.lp")),
                                a("The blocks as a .dec file").withHref(address.apply("model.dec")))
                        .withClass("choices"));
    }
}
