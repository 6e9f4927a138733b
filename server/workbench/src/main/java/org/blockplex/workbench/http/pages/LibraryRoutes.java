package org.blockplex.workbench.http.pages;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.blockplex.web.components.Links;
import org.blockplex.web.examples.Example;
import org.blockplex.web.examples.Examples;
import org.blockplex.web.pages.SharesPage;
import org.blockplex.web.pages.library.LibraryPage;
import org.blockplex.web.view.LibraryView;
import org.blockplex.web.view.Paging;
import org.blockplex.web.view.ProblemRef;
import org.blockplex.web.view.ProblemSummary;
import org.blockplex.web.view.ShareLink;
import org.blockplex.web.view.SharedResult;
import org.blockplex.workbench.http.Caller;
import org.blockplex.workbench.http.Site;
import org.blockplex.workbench.intake.Intake;
import org.blockplex.workbench.intake.Upload;
import org.blockplex.workbench.library.ComparisonShares;
import org.blockplex.workbench.library.Forms;
import org.blockplex.workbench.library.Problem;
import org.blockplex.workbench.library.ProblemQuery;
import org.blockplex.workbench.library.Problems;
import org.blockplex.workbench.library.Scope;
import org.blockplex.workbench.library.Share;
import org.blockplex.workbench.library.Shares;
import org.blockplex.workbench.library.Solve;
import org.blockplex.workbench.library.Solves;
import org.blockplex.workbench.library.Source;
import org.blockplex.workbench.library.Studies;
import org.blockplex.workbench.library.Study;
import org.blockplex.workbench.people.Right;
import org.blockplex.workbench.refusal.Refusal;

/** The library, its examples, and the list of shared results. */
public final class LibraryRoutes {
    private static final int PAGE_SIZE = 20;

    private final Problems problems;
    private final Solves solves;
    private final Shares shares;
    private final ComparisonShares comparisonShares;
    private final Studies studies;
    private final Forms forms;
    private final Intake intake;
    private final Site site;

    public LibraryRoutes(
            Problems problems,
            Solves solves,
            Shares shares,
            ComparisonShares comparisonShares,
            Studies studies,
            Forms forms,
            Intake intake,
            Site site) {
        this.problems = problems;
        this.solves = solves;
        this.shares = shares;
        this.comparisonShares = comparisonShares;
        this.studies = studies;
        this.forms = forms;
        this.intake = intake;
        this.site = site;
    }

    public void register(RoutesConfig routes) {
        routes.get(Links.LIBRARY, this::showLibrary);
        routes.get(Links.SHARES, this::showShares);
        routes.post(Links.example("{id}"), this::addExample);
    }

    private void showLibrary(Context request) {
        String search = Exchange.query(request, "q").strip();
        LibraryView.Order order = Arrays.stream(LibraryView.Order.values())
                .filter(known -> known.name().equalsIgnoreCase(request.queryParam("order")))
                .findFirst()
                .orElse(LibraryView.Order.NEWEST);
        String tag = Exchange.query(request, "tag");
        boolean isMine = Exchange.query(request, "mine").equals("true");
        Scope scope = Caller.listed(request, isMine, tag);
        Paging asked = new Paging(Exchange.number(request, "page", 1), PAGE_SIZE, Integer.MAX_VALUE);
        ProblemQuery.Page found = problems.list(query(search, order, asked), scope);
        Paging paging = new Paging(asked.page(), PAGE_SIZE, found.total());
        List<Problem> shown =
                (paging.page() == asked.page() ? found : problems.list(query(search, order, paging), scope)).items();
        String deletedId = Exchange.query(request, "deleted");
        ProblemRef deleted =
                deletedId.matches("[\\w-]+") ? new ProblemRef(deletedId, Exchange.query(request, "name")) : null;
        List<ProblemSummary> summaries = shown.stream().map(Views::summary).toList();
        Exchange.show(
                request,
                LibraryPage.render(new LibraryView(
                        summaries,
                        paging,
                        new LibraryView.Filter(search, tag, isMine, order),
                        problems.tags(Caller.scope(request, Right.READ)),
                        deleted,
                        site.needsToken(),
                        Caller.actor(request).isAdministrator())));
    }

