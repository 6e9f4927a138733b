package org.blockplex.workbench.http.pages;

import io.javalin.http.Context;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.blockplex.web.view.ProblemView;
import org.blockplex.workbench.http.Caller;
import org.blockplex.workbench.http.Site;
import org.blockplex.workbench.library.Problem;
import org.blockplex.workbench.people.Activity;
import org.blockplex.workbench.people.People;
import org.blockplex.workbench.people.Person;
import org.blockplex.workbench.people.Right;
import org.jspecify.annotations.Nullable;

/** What a problem's page says of people. */
public record TeamViews(People people, Activity activity, Site site) {
    /** Null on a server without a login. */
    ProblemView.@Nullable Team of(Context request, Problem problem) {
        if (!site.needsToken()) {
            return null;
        }
        boolean owns = Caller.right(request).includes(Right.OWN);
        Map<String, String> heirs = new LinkedHashMap<>();
        (owns ? people.list() : List.<Person>of())
                .stream()
                        .filter(person -> !person.isDisabled()
                                && !person.id().equals(problem.ownership().ownerId()))
                        .forEach(person -> heirs.put(person.id(), person.name()));
        return new ProblemView.Team(
                Views.access(problem),
                owns,
                heirs,
                activity.of(problem.id()).stream()
                        .map(entry -> new ProblemView.Deed(entry.by(), entry.deed(), entry.at()))
                        .toList());
    }
}
