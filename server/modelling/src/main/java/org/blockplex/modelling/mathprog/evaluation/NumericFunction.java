package org.blockplex.modelling.mathprog.evaluation;

import java.time.Instant;
import java.util.List;
import java.util.StringJoiner;
import org.blockplex.modelling.mathprog.value.Decimals;
import org.jspecify.annotations.Nullable;

/** The built-in functions from numbers to a number. */
enum NumericFunction {
    ABS("abs", 1, 1),
    ATAN("atan", 1, 2),
    CEIL("ceil", 1, 1),
    COS("cos", 1, 1),
    EXP("exp", 1, 1),
    FLOOR("floor", 1, 1),
    LOG("log", 1, 1),
    LOG10("log10", 1, 1),
    MAX("max", 1, Integer.MAX_VALUE),
    MIN("min", 1, Integer.MAX_VALUE),
    ROUND("round", 1, 2),
    SIN("sin", 1, 1),
    SQRT("sqrt", 1, 1),
    TAN("tan", 1, 1),
    TRUNC("trunc", 1, 2),
    GMTIME("gmtime", 0, 0),
    IRAND224("Irand224", 0, 0),
    UNIFORM01("Uniform01", 0, 0),
    UNIFORM("Uniform", 2, 2),
    NORMAL01("Normal01", 0, 0),
    NORMAL("Normal", 2, 2);

    /** Rounding to more decimals than this leaves a double as it is. */
    private static final int MOST_DECIMALS = 17;

    final String spelling;
    final int fewestArguments;
    final int mostArguments;

    NumericFunction(String spelling, int fewestArguments, int mostArguments) {
        this.spelling = spelling;
        this.fewestArguments = fewestArguments;
        this.mostArguments = mostArguments;
    }

    static @Nullable NumericFunction named(String name) {
        for (NumericFunction function : values()) {
            if (function.spelling.equals(name)) {
                return function;
            }
        }
        return null;
    }

    static double towardZero(double x) {
        return x < 0 ? Math.ceil(x) : Math.floor(x);
    }

    boolean isVolatile() {
        return compareTo(GMTIME) >= 0;
    }

    /** NaN or infinite where the function has no value. */
    private double apply(double[] x, LaggedFibonacci random) {
        return switch (this) {
            case ABS -> Math.abs(x[0]);
            case ATAN -> x.length == 1 ? Math.atan(x[0]) : Math.atan2(x[0], x[1]);
            case CEIL -> Math.ceil(x[0]);
            case COS -> Math.cos(x[0]);
            case EXP -> Math.exp(x[0]);
            case FLOOR -> Math.floor(x[0]);
            case LOG -> Math.log(x[0]);
            case LOG10 -> Math.log10(x[0]);
            case MAX, MIN -> extreme(x);
            case ROUND, TRUNC -> rounded(x[0], x.length == 1 ? 0 : x[1]);
            case SIN -> Math.sin(x[0]);
            case SQRT -> Math.sqrt(x[0]);
            case TAN -> Math.tan(x[0]);
            case GMTIME -> (double) Instant.now().getEpochSecond();
            case IRAND224 -> random.next() & 0xffffff;
            case UNIFORM01 -> random.uniform();
            case UNIFORM -> x[0] < x[1] ? between(x[0], x[1], random.uniform()) : Double.NaN;
            case NORMAL01 -> random.normal();
            case NORMAL -> x[0] + x[1] * random.normal();
        };
    }

    private double extreme(double[] values) {
        double extreme = values[0];
        for (double value : values) {
            extreme = this == MAX ? Math.max(extreme, value) : Math.min(extreme, value);
        }
        return extreme;
    }

    private double rounded(double x, double decimals) {
        if (decimals != Math.rint(decimals)) {
            return Double.NaN;
        }
        double scale = Math.pow(10, decimals);
        if (decimals > MOST_DECIMALS || Double.isInfinite(x * scale)) {
            return x;
        }
        double whole = this == ROUND ? Math.floor(x * scale + 0.5) : towardZero(x * scale);
        return whole == 0 ? whole : whole / scale;
    }

    private static double between(double low, double high, double share) {
        return low * (1 - share) + high * share;
    }

    static final class Call extends Numeric {
        private final NumericFunction function;
        private final Numeric[] arguments;
        private final Environment environment;
        private final Site site;

        Call(NumericFunction function, List<Numeric> arguments, Environment environment, Site site) {
            this.function = function;
            this.arguments = arguments.toArray(new Numeric[0]);
            this.environment = environment;
            this.site = site;
        }

        @Override
        public double number() {
            double[] values =
                    function == MIN || function == MAX ? evaluateForward() : Arithmetic.evaluateBackward(arguments);
            double result = function.apply(values, environment.random);
            if (!Double.isFinite(result)) {
                StringJoiner call = new StringJoiner(", ", function.spelling + "(", ")");
                for (double value : values) {
                    call.add(Decimals.text(value));
                }
                throw site.undefined(call.toString());
            }
            return result;
        }

        private double[] evaluateForward() {
            double[] values = new double[arguments.length];
            for (int at = 0; at < values.length; at++) {
                values[at] = arguments[at].number();
            }
            return values;
        }
    }
}
