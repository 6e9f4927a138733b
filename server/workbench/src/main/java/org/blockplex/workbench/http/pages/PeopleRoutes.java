package org.blockplex.workbench.http.pages;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.util.List;
import java.util.function.Supplier;
import org.blockplex.web.components.Links;
import org.blockplex.web.pages.people.PeoplePage;
import org.blockplex.web.view.Paging;
import org.blockplex.web.view.PeopleView;
import org.blockplex.workbench.http.Caller;
import org.blockplex.workbench.http.Site;
import org.blockplex.workbench.people.People;
import org.blockplex.workbench.people.Person;
import org.blockplex.workbench.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/** The administrators' page of the team, and its forms. */
public record PeopleRoutes(People people, Site site) {
    private static final int PAGE_SIZE = 50;

    public void register(RoutesConfig routes) {
        routes.get(Links.PEOPLE, request -> show(request, null, null));
        routes.post(
                Links.PEOPLE,
                request -> invite(
                        request,
                        () -> people.add(Exchange.field(request, "name"), request.formParam("administrator") != null)));
        routes.post(
                Links.PEOPLE + "/{id}/invitation",
                request -> invite(request, () -> people.invite(Exchange.id(request))));
        routes.post(Links.PEOPLE + "/{id}", request -> {
            people.change(
                    Caller.actor(request),
                    Exchange.id(request),
                    flag(request, "disabled"),
                    flag(request, "administrator"));
            Exchange.goTo(request, Links.PEOPLE);
        });
    }

    /** The link is shown in the answer itself, since it is not kept. */
    private void invite(Context request, Supplier<People.Invited> action) {
        try {
            People.Invited invited = action.get();
            show(
                    request,
                    new PeopleView.Invitation(invited.person().name(), site.absolute(request, invited.path())),
                    null);
        } catch (Refusal refusal) {
            show(request.status(refusal.kind().httpStatus()), null, refusal.getMessage());
        }
    }

    private void show(Context request, PeopleView.@Nullable Invitation invitation, @Nullable String refusal) {
        List<Person> all = people.list();
        Paging paging = new Paging(Exchange.number(request, "page", 1), PAGE_SIZE, all.size());
        List<PeopleView.Member> members = all.subList(paging.from(), paging.to()).stream()
                .map(person -> new PeopleView.Member(
                        person.id(),
                        person.name(),
                        person.isAdministrator(),
                        person.isDisabled(),
                        person.canSignIn(),
                        person.id().equals(Caller.actor(request).personId())))
                .toList();
        Exchange.show(request, PeoplePage.render(new PeopleView(members, paging, invitation, refusal)));
    }

    private static @Nullable Boolean flag(Context request, String name) {
        return request.formParam(name) == null ? null : Boolean.valueOf(request.formParam(name));
    }
}
