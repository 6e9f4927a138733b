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
import static j2html.TagCreator.rawHtml;
import static j2html.TagCreator.script;
import static j2html.TagCreator.span;
import static j2html.TagCreator.text;

import j2html.tags.DomContent;
import java.util.List;
import java.util.regex.Pattern;
import org.blockplex.web.view.ProblemRef;
import org.blockplex.web.view.Viewer;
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
            "people",
            "print");
    private static final String UPLOT = WebJars.folder("uplot") + "dist/";
    private static final String HTMX = WebJars.folder("htmx.org") + "dist/htmx.min.js";

    /** No inline style, no evaluated code and no copies of pages in the browser's storage. */
    private static final String HTMX_CONFIG = """
            {"includeIndicatorStyles":false,"allowEval":false,"allowScriptTags":false,"attributesToSettle":[],\
            "historyCacheSize":0,"refreshOnHistoryMiss":true}""";

    /** Users' text is escaped, so it can hold neither these marks nor the quote that begins an attribute's value. */
    private static final String ACCOUNT_MARK = "<!--account-->";

    private static final String MAIN_TAG = "<main id=\"content\">";
    private static final Pattern OWN_ADDRESS =
            Pattern.compile("( (?:href|src|action|formaction|hx-get|data-(?:root|address|tiles|events))=\")/");

    private Layout() {}

    /** Fits a page to whom it is for: their name in the bar, no forms that they may not send, and every address under the root. */
    public static String finish(String page, Viewer viewer) {
        String name = viewer.name();
        String fitted = page.replace(
                ACCOUNT_MARK,
                name == null
                        ? ""
                        : a(bdi(name))
                                .withHref(Links.ACCOUNT)
                                .withClass("signed-in")
                                .withTitle("Your account")
                                .render());
        if (viewer.onlyReads()) {
            fitted = fitted.replace(
                    MAIN_TAG,
                    "<main id=\"content\" class=\"read-only\">"
                            + p("You can read this problem. To change or solve it, ask its owner.")
                                    .withClass("banner")
                                    .render());
        }
        return viewer.root().isEmpty() ? fitted : OWN_ADDRESS.matcher(fitted).replaceAll("$1" + viewer.root() + "/");
    }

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
        return frame(
                title,
                each(a(brand()).withHref(Links.LIBRARY).withClass("brand"), navigation, rawHtml(ACCOUNT_MARK)),
                content);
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
                .withLang("en")
                .withData("root", "/"));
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
