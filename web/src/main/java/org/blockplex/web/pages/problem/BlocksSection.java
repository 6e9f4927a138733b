package org.blockplex.web.pages.problem;

import static j2html.TagCreator.*;
import static j2html.TagCreator.button;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.input;
import static j2html.TagCreator.p;
import static j2html.TagCreator.span;

import j2html.tags.DomContent;
import java.util.List;
import java.util.stream.IntStream;
import org.blockplex.solver.structure.Decomposition;
import org.blockplex.web.charts.Bars;
import org.blockplex.web.charts.BlockSizes;
import org.blockplex.web.components.Links;
import org.blockplex.web.components.Numbers;
import org.blockplex.web.components.Parts;
import org.blockplex.web.components.Section;
import org.blockplex.web.components.Table;
import org.blockplex.web.components.Tone;
import org.blockplex.web.view.ProblemView;

/** The sizes of the blocks, the storage that they promise, and the other ways to split the model. */
final class BlocksSection {
    private static final int MOST_NAMED = 30;

    private BlocksSection() {}

    static Section of(ProblemView view) {
        return new Section(
                "blocks",
                "Blocks",
                () -> each(
                        Parts.columns(
                                Parts.card("Block sizes", BlockSizes.render(view.decomposition())),
                                predictedStorage(view)),
                        Parts.when(
                                !view.decomposition().blockNames().isEmpty(),
                                () -> names(view.decomposition().blockNames())),
                        Parts.card("Ways to split the model", candidates(view), ownSplit(view))));
    }

    private static DomContent names(List<String> names) {
        List<String> first = names.subList(0, Math.min(names.size(), MOST_NAMED));
        String rest = names.size() > MOST_NAMED ? " and " + Numbers.count(names.size() - MOST_NAMED) + " more" : "";
        return Parts.card("The scenarios", p(String.join(", ", first) + rest + "."));
    }

    private static DomContent predictedStorage(ProblemView view) {
        Decomposition blocks = view.decomposition();
        long full = (long) view.model().rowCount() * view.model().rowCount();
        long linking = (long) blocks.linkingRowCount() + blocks.linkingColumnCount();
        long largest = IntStream.rangeClosed(1, blocks.blockCount())
                .map(blocks::rowsIn)
                .max()
                .orElse(0);
        long most = blocks.inverseEntries() + linking * largest;
        Bars bars = new Bars();
        bars.addEntries("Full B⁻¹", full, Tone.GREY);
        bars.addEntries("Block inverses", blocks.inverseEntries() - linking * linking, Tone.BLOCK);
        bars.addEntries("Λ, at most", linking * largest, Tone.EXPANSION);
        bars.addEntries("Working inverse", linking * linking, Tone.LINKING);
        return Parts.card(
                "Predicted storage",
                bars.render(),
                Parts.hint(
                        most < full
                                ? "The paper’s factors will hold at most " + Numbers.count(most, "number") + ", "
                                        + Numbers.percent((double) most, (double) full) + " of B⁻¹."
                                : "With this split, the paper’s factors are as large as B⁻¹."));
    }

    private static DomContent candidates(ProblemView view) {
        Table table = new Table("Candidate decompositions")
                .words("How it was found")
                .numbers("Blocks", "Linking rows", "Linking columns", "Largest block", "Inverse entries")
                .words("Choice");
        for (ProblemView.Choice choice : view.choices()) {
            table.row(
                    span(choice.reason()).withClass("sentence"),
                    Numbers.count(choice.blocks()),
                    Numbers.count(choice.linkingRows()),
                    Numbers.count(choice.linkingColumns()),
                    Numbers.count(choice.largestBlock(), "row"),
                    Numbers.count(choice.inverseEntries()),
                    choice.inUse()
                            ? span("In use").withClass("badge good")
                            : Parts.post(action(view), Parts.hidden("candidate", choice.key()), button("Use this")));
        }
        return table.render();
    }

    private static DomContent ownSplit(ProblemView view) {
        DomContent pattern = input().withType("text")
                .withName("pattern")
                .withValue(view.pattern())
                .withPlaceholder("cap_*, water")
                .isRequired();
        DomContent file = input().withType("file").withName("dec").isRequired();
        return div(
                        Parts.post(
                                        action(view),
                                        Parts.field("Name the linking rows yourself; * is any text", pattern),
                                        button("Split"))
                                .withClass("inline"),
                        Parts.post(action(view), Parts.field("Or give a .dec file", file), button("Apply"))
                                .withEnctype("multipart/form-data")
                                .withClass("inline"))
                .withClass("columns own-split");
    }

    private static String action(ProblemView view) {
        return Links.problem(view.problem().id()) + "/blocks";
    }
}
