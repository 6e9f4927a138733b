package org.blockplex.modelling.mathprog.evaluation;

/** An iterated numeric expression. */
final class Aggregate extends Numeric {
    enum Operator {
        SUM(0),
        PROD(1),
        MIN(Double.POSITIVE_INFINITY),
        MAX(Double.NEGATIVE_INFINITY);

        private final double identity;

        Operator(double identity) {
            this.identity = identity;
        }
    }

    private final Operator operator;
    private final Domain domain;
    private final Numeric integrand;
    private final Site site;

    Aggregate(Operator operator, Domain domain, Numeric integrand, Site site) {
        this.operator = operator;
        this.domain = domain;
        this.integrand = integrand;
        this.site = site;
    }

    @Override
    public double number() {
        double result = operator.identity;
        for (Cursor cursor = domain.open(); cursor.next(); ) {
            double value = integrand.number();
            result = switch (operator) {
                case SUM -> result + value;
                case PROD -> result * value;
                case MIN -> Math.min(result, value);
                case MAX -> Math.max(result, value);
            };
        }
        if (!Double.isFinite(result)) {
            throw operator == Operator.MIN || operator == Operator.MAX
                    ? site.error("The set of this min or max is empty", "Guard it with if, or check the set's data.")
                    : site.undefined(site.span().brief());
        }
        return result;
    }
}
