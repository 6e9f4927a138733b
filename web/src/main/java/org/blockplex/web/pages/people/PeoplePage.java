package org.blockplex.web.pages.people;

import static j2html.TagCreator.button;
import static j2html.TagCreator.div;
import static j2html.TagCreator.input;
import static j2html.TagCreator.label;
import static j2html.TagCreator.span;
import static j2html.TagCreator.text;

import j2html.tags.DomContent;
import org.blockplex.web.components.Layout;
import org.blockplex.web.components.Links;
import org.blockplex.web.components.Parts;
import org.blockplex.web.components.Swap;
import org.blockplex.web.components.Table;
import org.blockplex.web.view.PeopleView;

/** The team, for its administrators. */
public final class PeoplePage {
    private static final Swap LIST = new Swap("people");

    private PeoplePage() {}

    public static String render(PeopleView view) {
        PeopleView.Invitation invitation = view.invitation();
        return Layout.page(
                "People",
                Links.PEOPLE,
                Layout.heading(
                        Parts.nothing(),
                        "People",
                        text("Disabling someone ends their sessions and tokens at once, and keeps their work.")),
                Parts.refusal(view.refusal()),
                invitation == null
                        ? Parts.nothing()
                        : Parts.shownOnce(
                                "Invitation for " + invitation.name(),
                                invitation.url(),
                                "Send them this link. It works once, within seven days, and is not shown again."),
                Parts.panel(
                        "Invite someone",
                        Parts.post(
                                        Links.PEOPLE,
                                        Parts.field(
                                                "Name",
                                                input().withType("text")
                                                        .withName("name")
                                                        .withMaxlength("80")
                                                        .isRequired()),
                                        label(
                                                input().withType("checkbox").withName("administrator"),
                                                text(" An administrator")),
                                        Parts.primaryButton("Make the invitation"))
                                .withClass("stack narrow")),
                Parts.when(
                        !view.members().isEmpty(),
                        () -> div(
                                        list(view),
                                        LIST.pager(view.paging(), "member", page -> Links.PEOPLE + "?page=" + page))
                                .withId(LIST.part())
                                .withClass("card")));
    }

    private static DomContent list(PeopleView view) {
        Table table = new Table("The team").words("Name", "Role", "Access").actions("Actions");
        for (PeopleView.Member member : view.members()) {
            table.row(
                    Parts.name(member.name()),
                    member.isAdministrator() ? "Administrator" : "Member",
                    member.isDisabled() ? "Disabled" : member.canSignIn() ? "Active" : "Invited",
                    member.isViewer() ? span("You").withClass("quiet") : actions(member));
        }
        return table.render();
    }

    private static DomContent actions(PeopleView.Member member) {
        String path = Links.PEOPLE + "/" + member.id();
        return member.isDisabled()
                ? Parts.post(path, Parts.hidden("disabled", "false"), button("Enable"))
                : div(
                                Parts.post(path + "/invitation", button("New link")),
                                Parts.post(
                                        path,
                                        Parts.hidden("administrator", Boolean.toString(!member.isAdministrator())),
                                        button(member.isAdministrator() ? "Make member" : "Make administrator")),
                                Parts.post(path, Parts.hidden("disabled", "true"), button("Disable")))
                        .withClass("row-actions");
    }
}
