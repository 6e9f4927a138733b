package org.blockplex.web.components;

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
import java.util.regex.Pattern;
import org.blockplex.web.view.ShareLink;

/**
 * The making of a share link, and its banner once it is made.
 *
 * @param path of the owner's page, beneath which its forms lie
 * @param subject what the link shows in any case
 * @param extra what it shows too if it reveals the model
 */
public record Sharing(String path, String subject, String extra) {
    private static final Pattern LOOPBACK = Pattern.compile("http://(localhost|127\\.0\\.0\\.1|\\[::1])[:/]");

    /** Says what each kind of link reveals before there is one. */
    public DomContent menu() {
        return Parts.menu(
                "Share",
                Parts.post(
                                path + "/share",
                                fieldset(
                                                legend("Anyone with the link will see"),
                                                choice("result", "The result alone", subject, true),
                                                choice("model", "The result and the model", "Also " + extra, false))
                                        .withClass("methods"),
                                Parts.primaryButton("Make the link"))
                        .withClass("stack"));
    }

    public DomContent banner(ShareLink link) {
        boolean local = LOOPBACK.matcher(link.url()).lookingAt();
        DomContent remedy = each(
                text(" This link opens on this computer only. For links that others can open, start Blockplex with "),
                code("--host"),
                text(" or "),
                code("--public-url"),
                text("."));
        return div(
                        span(link.revealsModel() ? "Shared with the model" : "Shared without the model"),
                        input().withType("text")
                                .withValue(link.url())
                                .isReadonly()
                                .attr("aria-label", "Share link"),
                        Parts.copyButton(link.url()),
                        Parts.post(path + "/revoke", button("Revoke")),
                        p(
                                        text(subject + (link.revealsModel() ? " Also " + extra : "")),
                                        Parts.when(local, () -> remedy))
                                .withClass("hint"))
                .withClass("banner share");
    }

    private static DomContent choice(String value, String title, String meaning, boolean chosen) {
        return label(
                input().withType("radio").withName("reveal").withValue(value).withCondChecked(chosen),
                strong(title),
                small(meaning));
    }
}
