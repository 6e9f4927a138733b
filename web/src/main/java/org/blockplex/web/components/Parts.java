package org.blockplex.web.components;

import static j2html.TagCreator.*;
import static j2html.TagCreator.a;
import static j2html.TagCreator.button;
import static j2html.TagCreator.details;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.form;
import static j2html.TagCreator.h2;
import static j2html.TagCreator.h3;
import static j2html.TagCreator.input;
import static j2html.TagCreator.label;
import static j2html.TagCreator.li;
import static j2html.TagCreator.option;
import static j2html.TagCreator.p;
import static j2html.TagCreator.section;
import static j2html.TagCreator.select;
import static j2html.TagCreator.small;
import static j2html.TagCreator.span;
import static j2html.TagCreator.summary;
import static j2html.TagCreator.text;
import static j2html.TagCreator.ul;

import j2html.tags.DomContent;
import j2html.tags.specialized.ATag;
import j2html.tags.specialized.ButtonTag;
import j2html.tags.specialized.DivTag;
import j2html.tags.specialized.FormTag;
import j2html.tags.specialized.InputTag;
import j2html.tags.specialized.SectionTag;
import j2html.tags.specialized.SelectTag;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.blockplex.solver.structure.Decomposition;
import org.blockplex.web.view.Access;
import org.blockplex.web.view.Parameters;
import org.blockplex.web.view.SolveSummary;
import org.blockplex.web.wording.Numbers;
import org.blockplex.web.wording.Words;
import org.jspecify.annotations.Nullable;

/** The small pieces that every page shares. */
public final class Parts {
    private static final DateTimeFormatter MOMENT = DateTimeFormatter.ofPattern(
                    "d MMM yyyy, HH:mm 'UTC'", Locale.ENGLISH)
            .withZone(ZoneOffset.UTC);

    private Parts() {}

    public static DomContent nothing() {
        return each();
    }

    public static DomContent when(boolean condition, Supplier<? extends DomContent> content) {
        return condition ? content.get() : nothing();
    }

    /** A titled panel within a section. */
    public static DivTag card(String title, DomContent... content) {
        return div(h3(title)).with(content).withClass("card");
    }

    /** A titled panel directly under the page's heading. */
    public static SectionTag panel(String title, DomContent... content) {
        return section(h2(title)).with(content).withClass("card");
    }

    /** Panels side by side where there is room. */
    public static DivTag columns(DomContent... content) {
        return div(content).withClass("columns");
    }

    public static DomContent hint(String text) {
        return p(text).withClass("hint");
    }

    /** The sentences that open a section. */
    public static DomContent lead(String text) {
        return when(!text.isBlank(), () -> p(text).withClass("lead"));
    }

    public static DomContent badge(SolveSummary solve) {
        return span(solve.label()).withClasses("badge", solve.mood());
    }

    /** A coloured square before its meaning. */
    public static DomContent key(Tone tone, String meaning) {
        return span(meaning).withClasses("key", tone.css());
    }

    public static DomContent block(Decomposition blocks, int block) {
        return key(Tone.ofBlock(block), Words.block(blocks, block));
    }

    /** A name from a user's file. It may be long, or written from right to left. */
    public static DomContent name(String name) {
        return bdi(name).withClass("name");
    }

    public static DomContent facts(DomContent... facts) {
        return dl(facts).withClass("facts");
    }

    public static DomContent fact(String term, String value) {
        return div(dt(term), dd(value));
    }

    public static DomContent notices(List<String> notices) {
        return when(
                !notices.isEmpty(),
                () -> ul(each(notices, notice -> li(notice)))
                        .withClass("notices")
                        .attr("aria-label", "Notices"));
    }

    public static DomContent refusal(@Nullable String message) {
        return message == null ? nothing() : p(message).withClass("refusal").attr("role", "alert");
    }

    /** In UTC; a script turns it into the reader's own time. */
    public static DomContent moment(Instant instant) {
        return time(MOMENT.format(instant)).attr("datetime", instant.truncatedTo(ChronoUnit.SECONDS));
    }

    /** An objective whose decimals may be set more quietly. */
    public static DomContent objective(double objective) {
        String digits = Numbers.objective(objective);
        int point = digits.contains(".") ? digits.indexOf('.') : digits.length();
        return span(
                        text(digits.substring(0, point)),
                        when(point < digits.length(), () -> small(digits.substring(point))))
                .withClass("digits");
    }

    public static DomContent disclosure(String title, DomContent... content) {
        return details(summary(title)).with(content);
    }

    /** A button that opens a small panel over the page. */
    public static DomContent menu(String title, DomContent... content) {
        return details(summary(title).withClass("button"), div(content).withClass("menu-panel"))
                .withClass("menu");
    }

    public static ATag linkButton(String title, String address) {
        return a(title).withHref(address).withClass("button");
    }

    public static ButtonTag primaryButton(String title) {
        return button(title).withClass("primary");
    }

    public static DomContent copyButton(String link) {
        return button("Copy link").withType("button").withData("copy", link).attr("aria-live", "polite");
    }

    /** The search field of a {@link Swap#filter}. */
    public static DomContent search(String purpose, String text) {
        return input().withType("search")
                .withName("q")
                .withValue(text)
                .withPlaceholder(purpose)
                .attr("aria-label", purpose);
    }

    public static FormTag post(String action, DomContent... content) {
        return form(content).withMethod("post").withAction(action);
    }

    public static InputTag hidden(String name, String value) {
        return input().withType("hidden").withName(name).withValue(value);
    }

    /** A list to choose one value from; each is shown as it is. */
    public static SelectTag choice(String name, List<String> values, String chosen) {
        return select(each(
                        values,
                        value -> option(value.isEmpty() ? "All" : value)
                                .withValue(value)
                                .withCondSelected(value.equals(chosen))))
                .withName(name);
    }

    public static DomContent field(String title, DomContent control) {
        return label(span(title), control).withClass("field");
    }

    /** Text for screen readers alone. */
    public static DomContent spoken(String text) {
        return span(text).withClass("spoken");
    }

    /** A secret that is not kept, to be copied now. */
    public static DomContent shownOnce(String title, String secret, String advice) {
        return div(
                        span(bdi(title)),
                        input().withType("text").withValue(secret).isReadonly().attr("aria-label", title),
                        button("Copy")
                                .withType("button")
                                .withData("copy", secret)
                                .attr("aria-live", "polite"),
                        p(advice).withClass("hint"))
                .withClass("banner share");
    }

    /** As in " by Ilze"; nothing where no person is known. */
    public static DomContent by(@Nullable String person) {
        return person == null ? nothing() : each(text(" by "), bdi(person));
    }

    /** Each leads to the library's problems with that tag. */
    public static DomContent tags(List<String> tags) {
        return when(
                !tags.isEmpty(),
                () -> span(each(tags, tag -> a(bdi(tag)).withHref(Parameters.address(Links.LIBRARY, "tag", tag))))
                        .withClass("tags"));
    }

    /** As in "Ilze · The team reads". */
    public static DomContent access(Access access) {
        String owner = access.owner();
        return each(owner == null ? nothing() : each(bdi(owner), text(" · ")), text(access.level().label));
    }
}
