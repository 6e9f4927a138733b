package org.blockplex.workbench.http.pages;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import org.blockplex.web.components.Links;
import org.blockplex.web.pages.compare.PlansPage;
import org.blockplex.web.pages.model.Edits;
import org.blockplex.web.view.Disclosure;
import org.blockplex.web.view.PlansView;
import org.blockplex.web.view.ShareLink;
import org.blockplex.workbench.http.Caller;
import org.blockplex.workbench.http.ComparisonFile;
import org.blockplex.workbench.http.Site;
import org.blockplex.workbench.http.Weight;
import org.blockplex.workbench.intake.BlockLabels;
import org.blockplex.workbench.library.ComparisonShares;
import org.blockplex.workbench.library.Problems;
import org.blockplex.workbench.library.Solve;
import org.blockplex.workbench.library.SolvePair;
import org.blockplex.workbench.library.Solves;
import org.blockplex.workbench.refusal.Refusal;
import org.blockplex.workbench.study.Comparisons;
import org.jspecify.annotations.Nullable;

/** Two plans compared, for their owner and through a share link. */
public final class PlansRoutes {
    private static final String PATH = Links.plans("{before}", "{id}");
    private static final String SHARED = "/s/comparisons/{link}";

    private final Problems problems;
    private final Solves solves;
    private final ComparisonShares comparisonShares;
    private final BlockLabels blockLabels;
    private final Comparisons comparisons;
    private final ComparisonFile comparisonFile;
    private final Site site;

    public PlansRoutes(
            Problems problems,
            Solves solves,
            ComparisonShares comparisonShares,
            BlockLabels blockLabels,
            Comparisons comparisons,
            ComparisonFile comparisonFile,
            Site site) {
        this.problems = problems;
        this.solves = solves;
        this.comparisonShares = comparisonShares;
        this.blockLabels = blockLabels;
        this.comparisons = comparisons;
        this.comparisonFile = comparisonFile;
        this.site = site;
    }

    public void register(RoutesConfig routes) {

        routes.get(Links.problem("{id}") + "/plans", this::openTicked);
        routes.get(PATH, this::showToOwner, Weight.COMPARES);
        routes.get(
                PATH + ComparisonFile.PATH,
                request -> comparisonFile.send(request, pair(request), true),
                Weight.COMPARES);
        routes.post(PATH + "/share", request -> {
            comparisonShares.share(pair(request), Boolean.TRUE.equals(Exchange.revealsModel(request)));
            Exchange.goTo(request, path(pair(request)));
        });
        routes.post(PATH + "/revoke", request -> {
            comparisonShares.revoke(pair(request), Exchange.linkToRevoke(request));
            Exchange.goTo(request, Exchange.field(request, "from").equals("list") ? Links.SHARES : path(pair(request)));
        });
        routes.get(SHARED, this::showToVisitor, Weight.COMPARES);
        routes.get(
                SHARED + ComparisonFile.PATH,
                request -> {
                    ComparisonShares.Link link = link(request);
                    comparisonFile.send(request, pair(link), Disclosure.BLOCK_PARTS.isShown(link.revealsModel()));
                },
                Weight.COMPARES);
    }

    private void openTicked(Context request) {
        List<Solve> ticked = request.queryParams("solve").stream()
                .distinct()
                .map(id -> solves.of(Exchange.id(request), id))
                .sorted(Comparator.comparing(Solve::createdAt))
                .toList();
        if (ticked.size() != 2) {
            throw Refusal.Kind.INVALID.because(
                    "Plans are compared two at a time, and " + ticked.size() + " solves were ticked.");
        }
        Exchange.goTo(request, Links.plans(ticked.get(0).id(), ticked.get(1).id()));
    }

    private void showToOwner(Context request) {
        SolvePair pair = pair(request);
        List<ShareLink> links = comparisonShares.of(pair).stream()
                .filter(link -> Caller.mayEdit(request))
                .map(link -> new ShareLink(
                        link.token(), site.absolute(request, link.path()), link.revealsModel(), link.madeBy()))
                .toList();
        show(request, pair, null, links);
    }

    private void showToVisitor(Context request) {
        ComparisonShares.Link link = link(request);
        show(request, pair(link), link, List.of());
    }

    private void show(Context request, SolvePair pair, ComparisonShares.@Nullable Link visited, List<ShareLink> links) {
        ToIntFunction<String> page = list -> Math.max(1, Exchange.number(request, list, 1));
        boolean seesModel = visited == null || visited.revealsModel();
        Exchange.show(
                request,
                PlansPage.render(new PlansView(
                        Views.reference(problems.get(pair.problemId())),
                        visited == null ? path(pair) : visited.path(),
                        visited == null,
                        seesModel,
                        Views.summary(pair.before()),
                        Views.summary(pair.after()),
                        solves.model(pair.after()),
                        blockLabels.of(pair.after()),
                        comparisons.plans(pair),
                        Disclosure.EDITS.isShown(seesModel)
                                ? comparisons.models(
                                        pair, (page.applyAsInt(Edits.LIST) - 1L) * Edits.PAGE_SIZE, Edits.PAGE_SIZE)
                                : null,
                        links,
                        page)));
    }

    private ComparisonShares.Link link(Context request) {
        return comparisonShares.open(request.pathParam("link"));
    }

    private SolvePair pair(ComparisonShares.Link link) {
        return comparisons.pair(link.beforeId(), link.afterId());
    }

    private SolvePair pair(Context request) {
        return comparisons.pair(request.pathParam("before"), Exchange.id(request));
    }

    private static String path(SolvePair pair) {
        return Links.plans(pair.before().id(), pair.after().id());
    }
}
