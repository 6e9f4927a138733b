package org.blockplex.web.pages.explain;

import static j2html.TagCreator.a;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.p;
import static j2html.TagCreator.strong;
import static j2html.TagCreator.text;

import j2html.tags.DomContent;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import org.blockplex.solver.analysis.Difference;
import org.blockplex.web.components.Links;
import org.blockplex.web.components.Listing;
import org.blockplex.web.components.NameLinks;
import org.blockplex.web.components.Parts;
import org.blockplex.web.components.Section;
import org.blockplex.web.components.Table;
import org.blockplex.web.view.Knob;
import org.blockplex.web.view.ResultView;
import org.blockplex.web.view.SolveSummary;
import org.blockplex.web.view.VariantView;
import org.blockplex.web.wording.Numbers;

/** A variant beside the solve that it was made from. A visitor, who may see one result only, does not get it. */
public final class VariantSection {
    private static final int PAGE_SIZE = 8;

    private VariantSection() {}

    public static Optional<Section> of(ResultView view) {
        return view.solve().owner() && view.solve().summary().changeCount() > 0
                ? Optional.of(new Section(
                        "variant",
                        "What moved",
                        () -> view.insights()
                                .variant()
                                .map(variant -> body(view, variant))
                                .orElse(Parts.hint(
                                        "The solve that this one was made from is deleted, or has no result."))))
                : Optional.empty();
    }

    private static DomContent body(ResultView view, VariantView variant) {
        SolveSummary solve = view.solve().summary();
        Difference difference = variant.difference();
        boolean twoPlans = view.hasPlan() && variant.parent().objective() != null;
        return each(
                p(solve.changeFrom(variant.parent()) + " " + effort(view, variant))
                        .withClass("lead finding"),
                edits(view, variant),
                Parts.when(
                        twoPlans,
                        () -> Parts.columns(
                                moves(view, "Values", "Column", difference.values(), NameLinks.of(view)::column),
                                Parts.when(
                                        !view.isSearch() || !difference.prices().isEmpty(),
                                        () -> moves(
                                                view,
                                                "Prices",
                                                "Row",
                                                difference.prices(),
                                                NameLinks.of(view)::row)))));
    }

    private static String effort(ResultView view, VariantView variant) {
        if (view.isSearch()) {
            return "The search took "
                    + Numbers.count(view.result().integer().orElseThrow().nodes(), "node")
                    + (variant.fromPlan() ? ", and was given the plan before as a start." : ", from no plan.");
        }
        long warm = view.result().statistics().pivots();
        Long cold = variant.coldPivots();
        String took = (variant.warm() ? "From the stored basis" : "From nothing") + " that took "
                + (warm == 0 ? "no pivot" : Numbers.count(warm, "pivot"));
        if (cold == null || !variant.warm() || !view.result().status().isVerdict()) {
            return took + ".";
        }
        return took + "; the first solve, from nothing, took " + Numbers.count(cold)
                + (cold > warm
                        ? ", so " + Numbers.count(cold - warm) + (cold - warm == 1 ? " was" : " were") + " saved."
                        : ".");
    }

    private static DomContent edits(ResultView view, VariantView variant) {
        int earlier = variant.parent().changeCount();
        String remark = earlier == 0
                ? "The problem’s own model is untouched."
                : "These come on top of " + Numbers.count(earlier, "earlier change") + ".";
        return Parts.card(
                "Changes",
                Parts.when(!variant.inputs().isEmpty(), () -> inputs(view, variant)),
                Parts.when(
                        !variant.edits().isEmpty(),
                        () -> new Listing(view, "variant-changes", "change", PAGE_SIZE)
                                .render(variant.edits(), page -> {
                                    Table table = new Table("The changes")
                                            .words("Name", "Number")
                                            .numbers("Before", "After");
                                    page.forEach(edit -> table.row(
                                            name(view, edit),
                                            edit.knob().label(view.model()),
                                            Numbers.beside(edit.from(), edit.to()),
                                            strong(Numbers.beside(edit.to(), edit.from()))));
                                    return table;
                                })),
                div(
                                Parts.hint(remark),
                                div(
                                                a("Open the solve before")
                                                        .withHref(Links.solve(
                                                                variant.parent().id())),
                                                a("Compare the two plans")
                                                        .withHref(Links.plans(
                                                                variant.parent().id(),
                                                                view.solve()
                                                                        .summary()
                                                                        .id())))
                                        .withClass("row-actions"))
                        .withClass("pager"));
    }

    private static DomContent inputs(ResultView view, VariantView variant) {
        return new Listing(view, "variant-inputs", "input", PAGE_SIZE).render(variant.inputs(), page -> {
            Table table =
                    new Table("The changed inputs").words("Input", "Label").numbers("Before", "After");
            page.forEach(change -> table.row(
                    Parts.name(change.name()),
                    Parts.name(change.input().label()),
                    Numbers.beside(change.input().value(), change.to()),
                    strong(Numbers.beside(change.to(), change.input().value()))));
            return table;
        });
    }

    private static DomContent name(ResultView view, VariantView.Edit edit) {
        NameLinks names = NameLinks.of(view);
        return each(
                names.line(edit.knob().isOfRow(), edit.index()),
                Parts.when(edit.knob() == Knob.COEFFICIENT, () -> each(text(" in "), names.row(edit.row()))));
    }

    private static DomContent moves(
            ResultView view, String title, String owner, List<Difference.Move> moves, IntFunction<DomContent> name) {
        String numbers = title.toLowerCase(Locale.ROOT);
        if (moves.isEmpty()) {
            return Parts.card(
                    title, p("All " + numbers + " stayed as they were.").withClass("no-chart"));
        }
        Listing listing = new Listing(view, "variant-" + numbers, owner.toLowerCase(Locale.ROOT), PAGE_SIZE);
        return Parts.card(title, listing.render(moves, page -> {
            Table table = new Table(title + " that moved").words(owner).numbers("Before", "After", "Change");
            page.forEach(move -> table.row(
                    name.apply(move.index()),
                    Numbers.value(move.before()),
                    Numbers.value(move.after()),
                    strong(Numbers.signed(move.after() - move.before()))));
            return table;
        }));
    }
}
