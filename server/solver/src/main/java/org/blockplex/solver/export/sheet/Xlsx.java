package org.blockplex.solver.export.sheet;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes sheets as an Excel workbook, streaming. Strings are stored as strings, so none is ever a formula. */
public final class Xlsx {
    private static final int LINES_PER_SHEET = Worksheet.MAX_ROWS - 1;
    private static final int LINES_PER_FLUSH = 1000;
    private static final int NAME_WIDTH = 28;
    private static final int NUMBER_WIDTH = 18;

    private static final int CELL_CHARACTERS = 32_767;

    /** What XML cannot carry, and an underscore that Excel would take for the start of such a character's code. */
    private static final Pattern NEEDS_CODE =
            Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF]|_(?=x\\p{XDigit}{4})");

    private Xlsx() {}

    public static void write(List<Sheet> sheets, OutputStream out) throws IOException {
        Workbook workbook = new Workbook(out, "Blockplex", null);
        for (Sheet sheet : sheets) {
            // A table that is too long for Excel goes on in "Columns 2".
            for (int part = 0; part == 0 || part * LINES_PER_SHEET < sheet.lineCount(); part++) {
                String title = sheet.title() + (part == 0 ? "" : " " + (part + 1));
                fill(workbook.newWorksheet(title), sheet, part * LINES_PER_SHEET);
            }
        }
        workbook.finish();
    }

    private static void fill(Worksheet page, Sheet sheet, int firstLine) throws IOException {
        page.freezePane(0, 1);
        for (int column = 0; column < sheet.headings().size(); column++) {
            page.width(column, column == 0 ? NAME_WIDTH : NUMBER_WIDTH);
            page.value(0, column, sheet.headings().get(column));
            page.style(0, column).bold().set();
        }
        int count = Math.min(LINES_PER_SHEET, sheet.lineCount() - firstLine);
        for (int row = 1; row <= count; row++) {
            List<Object> cells = sheet.line().apply(firstLine + row - 1);
            for (int column = 0; column < cells.size(); column++) {
                put(page, row, column, cells.get(column));
            }
            if (row % LINES_PER_FLUSH == 0) {
                page.flush();
            }
        }
        page.finish();
    }

    /** Excel has no infinite number. */
    private static void put(Worksheet page, int row, int column, Object cell) {
        if (!(cell instanceof Number number)) {
            page.value(row, column, escaped(shortened(cell.toString())));
        } else if (Double.isFinite(number.doubleValue())) {
            page.value(row, column, number);
        } else if (Double.isInfinite(number.doubleValue())) {
            page.value(row, column, number.doubleValue() > 0 ? "∞" : "−∞");
        }
    }

    private static String shortened(String text) {
        if (text.length() <= CELL_CHARACTERS) {
            return text;
        }
        String remark = "… [cut from " + text.length() + " characters; the CSV export has all]";
        int end = CELL_CHARACTERS - remark.length();
        return text.substring(0, Character.isLowSurrogate(text.charAt(end)) ? end - 1 : end) + remark;
    }

    private static String escaped(String text) {
        return NEEDS_CODE
                .matcher(text)
                .replaceAll(match -> String.format(
                        Locale.ROOT, "_x%04X_", (int) match.group().charAt(0)));
    }
}
