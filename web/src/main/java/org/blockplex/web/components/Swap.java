package org.blockplex.web.components;

import static j2html.TagCreator.*;
import static j2html.TagCreator.a;
import static j2html.TagCreator.div;
import static j2html.TagCreator.span;

import j2html.TagCreator;
import j2html.tags.ContainerTag;
import j2html.tags.DomContent;
import j2html.tags.specialized.ATag;
import j2html.tags.specialized.DivTag;
import j2html.tags.specialized.FormTag;
import java.util.Locale;
import java.util.function.IntFunction;
import org.blockplex.web.view.Paging;
import org.blockplex.web.wording.Numbers;

/**
 * Links and forms that replace one part of the page instead of loading all of it. They lead to ordinary addresses, so
 * they work without scripts too.
 *
 * @param part the id of the element to replace with the same element of the answer
 */
public record Swap(String part) {
    /** A value for hx-include that may match no field. htmx takes an empty match for an error, so it also matches the title. */
    public static String anyOf(String fields) {
        return fields + ", title";
    }

    /** A link whose id lets it keep the focus across the swap. */
    public ATag link(String id, String title, String address) {
        return apply(a(title).withId(id).withHref(address + "#" + part).attr("hx-get", address));
    }

    /** A form that only reads. */
    public FormTag form(String path, DomContent... fields) {
        return apply(TagCreator.form(fields)
                .withMethod("get")
                .withAction(path + "#" + part)
                .attr("hx-get", path));
    }

    /** A form that is sent as its fields change. */
    public FormTag filter(String path, DomContent... fields) {
        return form(path, fields)
                .withClass("filter")
                .attr("role", "search")
                .attr("hx-trigger", "submit, input delay:200ms");
    }

    /** Makes the part fetch its successor from the address after a second. */
    public void poll(DivTag part, String address) {
        part.attr("hx-get", address)
                .attr("hx-trigger", "every 1s")
                .attr("hx-select", "#" + this.part)
                .attr("hx-swap", "outerHTML");
    }

    /** The position in a long list, with links to the neighbouring pages and the ends. */
    public DomContent pager(Paging paging, String noun, IntFunction<String> addressOfPage) {
        int last = paging.pageCount();
        String total = Numbers.count(paging.total(), noun);
        String position = last == 1
                ? total
                : Numbers.count(paging.from() + 1L) + "–" + Numbers.count(paging.to()) + " of " + total;
        DivTag pager = div(span(position).attr("role", "status")).withClass("pager");
        return last == 1 ? pager : pager.with(steps(paging.page(), 1, last, addressOfPage));
    }

    /** First, previous, next and last; those that lead nowhere are greyed. */
    public DomContent steps(int current, int first, int last, IntFunction<String> address) {
        return div(
                        step("First", current > first, address.apply(first)),
                        step("Previous", current > first, address.apply(current - 1)),
                        step("Next", current < last, address.apply(current + 1)),
                        step("Last", current < last, address.apply(last)))
                .withClass("segments");
    }

    private DomContent step(String title, boolean possible, String address) {
        return possible
                ? link(part + "-" + title.toLowerCase(Locale.ROOT), title, address)
                : a(title).attr("role", "link").attr("aria-disabled", "true");
    }

    private <T extends ContainerTag<T>> T apply(T element) {
        return element.attr("hx-target", "#" + part)
                .attr("hx-select", "#" + part)
                .attr("hx-swap", "outerHTML")
                .attr("hx-sync", "closest main:replace")
                .attr("hx-replace-url", "true");
    }
}
