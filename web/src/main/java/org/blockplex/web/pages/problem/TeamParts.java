package org.blockplex.web.pages.problem;

import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.fieldset;
import static j2html.TagCreator.input;
import static j2html.TagCreator.label;
import static j2html.TagCreator.legend;
import static j2html.TagCreator.option;
import static j2html.TagCreator.select;
import static j2html.TagCreator.small;
import static j2html.TagCreator.strong;
import static java.util.Objects.requireNonNullElse;

import j2html.tags.DomContent;
import java.util.List;
import org.blockplex.web.components.Parts;
import org.blockplex.web.components.Section;
import org.blockplex.web.components.Table;
import org.blockplex.web.view.Access;
import org.blockplex.web.view.ProblemView;

/** What a problem's page has on a server with people: who may use it, and who has done what. */
final class TeamParts {
    private TeamParts() {}

    static DomContent accessMenu(ProblemView.Team team, String path) {
        DomContent levels = fieldset(
                        legend("Who can use it"),
                        each(
                                List.of(Access.Level.values()),
                                level -> label(
                                        input().withType("radio")
                                                .withName("visibility")
                                                .withValue(level.key())
                                                .withCondChecked(
                                                        level == team.access().level()),
                                        strong(level.label),
                                        small(level.meaning))))
                .withClass("methods");
        DomContent heirs = Parts.field(
                "Owner",
                select(
                                option(requireNonNullElse(team.access().owner(), "Nobody"))
                                        .withValue(""),
                                each(
                                        team.heirs().entrySet(),
                                        heir -> option(heir.getValue()).withValue(heir.getKey())))
                        .withName("owner"));
        return Parts.when(
                team.isOwners(),
                () -> Parts.menu(
                        "Access",
                        Parts.post(
                                        path + "/edit",
                                        levels,
                                        Parts.when(!team.heirs().isEmpty(), () -> heirs),
                                        Parts.primaryButton("Save the access"))
                                .withClass("stack")));
    }

    static DomContent activity(ProblemView.Team team) {
        Table table = new Table("Who did what").words("When", "Who", "What");
        team.activity().forEach(deed -> table.row(Parts.moment(deed.at()), Parts.name(deed.by()), deed.words()));
        return Parts.when(
                !team.activity().isEmpty(),
                () -> new Section(
                                "activity",
                                "Activity",
                                () -> div(table.render()).withClass("card"))
                        .render());
    }
}
