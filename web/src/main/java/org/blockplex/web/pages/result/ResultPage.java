package org.blockplex.web.pages.result;

import static j2html.TagCreator.*;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.blockplex.web.components.Parts;
import org.blockplex.web.components.Section;
import org.blockplex.web.pages.explain.ConflictSection;
import org.blockplex.web.pages.explain.DecisionsSection;
import org.blockplex.web.pages.explain.EconomicsSection;
import org.blockplex.web.pages.explain.RaySection;
import org.blockplex.web.pages.explain.VariantSection;
import org.blockplex.web.pages.explain.WhatIfSection;
import org.blockplex.web.view.ResultView;
import org.blockplex.web.view.SolveView;

/** A solve that has ended: the verdict, then a list of sections. */
public final class ResultPage {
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
                Parts.when(solve.owner(), () -> ResultActions.solveAgain(solve)),
                Verdict.renderWithoutResult(solve),
                Parts.notices(solve.notices()));
    }

    /** The sections in their order: the answer, how it was reached, and then the detail. Each is left out where there is nothing for it. */
    private static List<Section> sections(ResultView view) {
        Stream<Function<ResultView, Optional<Section>>> all = view.solve().seesModel()
                ? Stream.of(
                        VariantSection::of,
                        ConflictSection::of,
                        RaySection::of,
                        PlanSection::of,
                        ReportSection::of,
                        DecisionsSection::of,
                        IterationsSection::of,
                        StorageSection::of,
                        TablesSection::of,
                        SolutionSection::of,
                        EconomicsSection::of,
                        WhatIfSection::of,
                        any -> Optional.of(StructureSection.of(view)))
                : Stream.of(
                        PlanSection::of,
                        IterationsSection::of,
                        StorageSection::of,
                        TablesSection::of,
                        SolutionSection::of);
        return all.flatMap(section -> section.apply(view).stream()).toList();
    }
}
