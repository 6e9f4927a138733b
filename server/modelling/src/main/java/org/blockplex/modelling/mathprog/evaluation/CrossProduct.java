package org.blockplex.modelling.mathprog.evaluation;

import java.util.ArrayList;
import java.util.List;
import org.blockplex.modelling.mathprog.value.Budget;
import org.blockplex.modelling.mathprog.value.TupleSet;
import org.blockplex.modelling.mathprog.value.TupleTable;

/** {@code cross}. Most products only follow {@code within}, and are never built. */
final class CrossProduct extends ComputedSet {
    private final List<SetNode> factors;

    CrossProduct(List<SetNode> factors, List<IndexSet> indexSets, Budget budget) {
        super(indexSets, budget);
        this.factors = factors;
    }

    @Override
    TupleSet build() {
        List<TupleSet> sets = new ArrayList<>();
        double size = 1;
        for (SetNode factor : factors) {
            TupleSet set = factor.value();
            sets.add(set);
            size *= set.size();
        }
        if (!budget.fits(size * arity * Integer.BYTES)) {
            throw budget.outOfMemory();
        }
        TupleTable product = new TupleTable(arity, budget);
        if (size > 0) {
            extend(sets, new int[arity], 0, product);
        }
        return product;
    }

    @Override
    boolean contains(int[] atoms, int offset) {
        int start = offset;
        for (SetNode factor : factors) {
            if (!factor.contains(atoms, start)) {
                return false;
            }
            start += factor.arity;
        }
        return true;
    }

    /** Appends every tuple that starts with the first {@code filled} atoms and goes on with one of each set. */
    private void extend(List<TupleSet> sets, int[] tuple, int filled, TupleTable product) {
        if (sets.isEmpty()) {
            budget.tick();
            product.append(tuple);
            return;
        }
        TupleSet set = sets.get(0);
        List<TupleSet> rest = sets.subList(1, sets.size());
        for (int position = 0; position < set.size(); position++) {
            for (int component = 0; component < set.arity; component++) {
                tuple[filled + component] = set.get(position, component);
            }
            extend(rest, tuple, filled + set.arity, product);
        }
    }
}
