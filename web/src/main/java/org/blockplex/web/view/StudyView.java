package org.blockplex.web.view;

import java.util.List;
import java.util.function.Function;
import org.blockplex.web.wording.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * A study and who is looking at it.
 *
 * @param path where this page lives, for its owner or beneath its share link
 * @param link null for a visitor, and if there is none
 * @param axes a sweep's one or two; the last varies fastest
 * @param rows in the order of their cases
 */
public record StudyView(
        ProblemRef problem,
        StudySummary study,
        SolveSummary base,
        String path,
        boolean owner,
        @Nullable ShareLink link,
        List<Axis> axes,
        List<String> watch,
        List<Row> rows,
        Query query) {

    public record Axis(String title, List<Double> amounts, boolean inPercent) {
        public String label(int step) {
            return inPercent ? Numbers.signed(amounts.get(step)) + "%" : Numbers.value(amounts.get(step));
        }
    }

    /**
     * One case.
     *
     * @param reason why it was refused; null for a visitor
     * @param swung in a tornado, the input that it lowers or raises; else empty
     */
    public record Row(
            int ordinal,
            String name,
            String changes,
            CaseView result,
            @Nullable String reason,
            String swung) {}

    /**
     * What the address asks for.
     *
     * @param sort a column of the table, from 1; 0 for the cases' own order
     * @param figure the one to draw; see {@link CaseView#figure}
     * @param ticked the ordinals of rows
     */
    public record Query(int sort, boolean descending, int page, int figure, List<String> ticked) {
        public static Query parse(Function<String, @Nullable String> parameter, List<String> ticked) {
            return new Query(
                    Parameters.natural(parameter.apply("sort"), 0),
                    "down".equals(parameter.apply("order")),
                    Parameters.natural(parameter.apply("page"), 1),
                    Parameters.natural(parameter.apply("figure"), 0),
                    ticked);
        }
    }

    public boolean isTornado() {
        return !rows.getFirst().swung().isEmpty();
    }

    public int figure() {
        return query.figure() <= watch.size() ? query.figure() : 0;
    }

    public String figureName(int number) {
        return number == 0 ? "Objective" : watch.get(number - 1);
    }

    public String address(int sort, boolean descending, int page) {
        return Parameters.address(
                path,
                "sort",
                sort == 0 ? "" : Integer.toString(sort),
                "order",
                descending ? "down" : "",
                "page",
                page == 1 ? "" : Integer.toString(page),
                "figure",
                figure() == 0 ? "" : Integer.toString(figure()));
    }
}