    private static ProblemQuery query(String search, LibraryView.Order order, Paging paging) {
        ProblemQuery.Sort sort = ProblemQuery.Sort.valueOf(order.name());
        return new ProblemQuery(search, sort, paging.from(), PAGE_SIZE);
    }

    private void showShares(Context request) {
        Scope scope = Caller.scope(request, Right.EDIT);
        List<Supplier<SharedResult>> links = new ArrayList<>();
        for (ComparisonShares.Link link : comparisonShares.list(scope)) {
            links.add(() -> {
                Solve after = solves.get(link.afterId());
                return new SharedResult(
                        Views.reference(problems.get(after.problemId())),
                        Links.plans(link.beforeId(), link.afterId()),
                        Views.summary(after),
                        "A comparison" + scope(link.revealsModel()),
                        Views.summary(solves.get(link.beforeId())).subject(true) + " → "
                                + Views.summary(after).subject(true),
                        new ShareLink(
                                link.token(), site.absolute(request, link.path()), link.revealsModel(), link.madeBy()),
                        link.createdAt());
            });
        }
        for (Share share : shares.list(scope)) {
            links.add(() -> new SharedResult(
                    new ProblemRef(share.solve().problemId(), share.problemName()),
                    Links.solve(share.solve().id()),
                    Views.summary(share.solve()),
                    "A result" + scope(share.revealsModel()),
                    Views.summary(share.solve()).subject(true),
                    new ShareLink(
                            share.token(), site.absolute(request, share.path()), share.revealsModel(), share.madeBy()),
                    share.createdAt()));
        }
        for (Study study : studies.shared(scope)) {
            ShareLink link = new ShareLink(
                    Objects.requireNonNull(study.token()),
                    site.absolute(request, study.sharePath().orElseThrow()),
                    false,
                    study.sharedBy());
            links.add(() -> beside(
                    study.solveId(),
                    Links.study(study.id()),
                    "A study",
                    study.name(),
                    link,
                    Objects.requireNonNull(study.sharedAt())));
        }
        for (Forms.Form form : forms.list(scope)) {
            ShareLink link = new ShareLink(form.token(), site.absolute(request, form.path()), false, form.madeBy());
            links.add(() -> beside(
                    form.solveId(),
                    Links.forms(form.solveId()),
                    "A form",
                    form.design().title(),
                    link,
                    form.createdAt()));
        }
        Paging paging = new Paging(Exchange.number(request, "page", 1), PAGE_SIZE, links.size());
        List<SharedResult> shown = links.subList(paging.from(), paging.to()).stream()
                .map(Supplier::get)
                .toList();
        Exchange.show(request, SharesPage.render(shown, paging));
    }

    private static String scope(boolean revealsModel) {
        return revealsModel ? " and its model" : " alone";
    }

    /** A link to something that varies this solve. */
    private SharedResult beside(String solveId, String path, String shows, String name, ShareLink link, Instant since) {
        Solve base = solves.get(solveId);
        return new SharedResult(
                Views.reference(problems.get(base.problemId())), path, Views.summary(base), shows, name, link, since);
    }

    private void addExample(Context request) {
        Example example = Examples.find(Exchange.id(request))
                .orElseThrow(() -> Refusal.Kind.NOT_FOUND.because("There is no such example."));
        List<Source> files = example.files().stream()
                .map(file -> Source.of(file.name(), file.content()))
                .toList();
        Upload upload = Upload.known(files.get(0), files.subList(1, files.size()), null);
        String id = intake.add(upload, example.title(), example.story()).id();
        Exchange.goTo(request, Exchange.field(request, "then").equals("steps") ? Links.steps(id) : Links.problem(id));
    }
}
