package org.blockplex.modelling.workbook.model;

import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.blockplex.modelling.workbook.guard.Budget;
import org.blockplex.modelling.workbook.sheet.Cell;
import org.blockplex.modelling.workbook.sheet.Sheet;
import org.blockplex.modelling.workbook.sheet.Workbook;
import org.blockplex.modelling.workbook.value.Address;
import org.blockplex.modelling.workbook.value.Area;
import org.blockplex.modelling.workbook.value.Scalar.Text;
import org.jspecify.annotations.Nullable;

/** Names a cell as Solver's reports do: by the nearest text to its left, and the nearest text above it. */
final class Labels {
    /** Two such labels and an address fit in the 150 bytes that the writers of LP and MPS files keep of a name. */
    private static final int LONGEST_BYTES = 48;

    /** A merged label heads each row and column that it spans, up to so many. */
    private static final int WIDEST_SPAN = 256;

    private static final int BYTES_PER_LABEL = 100;
    private static final Pattern BLANKS = Pattern.compile("[\\s\\p{Z}\\p{C}]+");
    private static final Pattern ENDS = Pattern.compile("^ |[ :=]+$");

    private final Workbook workbook;
    private final Budget budget;
    private final Map<Integer, Texts> sheets = new HashMap<>();

    private record Texts(
            Map<Integer, NavigableMap<Integer, String>> byRow, Map<Integer, NavigableMap<Integer, String>> byColumn) {}

    Labels(Workbook workbook, Budget budget) {
        this.workbook = workbook;
        this.budget = budget;
    }

    /** Empty if there is no text on either side. */
    String of(Address cell) {
        budget.spend(2);
        Texts texts = sheets.computeIfAbsent(cell.sheet(), this::collect);
        String left = before(texts.byRow().get(cell.row()), cell.column());
        String above = before(texts.byColumn().get(cell.column()), cell.row());
        return left.equals(above) ? left : (left + " " + above).strip();
    }

    private static String before(@Nullable NavigableMap<Integer, String> line, int place) {
        Map.Entry<Integer, String> nearest = line == null ? null : line.lowerEntry(place);
        return nearest == null ? "" : nearest.getValue();
    }

    private Texts collect(int number) {
        Sheet sheet = workbook.sheet(number);
        Map<Address, Area> merged = new HashMap<>();
        sheet.mergedAreas().forEach(area -> merged.put(area.first(), area));
        Texts texts = new Texts(new HashMap<>(), new HashMap<>());
        for (Cell cell : sheet.cells()) {
            budget.spend(1);
            String label = cell.saved() instanceof Text text ? tidy(text.text()) : "";
            // A sign such as "<=" stands between a label and its cell, and names nothing.
            if (label.codePoints().anyMatch(Character::isLetterOrDigit)) {
                Area span = merged.getOrDefault(cell.address(), Area.of(cell.address()));
                enter(texts.byRow(), span.top(), span.rows(), span.left(), label);
                enter(texts.byColumn(), span.left(), span.columns(), span.top(), label);
            }
        }
        return texts;
    }

    private void enter(
            Map<Integer, NavigableMap<Integer, String>> lines, int first, int count, int place, String label) {
        for (int line = first; line < first + Math.min(count, WIDEST_SPAN); line++) {
            budget.spend(1);
            budget.hold(BYTES_PER_LABEL);
            lines.computeIfAbsent(line, absent -> new TreeMap<>()).put(place, label);
        }
    }

    private static String tidy(String text) {
        String start = text.substring(0, Math.min(text.length(), 4 * LONGEST_BYTES));
        String label = ENDS.matcher(BLANKS.matcher(start).replaceAll(" ")).replaceAll("");
        int bytes = 0;
        for (int at = 0; at < label.length(); at = label.offsetByCodePoints(at, 1)) {
            bytes += label.charAt(at) < 0x80 ? 1 : label.charAt(at) < 0x800 ? 2 : 4;
            if (bytes > LONGEST_BYTES) {
                return label.substring(0, at).strip() + "…";
            }
        }
        return label;
    }
}
