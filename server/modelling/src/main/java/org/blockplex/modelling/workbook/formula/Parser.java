package org.blockplex.modelling.workbook.formula;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.formula.FormulaParser;
import org.apache.poi.ss.formula.FormulaType;
import org.apache.poi.ss.formula.ptg.AbstractFunctionPtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.blockplex.modelling.workbook.guard.Budget;
import org.blockplex.modelling.workbook.sheet.Formula;
import org.blockplex.modelling.workbook.sheet.Workbook;
import org.blockplex.modelling.workbook.value.Fault;

/** Parses formulas, each text once. One that cannot be parsed becomes a fault, which matters only if the model needs it. */
public final class Parser {
    /** Excel's own limit is 8,192 characters as shown, and files spell some things longer. */
    private static final int LONGEST = 16_384;

    /** Excel nests 64 functions; brackets and signs count here too. */
    private static final int DEEPEST = 100;

    private static final int BYTES_PER_CHARACTER = 24;
    private static final Pattern SMALL_EXPONENT =
            Pattern.compile("\"[^\"]*+\"|'[^']*+'|(?<![\\p{L}\\d_.])([\\d.]++)e(?=[-+]?\\d)");

    private final Workbook workbook;
    private final Budget budget;
    private final Map<String, Expression> parsed = new HashMap<>();

    public Parser(Workbook workbook, Budget budget) {
        this.workbook = workbook;
        this.budget = budget;
    }

    /** The tree of a formula that is written for this row, which is what a table's {@code [#This Row]} means. */
    public Expression parse(String formula, int row) {
        if (formula.length() > LONGEST) {
            return new Expression.Constant(
                    Fault.refused("has a longer formula than Excel allows", "Split it over several cells."));
        }
        if (formula.equals(Formula.DATA_TABLE)) {
            return new Expression.Constant(Fault.refused(
                    "is part of a data table", "Give the model a formula of its own in place of the table's cell."));
        }
        budget.spend(1 + formula.length() / 8);
        try {
            return parsed.computeIfAbsent(StructuredReferences.resolve(formula, row, workbook), this::parse);
        } catch (Fault.Raised raised) {
            return new Expression.Constant(raised.fault());
        }
    }

    private Expression parse(String formula) {
        budget.spend(formula.length());
        budget.hold((long) BYTES_PER_CHARACTER * (formula.length() + 8));
        if (nesting(formula) > DEEPEST) {
            return new Expression.Constant(tooDeep());
        }
        Vocabulary vocabulary = new Vocabulary();
        Ptg[] tokens;
        try {
            tokens = FormulaParser.parse(withCapitalExponents(formula), vocabulary, FormulaType.CELL, 0, 0);
        } catch (RuntimeException | StackOverflowError unparsable) {
            // POI recurses once for each operator of a chain, which the longest formulas can take past a small stack.
            return new Expression.Constant(unreadable());
        }
        return callsOnlyWhatItSays(formula, tokens)
                ? new TreeBuilder(workbook, vocabulary).build(tokens)
                : new Expression.Constant(unreadable());
    }

    /** Programs other than Excel write 1e6, and POI knows only 1E6. */
    private static String withCapitalExponents(String formula) {
        return SMALL_EXPONENT
                .matcher(formula)
                .replaceAll(token ->
                        token.group(1) == null ? Matcher.quoteReplacement(token.group()) : token.group(1) + "E");
    }

    /** POI takes a macro that is named like a command of Excel 4, such as COPY, for the function of that command's number. */
    private static boolean callsOnlyWhatItSays(String formula, Ptg[] tokens) {
        String text = formula.toUpperCase(Locale.ROOT);
        return Arrays.stream(tokens)
                .allMatch(token -> !(token instanceof AbstractFunctionPtg function)
                        || function.isExternalFunction()
                        || text.contains(function.getName()));
    }

    public static Fault tooDeep() {
        return Fault.refused("is nested too deeply", "Split it over several cells.");
    }

    static Fault unreadable() {
        return Fault.refused(
                "has a formula that Blockplex cannot parse", "Write it in a plainer way, or replace it by its value.");
    }

    static Fault linkToFile() {
        return Fault.refused(
                "refers to another file",
                "Copy those cells into this workbook, or break the link (Data, Edit Links) to keep its values.");
    }

    /** The deepest nesting of brackets and of signs in a row, outside quotes. */
    private static int nesting(String formula) {
        int deepest = 0;
        int brackets = 0;
        int signs = 0;
        for (int at = 0; at < formula.length(); at++) {
            char next = formula.charAt(at);
            if (next == '"' || next == '\'') {
                at = Math.max(at, formula.indexOf(next, at + 1));
            }
            brackets += next == '(' ? 1 : next == ')' ? -1 : 0;
            signs = next == '+' || next == '-' ? signs + 1 : next == ' ' ? signs : 0;
            deepest = Math.max(deepest, brackets + signs);
        }
        return deepest;
    }
}
