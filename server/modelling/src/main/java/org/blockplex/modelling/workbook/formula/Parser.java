package org.blockplex.modelling.workbook.formula;

import java.util.HashMap;
import java.util.Map;
import org.apache.poi.ss.formula.FormulaParser;
import org.apache.poi.ss.formula.FormulaType;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.blockplex.modelling.workbook.guard.Budget;
import org.blockplex.modelling.workbook.sheet.Workbook;
import org.blockplex.modelling.workbook.value.Fault;

/** Parses formulas, each text once. One that cannot be parsed becomes a fault, which matters only if the model needs it. */
public final class Parser {
    /** Excel's own limit is 8,192 characters as shown, and files spell some things longer. */
    private static final int LONGEST = 16_384;

    /** Excel nests 64 functions; brackets and signs count here too. */
    private static final int DEEPEST = 100;

    private static final int BYTES_PER_CHARACTER = 24;

    private final Workbook workbook;
    private final Budget budget;
    private final Map<String, Expression> parsed = new HashMap<>();

    public Parser(Workbook workbook, Budget budget) {
        this.workbook = workbook;
        this.budget = budget;
    }

    /** @param row the row that the formula is written for, which a table's {@code [#This Row]} means */
    public Expression parse(String formula, int row) {
        if (formula.length() > LONGEST) {
            return new Expression.Constant(
                    Fault.refused("has a longer formula than Excel allows", "Split it over several cells."));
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
            tokens = FormulaParser.parse(formula, vocabulary, FormulaType.CELL, 0, 0);
        } catch (RuntimeException | StackOverflowError unparsable) {
            // POI recurses once for each operator of a chain, which the longest formulas can take past a small stack.
            return new Expression.Constant(unreadable());
        }
        return new TreeBuilder(workbook, vocabulary).build(tokens);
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
