package org.blockplex.web.charts;

import static j2html.TagCreator.each;
import static j2html.TagCreator.li;
import static j2html.TagCreator.span;
import static j2html.TagCreator.ul;

import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.blockplex.web.components.Parts;
import org.blockplex.web.components.Svg;
import org.blockplex.web.components.Tone;
import org.blockplex.web.wording.Numbers;

/** Inputs ranked by how far the objective moves when they are lowered and raised, as bars from a middle line. */
public final class Tornado {
    /**
     * What one move of an input does.
     *
     * @param change of the objective; infinite if the optimum is lost, and NaN if it is not known
     */
    public record Swing(double change, String figure) {
        private double size() {
            return Double.isNaN(change) ? 0 : Math.abs(change);
        }

        private double drawn() {
            return Double.isFinite(change) ? change : 0;
        }
    }

    private record Line(String name, Swing lower, Swing higher) {
        double reach() {
            return Math.max(Math.abs(lower.drawn()), Math.abs(higher.drawn()));
        }
    }

    private final List<Line> lines = new ArrayList<>();

    public void add(String name, Swing lower, Swing higher) {
        lines.add(new Line(name, lower, higher));
    }

    /** Only so many, those that lose the optimum first. */
    public DomContent render(int most) {
        List<Line> ranked = lines.stream()
                .sorted(Comparator.<Line>comparingDouble(line -> Math.max(line.lower.size(), line.higher.size()))
                        .thenComparingDouble(Line::reach)
                        .reversed())
                .limit(most)
                .toList();
        double longest = ranked.stream().mapToDouble(Line::reach).max().orElse(0);
        DomContent heading = li(span(), span(), Parts.key(Tone.LINKING, "10% less"), Parts.key(Tone.BLOCK, "10% more"));
        return each(
                ul(
                                heading,
                                each(
                                        ranked,
                                        line -> li(
                                                Parts.name(line.name),
                                                Svg.element("svg")
                                                        .attr("aria-hidden", "true")
                                                        .with(
                                                                bar(line.lower, longest, Tone.LINKING, "0"),
                                                                bar(line.higher, longest, Tone.BLOCK, "50%"),
                                                                Svg.element("line")
                                                                        .attr("x1", "50%")
                                                                        .attr("x2", "50%")
                                                                        .attr("y2", "100%")),
                                                span(line.lower.figure).withClass("number"),
                                                span(line.higher.figure).withClass("number"))))
                        .withClass("bars tornado"),
                Parts.when(
                        lines.size() > most,
                        () -> Parts.hint("These are the first " + most + " of " + Numbers.count(lines.size())
                                + ". The table has all.")));
    }

    private static DomContent bar(Swing swing, double longest, Tone tone, String top) {
        double length = longest == 0 ? 0 : 50 * swing.drawn() / longest;
        return Svg.element("rect")
                .withClass(tone.css())
                .attr("x", Svg.round(50 + Math.min(0, length)) + "%")
                .attr("y", top)
                .attr("width", Svg.round(Math.abs(length)) + "%")
                .attr("height", "50%");
    }
}
