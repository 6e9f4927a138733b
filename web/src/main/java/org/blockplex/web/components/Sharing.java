package org.blockplex.web.components;

import static j2html.TagCreator.bdi;
import static j2html.TagCreator.button;
import static j2html.TagCreator.code;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.fieldset;
import static j2html.TagCreator.input;
import static j2html.TagCreator.label;
import static j2html.TagCreator.legend;
import static j2html.TagCreator.p;
import static j2html.TagCreator.small;
import static j2html.TagCreator.span;
import static j2html.TagCreator.strong;
import static j2html.TagCreator.text;

import j2html.tags.DomContent;
import j2html.tags.specialized.FormTag;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.blockplex.web.view.Disclosure;
import org.blockplex.web.view.ShareLink;

/**
 * The making of a share link, and a banner for each that is made.
 *
 * @param path of the owner's page, beneath which its forms lie
 * @param items all that a link to it can show
 */
public record Sharing(String path, List<Disclosure> items, List<ShareLink> links) {
    private static final Pattern LOOPBACK = Pattern.compile("http://(localhost|127\\.0\\.0\\.1|\\[::1])[:/]");

    /** Says what each kind of link reveals before there is one. */
    public DomContent menu() {
        if (links.stream().anyMatch(ShareLink::revealsModel)) {
            return Parts.nothing();
        }
        return Parts.menu(
                "Share",
                Parts.post(
                                path + "/share",
                                fieldset(
                                                legend("Anyone with the link will see"),
                                                choice("result", "The result alone", listed(false), true),
                                                choice("model", "The result and the model", listed(true), false))
                                        .withClass("methods"),
                                Parts.hint(
                                        "No link shows your files, notes or other solves."
                                                + (links.isEmpty()
                                                        ? ""
                                                        : " A link with the model is a new one, and those that you have sent stay as they are.")),
                                Parts.primaryButton("Make the link"))
                        .withClass("stack"));
    }

    public DomContent banners() {
        return each(links, this::banner);
    }

    private DomContent banner(ShareLink link) {
        return banner(
                path,
                link,
                link.revealsModel() ? "Shared with the model" : "Shared without the model",
                listed(false) + (link.revealsModel() ? " " + listed(true) : ""));
    }

    /** A link to copy or revoke, above a sentence on what it shows. */
    public static DomContent banner(String path, ShareLink link, String title, String shows) {
        boolean local = LOOPBACK.matcher(link.url()).lookingAt();
        DomContent remedy = each(
                text(" This link opens on this computer only. For links that others can open, start Blockplex with "),
                code("--host"),
                text(" or "),
                code("--public-url"),
                text("."));
        return div(
                        span(bdi(title), Parts.by(link.madeBy())),
                        input().withType("text")
                                .withValue(link.url())
                                .isReadonly()
                                .attr("aria-label", "Share link"),
                        Parts.copyButton(link.url()),
                        revoke(path, link),
                        p(text(shows), Parts.when(local, () -> remedy)).withClass("hint"))
                .withClass("banner share");
    }

    /** The form that ends this very link. */
    public static FormTag revoke(String path, ShareLink link) {
        return Parts.post(path + "/revoke", Parts.hidden("link", link.token()), button("Revoke"));
    }

    /** What every link shows, or what one with the model adds. */
    private String listed(boolean added) {
        return items.stream()
                .filter(item -> item.isShown(false) != added)
                .map(Disclosure::phrase)
                .collect(Collectors.joining("; ", added ? "Also " : "It shows ", "."));
    }

    private static DomContent choice(String value, String title, String meaning, boolean chosen) {
        return label(
                input().withType("radio").withName("reveal").withValue(value).withCondChecked(chosen),
                strong(title),
                small(meaning));
    }
}
