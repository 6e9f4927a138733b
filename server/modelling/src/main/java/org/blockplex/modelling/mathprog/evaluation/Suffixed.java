package org.blockplex.modelling.mathprog.evaluation;

/** A model object whose members have suffixes: a variable, a constraint or an objective. */
public sealed interface Suffixed permits Variable, Constraint {
    double value(int[] subscripts, Suffix suffix, Member mention);

    static Numeric node(Suffixed object, Member member, Suffix suffix) {
        return new Numeric() {
            @Override
            public double number() {
                return object.value(member.tuple(), suffix, member);
            }
        };
    }
}
