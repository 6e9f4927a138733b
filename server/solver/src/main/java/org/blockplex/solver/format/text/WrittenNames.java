package org.blockplex.solver.format.text;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.blockplex.solver.format.Format;
import org.blockplex.solver.format.dec.DecListing;
import org.blockplex.solver.format.lp.LpSection;
import org.blockplex.solver.format.lp.LpWords;
import org.blockplex.solver.model.Model;

/**
 * A model's names as a format can hold them. A name that is legal and unique stays. In any other, each illegal character
 * becomes {@code _} (square brackets become round ones), and a number is added if the result is taken.
 */
public final class WrittenNames {
    /** CPLEX and GLPK stop at 255 bytes, and CLP's MPS reader at 160. */
    private static final int LONGEST = 150;

    private static final String LP_PUNCTUATION = "!\"#$%&(),.;?@_'`{}~";

    private static final Set<String> MPS_KEYWORDS =
            Set.of("name", "objsense", "qsection", "qcmatrix", "csection", "marker", "'marker'");

    public final String[] rows;
    public final String[] columns;
    public final String objective;
    public final Examples changedRows = new Examples();

    private final Format format;
    private final Examples changedColumns = new Examples();
    private final NameSet rowNames;
    private final NameSet columnNames;
    private final boolean[] legalAscii = new boolean[0x100];
    private final Map<String, Integer> lastSuffix = new HashMap<>();

    public WrittenNames(Model model, Format format) {
        this.format = format;
        for (int c = 0; c < 0x80; c++) {
            legalAscii[c] = isLegal(c);
        }
        rowNames = new NameSet(model.rowCount());
        columnNames = new NameSet(model.columnCount());
        rows = map(model.rowCount(), model::rowName, rowNames, changedRows);
        objective = newRow(model.objectiveName());
        columns = map(model.columnCount(), model::columnName, columnNames, changedColumns);
        if (!objective.equals(model.objectiveName())) {
            changedRows.add(model.objectiveName() + " → " + objective);
        }
    }

    /** An unused name for one more row. */
    public String newRow(String wanted) {
        return unused(legal(wanted), rowNames);
    }

    public String newColumn(String wanted) {
        return unused(legal(wanted), columnNames);
    }

    public List<String> notices() {
        List<String> notices = new ArrayList<>();
        changedRows.report(notices, "Row names that " + format.title() + " cannot hold are changed");
        changedColumns.report(notices, "Column names that " + format.title() + " cannot hold are changed");
        if (format == Format.CPLEX_LP && !(isAscii(rowNames) && isAscii(columnNames))) {
            notices.add("Some names have letters outside ASCII, which GLPK refuses in an LP file and CLP misreads; give"
                    + " those the MPS format.");
        }
        return notices;
    }

    /** A model's name on one line. */
    public static String title(Model model) {
        return Typography.plain(model.name()).replaceAll("\\p{Cntrl}", " ").strip();
    }

    private static boolean isAscii(NameSet names) {
        return names.names().stream().allMatch(US_ASCII.newEncoder()::canEncode);
    }

    private String[] map(int count, IntFunction<String> original, NameSet taken, Examples changed) {
        String[] written = new String[count];
        for (int index = 0; index < count; index++) {
            String name = original.apply(index);
            if (legal(name).equals(name) && taken.add(name)) {
                written[index] = name;
            }
        }
        for (int index = 0; index < count; index++) {
            if (written[index] == null) {
                written[index] = unused(legal(original.apply(index)), taken);
                changed.add(original.apply(index) + " → " + written[index]);
            }
        }
        return written;
    }

    private String unused(String wanted, NameSet taken) {
        String name = wanted;
        while (!taken.add(name)) {
            name = wanted + "_" + (lastSuffix.merge(wanted, 1, Integer::sum) + 1);
        }
        return name;
    }

    private String legal(String name) {
        String word = isShortLegalAscii(name) ? name : withLegalCharacters(name);
        if (format == Format.CPLEX_LP && endsWithSeparator(word)) {
            word += "_";
        }
        if (format == Format.MPS && word.endsWith("]") && Character.isLetter(word.charAt(0))) {
            // Most names of a large model are subscripted, and these need not be tried against every keyword.
            return word;
        }
        boolean reserved = word.isEmpty() || DecListing.isKeyword(word) || isReserved(word.toLowerCase(Locale.ROOT));
        return reserved ? "_" + word : word;
    }

    private boolean isShortLegalAscii(String name) {
        boolean legal = name.length() <= LONGEST;
        for (byte b : name.getBytes(UTF_8)) {
            legal &= legalAscii[b & 0xff];
        }
        return legal;
    }

    private String withLegalCharacters(String name) {
        StringBuilder legal = new StringBuilder();
        int bytes = 0;
        for (int at = 0; at < name.length() && bytes < LONGEST; ) {
            int c = name.codePointAt(at);
            at += Character.charCount(c);
            bytes += c < 0x80 ? 1 : c < 0x800 ? 2 : 4;
            legal.appendCodePoint(isLegal(c) ? c : c == '[' ? '(' : c == ']' ? ')' : '_');
        }
        return legal.toString();
    }

    private static boolean endsWithSeparator(String name) {
        return name.endsWith(",") || (name.endsWith(";") && name.indexOf(';') == name.length() - 1);
    }

    private boolean isLegal(int c) {
        if (c >= 0x80) {
            return Character.isLetterOrDigit(c);
        } else if (format == Format.MPS) {
            return c > ' ' && c < 0x7f && c != '\\';
        }
        return Character.isLetterOrDigit(c) || LP_PUNCTUATION.indexOf(c) >= 0;
    }

    private boolean isReserved(String word) {
        char first = word.charAt(0);
        if (format == Format.MPS) {
            return first == '$' || first == '*' || word.equals("+") || word.equals("-") || MPS_KEYWORDS.contains(word);
        }
        // Readers that try strtod first take any name that begins with inf or nan for a number.
        return LpWords.NEVER_FIRST.indexOf(first) >= 0
                || word.startsWith("inf")
                || word.startsWith("nan")
                || word.equals("subject")
                || word.equals("such")
                || LpSection.of(word) != null;
    }
}
