package org.blockplex.web.pages.result;

import static j2html.TagCreator.a;
import static j2html.TagCreator.details;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.summary;

import j2html.tags.DomContent;
import j2html.tags.specialized.DetailsTag;
import java.util.function.Supplier;
import org.blockplex.web.view.Parameters;
import org.blockplex.web.view.ResultView;

/** A section's summary in view, with the rest one click away. The rest is fetched then, which keeps the page light. */
final class Summarised {
    private Summarised() {}

    static DomContent render(
            ResultView view, String section, DomContent inView, String title, Supplier<DomContent> rest) {
        String part = section + "-rest";
        String address = Parameters.address(view.solve().path(), "open", section);
        boolean open = view.insights().isOpen(section);
        DetailsTag details = details(
                        summary(title),
                        div(open ? rest.get() : a("Show it").withHref(address + "#" + section))
                                .withId(part)
                                .withClass("flow"))
                .withClass("rest")
                .withCondOpen(open);
        if (!open) {
            details.attr("hx-get", address)
                    .attr("hx-trigger", "toggle once")
                    .attr("hx-target", "#" + part)
                    .attr("hx-select", "#" + part)
                    .attr("hx-swap", "outerHTML");
        }
        return each(div(inView).withClass("card"), details);
    }
}
