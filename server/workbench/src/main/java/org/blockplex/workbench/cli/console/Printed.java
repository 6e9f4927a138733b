package org.blockplex.workbench.cli.console;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.blockplex.workbench.json.Shape;

/** Numbers and sizes as the reports print them. */
public final class Printed {
    private static final MathContext DIGITS = new MathContext(12);

    private Printed() {}

    public static void shape(Terminal terminal, Shape shape) {
        terminal.field(
                "Model",
                "%s, %s, %s",
                count(shape.rows(), "row"),
                count(shape.columns(), "column"),
                count(shape.nonzeros(), "nonzero"));
        terminal.field(
                "Structure",
                "%s, %s%s",
                count(shape.blocks(), "block"),
                count(shape.linkingRows(), "linking row"),
                shape.linkingColumns() == 0 ? "" : ", " + count(shape.linkingColumns(), "linking column"));
    }

    public static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    /** Twelve digits, without an exponent unless the number is extreme. */
    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = new BigDecimal(value, DIGITS).stripTrailingZeros();
        return Math.abs(value) >= 1e-6 && Math.abs(value) < 1e15 ? rounded.toPlainString() : rounded.toString();
    }
}
