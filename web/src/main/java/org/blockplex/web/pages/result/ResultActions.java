package org.blockplex.web.pages.result;

import static j2html.TagCreator.a;
import static j2html.TagCreator.button;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.input;
import static j2html.TagCreator.small;
import static j2html.TagCreator.text;
import static java.util.Objects.requireNonNullElse;

import j2html.tags.DomContent;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.blockplex.web.components.Links;
import org.blockplex.web.components.Parts;
import org.blockplex.web.components.SolveControls;
import org.blockplex.web.pages.explain.ExportMenu;
import org.blockplex.web.view.Parameters;
import org.blockplex.web.view.Replay;
import org.blockplex.web.view.ResultView;
import org.blockplex.web.view.SolveSummary;
import org.blockplex.web.view.SolveView;
import org.blockplex.web.wording.Words;

/** The buttons above a result. Each acts on the very model that was solved: its version, with a scenario's changes. */
final class ResultActions {
    private static final int OFFERED_SOLVES = 8;

    private ResultActions() {}

    static DomContent render(ResultView view) {
        SolveView solve = view.solve();
        DomContent read =
                Parts.when(solve.seesModel(), () -> Parts.linkButton("Read the model", Links.algebra(solve.path())));
        if (!solve.owner()) {
            return each(read, ExportMenu.render(view));
        }
        return each(
                read,
                solveAgain(solve),
                compare(view),
                Parts.when(
                        Replay.fits(view.model(), view.decomposition()),
                        () -> Parts.linkButton("Step through", solve.path() + "/steps")),
                ExportMenu.render(view),
                SolvePage.sharing(solve).menu(),
                manage(solve));
    }

    static DomContent manage(SolveView solve) {
        SolveSummary summary = solve.summary();
        DomContent name = input().withType("text")
                .withName("name")
                .withValue(requireNonNullElse(summary.scenario(), ""))
                .withMaxlength("200");
        return Parts.menu(
                "Manage",
                div(
                                Parts.post(
                                                solve.path() + "/rename",
                                                Parts.field("Name in the history", name),
                                                button("Rename"))
                                        .withClass("inline"),
                                Parts.when(
                                        summary.outcome().isVerdict() || summary.objective() != null,
                                        () -> Parts.post(
                                                solve.path() + "/pin",
                                                Parts.hidden("pinned", Boolean.toString(!summary.pinned())),
                                                button(summary.pinned() ? "Unpin" : "Pin as the base"))),
                                Parts.post(
                                                solve.path() + "/delete",
                                                button("Move to the bin"),
                                                Parts.hint(
                                                        "Its links, studies and forms go with it. Scenarios made from it stay."))
                                        .withClass("stack"))
                        .withClass("stack"));
    }

    static DomContent solveAgain(SolveView solve) {
        SolveSummary summary = solve.summary();
        List<String> methods = SolveControls.methods(solve.summary().settings()).stream()
                .map(Words::method)
                .toList();
        return Parts.menu(
                "Solve again",
                Parts.post(
                                solve.path() + "/again",
                                Parts.hint("This very model, from nothing: " + summary.subject(true) + "."),
                                Parts.field("Method", Parts.choice("method", methods, Words.method(summary.method()))),
                                SolveControls.wholeNumbers(summary.settings()),
                                SolveControls.timeLimit(summary.settings()),
                                Parts.primaryButton("Solve"))
                        .withClass("stack"));
    }

    private static DomContent compare(ResultView view) {
        SolveSummary solve = view.solve().summary();
        List<SolveSummary> all = view.insights().otherSolves();
        List<SolveSummary> others = Stream.concat(base(solve, all).stream(), all.stream())
                .distinct()
                .limit(OFFERED_SOLVES)
                .toList();
        return Parts.menu(
                "Compare",
                div(
                                each(
                                        others,
                                        other -> a(
                                                        text("The plan with "),
                                                        Parts.name(other.subject(true)),
                                                        small(
                                                                text((other.pinned() ? "The base, " : "")
                                                                        + Words.method(other.method()) + ", "),
                                                                Parts.moment(other.createdAt())))
                                                .withHref(
                                                        other.createdAt().isAfter(solve.createdAt())
                                                                ? Links.plans(solve.id(), other.id())
                                                                : Links.plans(other.id(), solve.id()))),
                                Parts.when(
                                        all.size() > OFFERED_SOLVES,
                                        () -> a("Any other solve…")
                                                .withHref(Parameters.address(
                                                                Links.problem(view.solve()
                                                                        .problem()
                                                                        .id()),
                                                                "solve",
                                                                solve.id())
                                                        + "#solves")),
                                a("The methods on this model")
                                        .withHref(Links.compare(
                                                view.solve().problem().id(), List.of(solve.id()))))
                        .withClass("choices"));
    }

    /** The pinned solve, or else the latest of this version as it was given. */
    private static Optional<SolveSummary> base(SolveSummary solve, List<SolveSummary> others) {
        return Stream.concat(
                        others.stream().filter(SolveSummary::pinned),
                        others.stream()
                                .filter(other -> solve.changeCount() > 0
                                        && other.changeCount() == 0
                                        && other.version() == solve.version()))
                .findFirst();
    }
}
