package org.blockplex.web.pages.problem;

import static j2html.TagCreator.a;
import static j2html.TagCreator.div;
import static j2html.TagCreator.span;
import static j2html.TagCreator.strong;

import java.util.List;
import org.blockplex.web.components.Links;
import org.blockplex.web.components.Listing;
import org.blockplex.web.components.Parts;
import org.blockplex.web.components.Section;
import org.blockplex.web.components.Table;
import org.blockplex.web.view.ProblemView;
import org.blockplex.web.view.VersionSummary;
import org.blockplex.web.wording.Numbers;

/** A problem's versions, newest first. */
final class VersionsSection {
    private static final int PAGE_SIZE = 50;

    private VersionsSection() {}

    static Section of(ProblemView view) {
        Listing listing = new Listing(
                Links.problem(view.problem().id()), ProblemView.VERSION_LIST, "version", PAGE_SIZE, view.versionPage());
        return new Section(
                "versions",
                "Versions",
                () -> div(listing.render(view.versions(), page -> table(view, page)))
                        .withClass("card"));
    }

    private static Table table(ProblemView view, List<VersionSummary> versions) {
        Table table = new Table("The problem’s versions")
                .words("Version", "Saved", "Files")
                .numbers("Rows", "Columns")
                .actions("Open");
        for (VersionSummary version : versions) {
            String path = Links.version(view.problem().id(), Integer.toString(version.number()));
            int dataFiles = version.dataNames().size();
            table.row(
                    strong("Version " + version.number()),
                    span(Parts.moment(version.createdAt()), Parts.by(version.madeBy())),
                    Parts.name(version.fileName()
                            + (dataFiles == 0 ? "" : " and " + Numbers.count(dataFiles, "data file"))),
                    Numbers.count(version.rows()),
                    Numbers.count(version.columns()),
                    div(
                                    a("Model").withHref(Links.algebra(path)),
                                    a(version.number() == 1 ? "Files" : "What changed")
                                            .withHref(path))
                            .withClass("row-actions"));
        }
        return table;
    }
}
