package org.blockplex.modelling.mathprog.evaluation;

import java.util.List;
import org.blockplex.modelling.mathprog.syntax.Token;

/** Numeric operators, applied from the left. */
final class Arithmetic extends Numeric {
    private final Numeric[] operands;
    private final Token[] operators;
    private final Site site;
    private final boolean ordered;

    Arithmetic(List<Numeric> operands, List<Token> operators, Site site) {
        this.operands = operands.toArray(new Numeric[0]);
        this.operators = operators.toArray(new Token[0]);
        this.site = site;
        for (Numeric operand : operands) {
            uses |= operand.uses;
        }
        ordered = (uses & ORDERED) != 0;
    }

    /** The values, computed from the last to the first: the order in which glpsol deals out random numbers. */
    static double[] evaluateBackward(Numeric[] operands) {
        double[] values = new double[operands.length];
        for (int at = values.length - 1; at >= 0; at--) {
            values[at] = operands[at].number();
        }
        return values;
    }

    @Override
    public double number() {
        double[] drawn = ordered ? evaluateBackward(operands) : null;
        double left = drawn == null ? operands[0].number() : drawn[0];
        for (int at = 0; at < operators.length; at++) {
            double right = drawn == null ? operands[at + 1].number() : drawn[at + 1];
            left = site.finite(apply(operators[at], left, right), left, operators[at].spelling, right);
        }
        return left;
    }

    private static double apply(Token operator, double x, double y) {
        return switch (operator) {
            case PLUS -> x + y;
            case MINUS -> x - y;
            case TIMES -> x * y;
            case SLASH -> x / y;
            case LESS -> x < y ? 0 : x - y;
            case DIV -> NumericFunction.towardZero(x / y) + 0.0;
            case MOD -> modulo(x, y);
            case POWER -> x == 0 && y == 0 ? Double.NaN : Math.pow(x, y);
            default -> throw new IllegalArgumentException(operator + " is not arithmetic.");
        };
    }

    /** x − y·⌊x/y⌋, which has the sign of y; x itself if y is zero. */
    private static double modulo(double x, double y) {
        if (y == 0) {
            return x;
        }
        double remainder = x % y;
        return remainder == 0 ? 0 : (remainder < 0) == (y < 0) ? remainder : remainder + y;
    }
}
