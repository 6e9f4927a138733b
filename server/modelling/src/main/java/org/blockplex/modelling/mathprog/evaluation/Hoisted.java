package org.blockplex.modelling.mathprog.evaluation;

import java.util.Arrays;
import org.blockplex.modelling.mathprog.value.Budget;

/** A numeric or logical expression that is evaluated again only when a dummy index that it uses has changed. */
final class Hoisted extends Numeric implements Environment.Cache {
    private final Node node;
    private final Memo memo;
    private final Budget budget;
    private double latest;
    private double[] history = {};
    private int recorded;

    Hoisted(Node node, Memo memo, Budget budget) {
        this.node = node;
        this.memo = memo;
        this.budget = budget;
        uses = node.uses;
    }

    /** This in the type of the node that it caches. */
    Node typed() {
        return node instanceof Logical ? new Truth(this) : this;
    }

    @Override
    public double number() {
        return memo.isCurrent() ? latest : refresh();
    }

    @Override
    public void clear() {
        memo.clear();
        recorded = 0;
    }

    @Override
    Node unhoisted() {
        return node;
    }

    private double refresh() {
        budget.tick();
        int known = memo.recall();
        latest = known >= 0 ? history[known] : evaluate();
        if (memo.settle(known < 0)) {
            if (recorded == history.length) {
                history = Arrays.copyOf(history, budget.grow(recorded, Double.BYTES));
            }
            history[recorded++] = latest;
        }
        return latest;
    }

    private double evaluate() {
        return node instanceof Numeric numeric ? numeric.number() : ((Logical) node).test() ? 1 : 0;
    }

    private static final class Truth extends Logical {
        private final Hoisted hoisted;

        Truth(Hoisted hoisted) {
            this.hoisted = hoisted;
            uses = hoisted.uses;
        }

        @Override
        public boolean test() {
            return hoisted.number() != 0;
        }

        @Override
        Node unhoisted() {
            return hoisted.node;
        }
    }
}
