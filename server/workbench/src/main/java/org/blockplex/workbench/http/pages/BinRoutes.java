package org.blockplex.workbench.http.pages;

import static java.util.Objects.requireNonNullElse;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.blockplex.web.components.Links;
import org.blockplex.web.pages.library.BinPage;
import org.blockplex.web.view.Deleted;
import org.blockplex.web.view.Paging;
import org.blockplex.web.wording.Numbers;
import org.blockplex.workbench.http.Caller;
import org.blockplex.workbench.library.Bin;
import org.blockplex.workbench.library.HistoryBin;
import org.blockplex.workbench.people.Right;

/** The page of what is deleted, and its forms. */
public record BinRoutes(Bin bin, HistoryBin historyBin) {
    private static final int PAGE_SIZE = 20;

    public void register(RoutesConfig routes) {
        routes.get(Links.BIN, this::show);
        routes.post(Links.BIN + "/empty", request -> {
            historyBin.empty(Caller.scope(request, Right.OWN));
            bin.empty(Caller.scope(request, Right.OWN));
            Exchange.goTo(request, Links.BIN);
        });
        routes.post(Links.problem("{id}") + "/purge", request -> {
            bin.purgeDeleted(Exchange.id(request));
            Exchange.goTo(request, Links.BIN);
        });
    }

    private void show(Context request) {
        List<Deleted> items = Stream.concat(
                        bin.list(Caller.scope(request, Right.EDIT)).stream().map(BinRoutes::view),
                        historyBin.list(Caller.scope(request, Right.EDIT)).stream()
                                .map(BinRoutes::view))
                .sorted(Comparator.comparing(Deleted::deletedAt).reversed())
                .toList();
        Paging paging = new Paging(Exchange.number(request, "page", 1), PAGE_SIZE, items.size());
        Exchange.show(request, BinPage.render(items.subList(paging.from(), paging.to()), paging));
    }

    private static Deleted view(Bin.Item problem) {
        return new Deleted(
                Links.problem(problem.id()),
                problem.name(),
                "Problem, " + Numbers.bytes((double) problem.fileBytes()),
                problem.deletedAt(),
                problem.purgeAfter());
    }

    private static Deleted view(HistoryBin.Item entry) {
        boolean isSolve = entry.kind() == HistoryBin.Kind.SOLVE;
        return new Deleted(
                isSolve ? Links.solve(entry.id()) : Links.study(entry.id()),
                requireNonNullElse(entry.name(), "Unnamed"),
                (isSolve ? "Solve of " : "Study of ") + entry.problemName(),
                entry.deletedAt(),
                entry.purgeAfter());
    }
}
