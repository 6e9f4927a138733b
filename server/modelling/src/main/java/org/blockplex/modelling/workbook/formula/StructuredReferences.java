package org.blockplex.modelling.workbook.formula;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.blockplex.modelling.workbook.sheet.Table;
import org.blockplex.modelling.workbook.sheet.Workbook;
import org.blockplex.modelling.workbook.value.Address;
import org.blockplex.modelling.workbook.value.Area;

/**
 * Rewrites references such as {@code Plan[[#This Row],[Cost]]} as plain ones. POI's own reading of them knows no escapes
 * in column names, and fixes the row where a shared formula must move it.
 */
final class StructuredReferences {
    /** Within brackets, an apostrophe makes the next character plain. */
    private static final String ITEM = "(?:[^\\[\\]']++|'.)*+";

    private static final Pattern BRACKETED = Pattern.compile("\\[(" + ITEM + ")]", Pattern.DOTALL);
    private static final Pattern TOKEN = Pattern.compile(
            "\"[^\"]*+\"|'[^']*+'|([\\p{L}_\\\\][\\p{L}\\p{M}\\d_.\\\\]*+)(\\[(?:[^\\[\\]']++|'.|\\[" + ITEM
                    + "])*+])?",
            Pattern.DOTALL);

    private StructuredReferences() {}

    static String resolve(String formula, int row, Workbook workbook) {
        if (formula.indexOf('[') < 0) {
            return formula;
        }
        return TOKEN.matcher(formula).replaceAll(token -> {
            if (token.group(2) == null) {
                return Matcher.quoteReplacement(token.group());
            } else if (token.start() > 0 && formula.charAt(token.start() - 1) == '!') {
                throw Parser.linkToFile().raise();
            }
            Table table = workbook.table(token.group(1))
                    .orElseThrow(() -> Parser.unreadable().raise());
            String sheet = workbook.sheetNames().get(table.area().sheet());
            return Matcher.quoteReplacement(Workbook.quoted(sheet) + cells(table, token.group(2), row));
        });
    }

    private static String cells(Table table, String specifier, int row) {
        Set<String> keywords = new HashSet<>();
        List<Integer> columns = new ArrayList<>();
        for (Matcher item = BRACKETED.matcher(specifier); item.find(); ) {
            if (item.group(1).startsWith("#")) {
                keywords.add(item.group(1).toLowerCase(Locale.ROOT));
            } else if (!item.group(1).isEmpty()) {
                columns.add(column(table, item.group(1).replaceAll("'(.)", "$1")));
            }
        }
        Area area = table.area();
        String left = "$" + Address.letters(columns.isEmpty() ? area.left() : Collections.min(columns));
        String right = "$" + Address.letters(columns.isEmpty() ? area.right() : Collections.max(columns));
        if (keywords.contains("#this row")) {
            return left + (row + 1) + ":" + right + (row + 1);
        }
        boolean headers = keywords.contains("#all") || keywords.contains("#headers");
        boolean totals = keywords.contains("#all") || keywords.contains("#totals");
        boolean data = keywords.contains("#all") || keywords.contains("#data") || keywords.isEmpty();
        int firstData = area.top() + table.headerRows();
        int lastData = area.bottom() - table.totalsRows();
        int top = headers ? area.top() : data ? firstData : lastData + 1;
        int bottom = totals ? area.bottom() : data ? lastData : firstData - 1;
        return top > bottom ? "#REF!" : left + "$" + (top + 1) + ":" + right + "$" + (bottom + 1);
    }

    private static int column(Table table, String name) {
        return table.area().left()
                + IntStream.range(0, table.columns().size())
                        .filter(column -> table.columns().get(column).equalsIgnoreCase(name))
                        .findFirst()
                        .orElseThrow(() -> Parser.unreadable().raise());
    }
}
