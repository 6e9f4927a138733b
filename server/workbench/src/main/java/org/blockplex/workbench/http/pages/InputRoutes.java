package org.blockplex.workbench.http.pages;

import static org.blockplex.workbench.refusal.Refusal.Kind.INVALID;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.blockplex.web.components.Links;
import org.blockplex.web.pages.study.InputsPage;
import org.blockplex.web.view.InputsView;
import org.blockplex.web.view.Parameters;
import org.blockplex.workbench.http.Weight;
import org.blockplex.workbench.jobs.SolveQueue;
import org.blockplex.workbench.library.Adjustment;
import org.blockplex.workbench.library.NamedNumber;
import org.blockplex.workbench.library.Origin;
import org.blockplex.workbench.library.Solve;
import org.blockplex.workbench.study.Variants;
import org.jspecify.annotations.Nullable;

/** The page of a solve's inputs, on which they are changed. */
public record InputRoutes(Bases bases, Variants variants, SolveQueue queue) {
    private static final String PATH = Links.inputs("{id}");

    public void register(RoutesConfig routes) {
        routes.get(PATH, request -> show(request, request.queryParamMap(), null), Weight.ANALYSES);
        routes.post(
                PATH,
                request -> Exchange.act(
                        request, () -> solve(request), refusal -> show(request, request.formParamMap(), refusal)),
                Weight.ANALYSES);
    }

    private void show(Context request, Map<String, List<String>> fields, @Nullable String refusal) {
        Solve solve = bases.solve(request);
        String search = first(fields, "q");
        Exchange.show(
                request,
                InputsPage.render(new InputsView(
                        bases.view(solve, refusal),
                        bases.translations().inputs(solve, search),
                        search,
                        Parameters.natural(first(fields, "page"), 1),
                        typed(fields))));
    }

    private String solve(Context request) {
        Solve parent = bases.solve(request);
        List<Adjustment> adjustments = new ArrayList<>();
        String pattern = Exchange.field(request, "pattern").strip();
        String amount = Exchange.field(request, "amount").strip();
        if (pattern.isEmpty() != amount.isEmpty()) {
            throw INVALID.because("A change of many inputs needs both a pattern and a change.");
        } else if (!pattern.isEmpty()) {
            adjustments.add(Adjustment.parse(NamedNumber.input(pattern), amount, "Change"));
        }
        typed(request.formParamMap())
                .forEach((name, text) -> adjustments.add(Adjustment.parse(NamedNumber.input(name), text, name)));
        if (adjustments.isEmpty()) {
            throw INVALID.because("Nothing is changed yet. Type a new value beside an input.");
        }
        Origin origin = variants.adjusting(parent, adjustments, Exchange.field(request, "scenario"));
        return Links.solve(
                queue.submit(parent.problemId(), parent.request(), origin).id());
    }

    private static SortedMap<String, String> typed(Map<String, List<String>> fields) {
        SortedMap<String, String> typed = new TreeMap<>();
        for (String field : fields.keySet()) {
            if (field.startsWith(InputsView.FIELD) && !first(fields, field).isEmpty()) {
                typed.put(field.substring(InputsView.FIELD.length()), first(fields, field));
            }
        }
        return typed;
    }

    private static String first(Map<String, List<String>> fields, String name) {
        return fields.getOrDefault(name, List.of()).stream()
                .findFirst()
                .orElse("")
                .strip();
    }
}
