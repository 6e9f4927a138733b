package org.blockplex.modelling.mathprog.evaluation;

import java.util.List;
import org.blockplex.modelling.mathprog.value.Budget;
import org.blockplex.modelling.mathprog.value.TupleSet;
import org.jspecify.annotations.Nullable;

/** An expression whose value is a set. */
public abstract non-sealed class SetNode extends Node {
    final int arity;
    /** What each component runs over. */
    final List<IndexSet> indexSets;
    /** A text that only expressions of this same, invariant value share; null if none is known. */
    @Nullable
    String identity;

    SetNode(List<IndexSet> indexSets) {
        this.indexSets = indexSets;
        arity = indexSets.size();
    }

    public abstract TupleSet value();

    /** Whether the set holds the tuple at {@code atoms[offset]}. Most sets can tell without being built. */
    boolean contains(int[] atoms, int offset) {
        return value().find(atoms, offset) >= 0;
    }

    /** The position of the first tuple of {@code subset} that this set lacks, or −1. */
    final int firstMissing(TupleSet subset, Budget budget) {
        int[] tuple = new int[arity];
        for (int position = 0; position < subset.size(); position++) {
            budget.tick();
            if (!contains(subset.copy(position, tuple), 0)) {
                return position;
            }
        }
        return -1;
    }

    static final class Conditional extends SetNode {
        private final Logical condition;
        private final SetNode then;
        private final SetNode otherwise;

        Conditional(Logical condition, SetNode then, SetNode otherwise, List<IndexSet> indexSets) {
            super(indexSets);
            this.condition = condition;
            this.then = then;
            this.otherwise = otherwise;
        }

        @Override
        public TupleSet value() {
            return (condition.test() ? then : otherwise).value();
        }

        @Override
        boolean contains(int[] atoms, int offset) {
            return (condition.test() ? then : otherwise).contains(atoms, offset);
        }
    }
}
