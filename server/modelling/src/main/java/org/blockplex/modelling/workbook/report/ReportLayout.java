package org.blockplex.modelling.workbook.report;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blockplex.modelling.workbook.model.Constraint;
import org.blockplex.modelling.workbook.model.DecisionCell;
import org.blockplex.modelling.workbook.model.Objective;
import org.blockplex.modelling.workbook.model.Place;
import org.blockplex.modelling.workbook.model.SolverModel;
import org.blockplex.modelling.workbook.value.Address;
import org.blockplex.modelling.workbook.value.Scalar;
import org.blockplex.modelling.workbook.value.Scalar.Text;
import org.blockplex.modelling.workbook.xlsx.SheetWriter;
import org.blockplex.modelling.workbook.xlsx.Style;
import org.blockplex.modelling.workbook.xlsx.Style.Alignment;
import org.blockplex.modelling.workbook.xlsx.Style.Rule;

/** The look of Solver's reports: bold title lines, then ruled tables that start in column B. */
final class ReportLayout {
    /** The lines that fit on a sheet beside the titles and headings. */
    static final int MOST_LINES = Address.ROWS - 50;

    /** The width of a column that shows all the digits of a number. */
    static final int NUMBER = 18;

    /** How Solver writes infinity. */
    private static final double UNLIMITED = 1e30;

    private static final int NOTE_WIDTH = 110;
    private static final int WIDEST_COLUMN = 60;
    private static final Style TITLE = Style.PLAIN.inBold();
    private static final Style HEADING = TITLE.inked("000080").aligned(Alignment.CENTER);
    private static final Style LINE = Style.PLAIN.ruled(Rule.THIN, Rule.THIN);
    private static final Style LAST_LINE = Style.PLAIN.ruled(Rule.THIN, Rule.MEDIUM);

    private final SheetWriter sheet;

    ReportLayout(SheetWriter sheet, String title, SolverModel model) {
        this.sheet = sheet;
        titleLine("Blockplex " + title);
        titleLine("Worksheet: " + model.sheetName());
    }

    static Scalar text(String text) {
        return new Text(text);
    }

    static Scalar number(double number) {
        return Scalar.of(Double.isInfinite(number) ? Math.copySign(UNLIMITED, number) : number);
    }

    /** The width of a column that shows these texts. */
    static int width(Stream<String> texts) {
        return Math.min(
                WIDEST_COLUMN,
                2 + Math.max(8, texts.mapToInt(String::length).max().orElse(0)));
    }

    /** The widths of the margin, of the columns for the cell and its name, and of those that follow. */
    static List<Integer> widths(SolverModel model, int... following) {
        IntStream leading = IntStream.of(
                2,
                width(places(model).map(Place::absolute)),
                width(places(model).map(Place::label)));
        return IntStream.concat(leading, IntStream.of(following)).boxed().toList();
    }

    private static Stream<Place> places(SolverModel model) {
        return Stream.of(
                        model.objective().stream().map(Objective::place),
                        model.decisions().stream().map(DecisionCell::place),
                        model.constraints().stream().map(Constraint::place))
                .flatMap(places -> places);
    }

    void titleLine(String text) {
        sheet.row().text(text, TITLE);
    }

    /** Sentences, broken into lines about as wide as the tables. */
    void note(String sentences) {
        int start = 0;
        while (start < sentences.length()) {
            int space = sentences.lastIndexOf(' ', start + NOTE_WIDTH);
            int end = sentences.length() - start <= NOTE_WIDTH || space <= start ? sentences.length() : space;
            sheet.row().text(sentences.substring(start, end), Style.PLAIN);
            start = end + 1;
        }
    }

    /** @param headings one list for each row of the heading */
    void table(String caption, List<List<String>> headings, int lines, IntFunction<List<Scalar>> line) {
        sheet.row().row().text(caption, Style.PLAIN);
        for (int row = 0; row < headings.size(); row++) {
            Style style = HEADING.ruled(
                    row == 0 ? Rule.MEDIUM : Rule.NONE, row == headings.size() - 1 ? Rule.MEDIUM : Rule.NONE);
            sheet.row().skip(1);
            headings.get(row).forEach(heading -> sheet.text(heading, style));
        }
        for (int index = 0; index < lines; index++) {
            Style style = index == lines - 1 ? LAST_LINE : LINE;
            sheet.row().skip(1);
            List<Scalar> values = line.apply(index);
            for (int column = 0; column < values.size(); column++) {
                // Past the cell and its name, text is centred, to stand clear of the number before it.
                boolean centred = column >= 2 && values.get(column) instanceof Text;
                sheet.value(values.get(column), centred ? style.aligned(Alignment.CENTER) : style);
            }
        }
        sheet.row();
    }
}
