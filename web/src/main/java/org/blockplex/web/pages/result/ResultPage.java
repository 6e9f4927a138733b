package org.blockplex.web.pages.result;

import static j2html.TagCreator.*;
import static j2html.TagCreator.each;

import j2html.tags.DomContent;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.blockplex.web.components.Links;
import org.blockplex.web.components.Parts;
import org.blockplex.web.components.Section;
import org.blockplex.web.pages.explain.ConflictSection;
import org.blockplex.web.pages.explain.DecisionsSection;
import org.blockplex.web.pages.explain.EconomicsSection;
import org.blockplex.web.pages.explain.ExportMenu;
import org.blockplex.web.pages.explain.RaySection;
import org.blockplex.web.pages.explain.VariantSection;
import org.blockplex.web.pages.explain.WhatIfSection;
import org.blockplex.web.view.Replay;
import org.blockplex.web.view.ResultView;
import org.blockplex.web.view.SolveView;

/** A solve that has ended: the verdict, then a list of sections. */
public final class ResultPage {
    private ResultPage() {}

    public static String render(ResultView view) {
        SolveView solve = view.solve();
        return SolvePage.render(
                solve,
                solve.owner() ? actions(view) : ExportMenu.render(view),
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
                Parts.when(solve.owner(), () -> solveAgain(solve)),
                Verdict.renderWithoutResult(solve),
                Parts.notices(solve.notices()));
    }

    /** The sections in their order. Each is left out where the result has nothing for it. */
    private static List<Section> sections(ResultView view) {
        return Stream.of(
                        VariantSection.of(view),
                        ConflictSection.of(view),
                        RaySection.of(view),
                        DecisionsSection.of(view),
                        IterationsSection.of(view),
                        StorageSection.of(view),
                        EconomicsSection.of(view),
                        SolutionSection.of(view),
                        WhatIfSection.of(view),
                        Optional.of(StructureSection.of(view)))
                .flatMap(Optional::stream)
                .toList();
    }

    private static DomContent actions(ResultView view) {
        SolveView solve = view.solve();
        String problem = solve.problem().id();
        return each(
                solveAgain(solve),
                Parts.linkButton(
                        "Compare",
                        Links.compare(problem, List.of(solve.summary().id()))),
                Parts.when(
                        Replay.fits(view.model(), view.decomposition()),
                        () -> Parts.linkButton("Step through", Links.steps(problem))),
                ExportMenu.render(view),
                Parts.when(
                        solve.shareUrl() == null,
                        () -> Parts.post(solve.path() + "/share", Parts.primaryButton("Share"))));
    }

    private static DomContent solveAgain(SolveView solve) {
        return Parts.linkButton("Solve again", Links.problem(solve.problem().id()));
    }
}
