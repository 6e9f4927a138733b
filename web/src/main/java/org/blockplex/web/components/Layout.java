package org.blockplex.web.components;

import static j2html.TagCreator.*;
import static j2html.TagCreator.a;
import static j2html.TagCreator.button;
import static j2html.TagCreator.cite;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.footer;
import static j2html.TagCreator.link;
import static j2html.TagCreator.p;
import static j2html.TagCreator.script;
import static j2html.TagCreator.span;
import static j2html.TagCreator.text;

import j2html.tags.DomContent;
import java.util.List;
import org.blockplex.web.view.ProblemRef;
import org.jspecify.annotations.Nullable;

/** The frame around every page. */
public final class Layout {
    private static final List<String> STYLES = List.of(
            "base",
            "controls",
            "components",
            "charts",
            "library",
            "problem",
            "result",
            "steps",
            "explain",
            "study",
            "model",
            "print");
    private static final String UPLOT = WebJars.folder("uplot") + "dist/";
    private static final String HTMX = WebJars.folder("htmx.org") + "dist/htmx.min.js";

    /** No inline style, no evaluated code and no copies of pages in the browser's storage. */
    private static final String HTMX_CONFIG = """
            {"includeIndicatorStyles":false,"allowEval":false,"allowScriptTags":false,"attributesToSettle":[],\
            "historyCacheSize":0,"refreshOnHistoryMiss":true}""";

    private Layout() {}

    /**
     * A page of the workbench.
     *
     * @param place the address of the navigation's entry that the page belongs under
     */
    public static String page(String title, String place, DomContent... content) {
        DomContent navigation = nav(
                        entry("Library", Links.LIBRARY, place),
                        entry("Shared", Links.SHARES, place),
                        entry("Method", Links.METHOD, place))
                .attr("aria-label", "Main");
        return frame(title, each(a(brand()).withHref(Links.LIBRARY).withClass("brand"), navigation), content);
    }

    /** A page for someone who may not see the library: it links to nothing. */
    public static String visitorPage(String title, DomContent... content) {
        return frame(title, span(brand()).withClass("brand"), content);
    }

    /** The top of a page: the way back, the title, a line beneath it and the page's actions. */
    public static DomContent heading(DomContent trail, String title, DomContent byline, DomContent... actions) {
        return div(
                        div(trail, h1(bdi(title)), div(byline).withClass("byline")),
                        div(actions).withClass("actions"))
                .withClass("heading");
    }

    /** The way back to the library, through a problem if there is one. */
    public static DomContent trail(@Nullable ProblemRef problem) {
        return nav(
                        a("Library").withHref(Links.LIBRARY),
                        problem == null
                                ? Parts.nothing()
                                : a(bdi(problem.name())).withHref(Links.problem(problem.id())))
                .withClass("trail")
                .attr("aria-label", "Breadcrumb");
    }

    private static String frame(String title, DomContent bar, DomContent... content) {
        DomContent themeSwitch = button(Parts.spoken("Switch between light and dark"))
                .withType("button")
                .withId("theme")
                .withTitle("Light or dark");
        return document(html(
                        documentHead(title),
                        body(
                                a("Skip to the content").withHref("#content").withClass("skip"),
                                header(div(bar, themeSwitch)).withClass("top"),
                                main(content).withId("content"),
                                footer(
                                        text("“The paper” is R. A. Zvyagina’s "),
                                        cite("Linear programming problems with block-diagonal matrices"),
                                        text(".")),
                                p("The server did not answer. Reload the page to try again.")
                                        .withId("lost")
                                        .withClass("refusal")
                                        .attr("role", "alert")
                                        .isHidden()))
                .withLang("en"));
    }

    private static DomContent documentHead(String title) {
        return head(
                meta().withCharset("utf-8"),
                meta().withName("viewport").withContent("width=device-width, initial-scale=1"),
                meta().withName("robots").withContent("noindex, nofollow"),
                meta().withName("htmx-config").withContent(HTMX_CONFIG),
                title(title + " · Blockplex"),
                link().withRel("icon").withHref("/assets/icon.svg"),
                link().withRel("stylesheet").withHref(UPLOT + "uPlot.min.css"),
                each(STYLES, style -> link().withRel("stylesheet").withHref("/assets/css/" + style + ".css")),
                script().withSrc("/assets/js/saved-theme.js"),
                script().withSrc(UPLOT + "uPlot.iife.min.js").isDefer(),
                script().withSrc(HTMX).isDefer(),
                script().withType("module").withSrc("/assets/js/main.js"));
    }

    private static DomContent brand() {
        return each(img().withSrc("/assets/icon.svg").withAlt(""), text("Blockplex"));
    }

    private static DomContent entry(String title, String address, String place) {
        return a(title).withHref(address).condAttr(address.equals(place), "aria-current", "true");
    }
}
