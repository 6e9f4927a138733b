package org.blockplex.modelling.mathprog.evaluation;

import java.util.List;
import org.blockplex.modelling.mathprog.syntax.Token;
import org.blockplex.modelling.mathprog.value.TupleSet;
import org.jspecify.annotations.Nullable;

/**
 * The subscripts at which a parameter satisfies a comparison that its default value does not. These are among its data, so
 * there are few of them.
 */
final class Support implements SemiJoin.Relation, Environment.Cache {
    private final Parameter parameter;
    private final Token relation;
    private final Numeric threshold;
    private final List<Logical> inDomain;
    private boolean known;
    private @Nullable TupleSet tuples;

    /** @param inDomain must hold, or the loop is scanned, so that a subscript outside the domain is still an error */
    Support(Parameter parameter, Token relation, Numeric threshold, List<Logical> inDomain) {
        this.parameter = parameter;
        this.relation = relation;
        this.threshold = threshold;
        this.inDomain = inDomain;
    }

    @Override
    public @Nullable TupleSet tuples() {
        if (!known) {
            tuples = parameter.support(relation, threshold.number());
            known = true;
        }
        for (int at = 0; tuples != null && at < inDomain.size(); at++) {
            if (!inDomain.get(at).test()) {
                return null;
            }
        }
        return tuples;
    }

    @Override
    public void clear() {
        known = false;
    }
}
