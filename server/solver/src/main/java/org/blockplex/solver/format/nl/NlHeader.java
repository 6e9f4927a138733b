package org.blockplex.solver.format.nl;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.List;
import java.util.regex.Pattern;
import org.blockplex.solver.format.text.LineReader;
import org.blockplex.solver.format.text.Refusal;
import org.blockplex.solver.format.text.Source;

/** The first ten lines, which are text in a binary file too. */
public final class NlHeader {
    static final int LINES = 10;
    private static final int LONGEST_LINE = 200;
    private static final Pattern FIRST_LINE = Pattern.compile("[gb](\\d(\\s+[-+.eE\\d]+)*)?");
    private static final Pattern COUNTS = Pattern.compile("\\d+(\\s+\\d+)+");

    /** How many counts each later line must have. Those that older writers leave out are 0. */
    private static final int[] REQUIRED_COUNTS = {0, 3, 2, 2, 2, 2, 2, 2, 2, 2};

    final boolean isBinary;

    /** The words after the first letter, which a solution file repeats. */
    final List<String> options;

    final int columns;
    final int rows;
    final int objectives;
    final int rowEntries;
    final int objectiveEntries;
    private final int[][] counts = new int[LINES][6];

    NlHeader(LineReader lines) throws IOException {
        String first = nextLine(lines);
        isBinary = first.startsWith("b");
        options = first.substring(1).isBlank()
                ? List.of()
                : List.of(first.substring(1).strip().split("\\s+"));
        for (int line = 1; line < LINES; line++) {
            String text = nextLine(lines);
            String[] words = text.split("\\s+", -1);
            if (!COUNTS.matcher(text).matches() || words.length < REQUIRED_COUNTS[line]) {
                throw new Refusal(line + 1, "The header of an .nl file has counts on this line.", NlInput.WRITE_AGAIN);
            }
            for (int place = 0; place < Math.min(words.length, counts[line].length); place++) {
                if (words[place].length() > 9) {
                    throw Refusal.tooLarge("The header counts a billion or more.", "Make the model smaller.");
                }
                counts[line][place] = Integer.parseInt(words[place]);
            }
        }
        columns = counts[1][0];
        rows = counts[1][1];
        objectives = counts[1][2];
        rowEntries = counts[7][0];
        objectiveEntries = counts[7][1];
        check();
    }

    public static boolean begins(Source source) throws IOException {
        try (LineReader lines = new LineReader(source)) {
            return FIRST_LINE.matcher(nextLine(lines)).matches()
                    && COUNTS.matcher(nextLine(lines)).matches();
        } catch (Refusal other) {
            return false;
        }
    }

    ByteOrder byteOrder() {
        return counts[5][2] == 2 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    }

    /**
     * The columns come in groups, each with its integers last: those in the expressions of both constraints and objectives,
     * of constraints alone, of objectives alone, and all others.
     */
    boolean isInteger(int column) {
        int[] inExpressions = counts[4];
        int[] integers = counts[6];
        return isAmongLast(column, inExpressions[2], integers[2])
                || isAmongLast(column, inExpressions[0], integers[3])
                || isAmongLast(column, inExpressions[1], integers[4])
                || isAmongLast(column, columns, integers[0] + integers[1]);
    }

    private static boolean isAmongLast(int column, int end, int count) {
        return column < end && column >= end - count;
    }

    private void check() {
        int[] integers = counts[6];
        if (counts[1][5] > 0) {
            throw Refusal.notLinear(2, "logical constraints");
        } else if (counts[2][2] > 0 || counts[2][3] > 0) {
            throw Refusal.notLinear(3, "complementarity constraints");
        } else if (isBinary && counts[5][2] > 2) {
            throw new Refusal(6, "The binary numbers are not IEEE doubles.", "Write the .nl file as text.");
        } else if (Math.max(counts[4][0], counts[4][1]) > columns - integers[0] - integers[1]
                || integers[2] > counts[4][2]
                || integers[3] > counts[4][0]
                || integers[4] > counts[4][1]) {
            throw new Refusal(7, "The header counts more variables of some kinds than in all.", NlInput.WRITE_AGAIN);
        }
    }

    /** Without its comment. */
    private static String nextLine(LineReader lines) throws IOException {
        if (!lines.next()) {
            throw new Refusal(lines.number, "The file ends within its header.", NlInput.WRITE_AGAIN);
        }
        String line = lines.string(lines.start, Math.min(lines.end, lines.start + LONGEST_LINE));
        return (line.contains("#") ? line.substring(0, line.indexOf('#')) : line).strip();
    }
}
