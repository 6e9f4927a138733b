package org.blockplex.web.pages.result;

import static j2html.TagCreator.*;
import static j2html.TagCreator.each;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.blockplex.web.components.Parts;
import org.blockplex.web.components.Section;
import org.blockplex.web.pages.explain.ConflictSection;
import org.blockplex.web.pages.explain.DecisionsSection;
import org.blockplex.web.pages.explain.EconomicsSection;
import org.blockplex.web.pages.explain.RaySection;
import org.blockplex.web.pages.explain.VariantSection;
import org.blockplex.web.pages.explain.WhatIfSection;
import org.blockplex.web.view.Disclosure;
import org.blockplex.web.view.ResultView;
import org.blockplex.web.view.SolveView;

/** A solve that has ended: the verdict, then a list of sections. */
public final class ResultPage {
    private record Entry(Disclosure shows, Function<ResultView, Optional<Section>> section) {}

    /** In their order: the answer, how it was reached, and then the detail. */
    private static final List<Entry> SECTIONS = List.of(
            new Entry(Disclosure.MODEL, VariantSection::of),
            new Entry(Disclosure.MODEL, ConflictSection::of),
            new Entry(Disclosure.MODEL, RaySection::of),
            new Entry(Disclosure.SOLUTION, PlanSection::of),
            new Entry(Disclosure.REPORT, ReportSection::of),
            new Entry(Disclosure.MODEL, DecisionsSection::of),
            new Entry(Disclosure.STATISTICS, ByBlocksSection::of),
            new Entry(Disclosure.STATISTICS, IterationsSection::of),
            new Entry(Disclosure.STATISTICS, StorageSection::of),
            new Entry(Disclosure.SOLUTION, TablesSection::of),
            new Entry(Disclosure.SOLUTION, SolutionSection::of),
            new Entry(Disclosure.MODEL, EconomicsSection::of),
            new Entry(Disclosure.MODEL, WhatIfSection::of),
            new Entry(Disclosure.MODEL, view -> Optional.of(StructureSection.of(view))));

    private ResultPage() {}

    public static String render(ResultView view) {
        SolveView solve = view.solve();
        return SolvePage.render(
                solve,
                ResultActions.render(view),
                Verdict.render(view),
                Parts.notices(solve.notices()),
                Section.withContents(sections(view)));
    }

    /** Only the section that holds a {@link Swap}'s part, whose id starts with the section's; else the whole page. */
    public static String renderPart(ResultView view, String part) {
        return sections(view).stream()
                .filter(section -> part.startsWith(section.id()))
                .findFirst()
                .map(section -> section.render().render())
                .orElseGet(() -> render(view));
    }

    /** A solve that ended before the solver had anything to tell. */
    public static String renderWithoutResult(SolveView solve) {
        return SolvePage.render(
                solve,
                Parts.when(solve.owner(), () -> each(ResultActions.solveAgain(solve), ResultActions.manage(solve))),
                Verdict.renderWithoutResult(solve),
                Parts.notices(solve.notices()));
    }

    /** Those that the viewer may see, and that have something to show. */
    private static List<Section> sections(ResultView view) {
        return SECTIONS.stream()
                .filter(entry -> view.solve().sees(entry.shows))
                .flatMap(entry -> entry.section.apply(view).stream())
                .toList();
    }
}
