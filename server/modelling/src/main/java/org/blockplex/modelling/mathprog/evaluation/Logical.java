package org.blockplex.modelling.mathprog.evaluation;

import java.util.List;
import org.blockplex.modelling.mathprog.value.Budget;

/** An expression that is true or false. */
public abstract non-sealed class Logical extends Node {
    public abstract boolean test();

    static final class Not extends Logical {
        private final Logical operand;

        Not(Logical operand) {
            this.operand = operand;
        }

        @Override
        public boolean test() {
            return !operand.test();
        }
    }

    /** {@code and} or {@code or}, which stops at the first operand that decides it. */
    static final class Junction extends Logical {
        final boolean all;
        final Logical[] operands;

        Junction(boolean all, List<Logical> operands) {
            this.all = all;
            this.operands = operands.toArray(new Logical[0]);
        }

        @Override
        public boolean test() {
            for (Logical operand : operands) {
                if (operand.test() != all) {
                    return !all;
                }
            }
            return all;
        }
    }

    /** {@code forall} or {@code exists}. */
    static final class Quantifier extends Logical {
        private final boolean all;
        private final Domain domain;
        private final Logical integrand;

        Quantifier(boolean all, Domain domain, Logical integrand) {
            this.all = all;
            this.domain = domain;
            this.integrand = integrand;
        }

        @Override
        public boolean test() {
            for (Cursor cursor = domain.open(); cursor.next(); ) {
                if (integrand.test() != all) {
                    return !all;
                }
            }
            return all;
        }
    }

    static final class Membership extends Logical {
        final Subscripts tuple;
        final SetNode set;

        Membership(Subscripts tuple, SetNode set) {
            this.tuple = tuple;
            this.set = set;
        }

        @Override
        public boolean test() {
            // A copy, because a recursive set may come back to this node while it is being searched.
            return set.contains(tuple.evaluate().clone(), 0);
        }
    }

    static final class Inclusion extends Logical {
        private final SetNode subset;
        private final SetNode superset;
        private final Budget budget;

        Inclusion(SetNode subset, SetNode superset, Budget budget) {
            this.subset = subset;
            this.superset = superset;
            this.budget = budget;
        }

        @Override
        public boolean test() {
            return superset.firstMissing(subset.value(), budget) < 0;
        }
    }
}
