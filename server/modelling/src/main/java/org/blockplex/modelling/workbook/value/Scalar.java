package org.blockplex.modelling.workbook.value;

/** What one cell can hold. */
public sealed interface Scalar extends Value
        permits Scalar.Numeric, Scalar.Text, Scalar.Logical, Scalar.Blank, Linear, Fault {

    /** A number, or {@code #NUM!} where it is not finite. */
    static Scalar of(double number) {
        return number == 0 ? Numeric.ZERO : Double.isFinite(number) ? new Numeric(number) : Fault.NUM;
    }

    static Scalar of(boolean truth) {
        return truth ? Logical.TRUE : Logical.FALSE;
    }

    /** Whether this is a number, be it known or a function of the decisions. */
    default boolean isQuantity() {
        return this instanceof Numeric || this instanceof Linear;
    }

    record Numeric(double number) implements Scalar {
        public static final Scalar ZERO = new Numeric(0);
        public static final Scalar ONE = new Numeric(1);
    }

    record Text(String text) implements Scalar {}

    enum Logical implements Scalar {
        FALSE,
        TRUE
    }

    enum Blank implements Scalar {
        BLANK
    }
}
