package org.blockplex.modelling.mathprog.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.blockplex.modelling.mathprog.syntax.Token;
import org.jspecify.annotations.Nullable;

/**
 * Reads the conjuncts of a domain's predicate and gives each loop what can shorten it, without changing the tuples or
 * their order:
 *
 * <ul>
 *   <li>{@code j = i+1} becomes a {@link Slice} of j's set;
 *   <li>{@code (i,j) in ARCS} and {@code a[i,j] <> 0} become a {@link SemiJoin};
 *   <li>any conjunct is also tested as soon as its dummy indices have values.
 * </ul>
 */
final class JoinPlanner {
    private final Entry entry;
    private final Environment environment;
    /** The dummy indices of this entry and of those after it. */
    private final long unbound;

    private JoinPlanner(Entry entry, long unbound, Environment environment) {
        this.entry = entry;
        this.unbound = unbound;
        this.environment = environment;
    }

    static void plan(Domain domain, Environment environment) {
        if (domain.predicate == null || drawsRandomNumbers(domain, domain.predicate)) {
            return;
        }
        List<Logical> conjuncts = new ArrayList<>();
        collectConjuncts(domain.predicate, conjuncts);
        long later = 0;
        for (int level = domain.entries.length - 1; level >= 0; level--) {
            Entry entry = domain.entries[level];
            long own = bitsOf(entry);
            JoinPlanner planner = new JoinPlanner(entry, own | later, environment);
            planner.planSlice(conjuncts);
            for (Logical conjunct : conjuncts) {
                planner.planSemiJoin(conjunct.unhoisted());
                boolean decidedHere = (conjunct.uses & later) == 0 && (level == 0 || (conjunct.uses & own) != 0);
                if (decidedHere && later != 0) {
                    entry.filters.add(conjunct);
                }
            }
            later |= own;
        }
    }

    private static boolean drawsRandomNumbers(Domain domain, Logical predicate) {
        long uses = predicate.uses;
        for (Entry entry : domain.entries) {
            uses |= entry.set.uses;
            for (Symbolic component : entry.components) {
                uses |= component.uses;
            }
        }
        return (uses & Node.ORDERED) != 0;
    }

    private static void collectConjuncts(Logical condition, List<Logical> conjuncts) {
        if (condition.unhoisted() instanceof Logical.Junction junction && junction.all) {
            for (Logical operand : junction.operands) {
                collectConjuncts(operand, conjuncts);
            }
        } else {
            conjuncts.add(condition);
        }
    }

    private static long bitsOf(Entry entry) {
        long bits = 0;
        for (Dummy dummy : entry.introduced) {
            bits |= dummy == null ? 0 : dummy.bit;
        }
        return bits;
    }

    private void planSlice(List<Logical> conjuncts) {
        @Nullable Symbolic[] keys = entry.sliceKeys();
        boolean found = false;
        for (Logical conjunct : conjuncts) {
            if (conjunct.unhoisted() instanceof Comparison.OfSymbols equation && equation.relation == Token.EQUAL) {
                found |= addKey(keys, equation.left, equation.right);
                found |= addKey(keys, equation.right, equation.left);
            }
        }
        if (found) {
            entry.shortcuts.add(Objects.requireNonNull(Slice.of(keys)));
        }
    }

    private boolean addKey(@Nullable Symbolic[] keys, Symbolic dummy, Symbolic value) {
        int component = Arrays.asList(entry.introduced).indexOf(dummy);
        if (component < 0 || !isBound(value)) {
            return false;
        }
        keys[component] = value;
        return true;
    }

    private void planSemiJoin(Node conjunct) {
        if (entry.set.arity > 1) {
            return;
        }
        if (conjunct instanceof Logical.Membership test && test.set instanceof SetFamily.Value set && isBound(set)) {
            addSemiJoin(set, test.tuple);
        } else if (conjunct instanceof Comparison.OfNumbers test) {
            planSupport(test.left, test.relation, test.right);
            planSupport(test.right, Comparison.mirrored(test.relation), test.left);
        }
    }

    private void planSupport(Numeric side, Token relation, Numeric threshold) {
        if (!(side.unhoisted() instanceof Parameter.NumericValue value) || !threshold.isInvariant()) {
            return;
        }
        Domain domain = value.parameter.domain;
        Symbolic[] subscripts = value.member.subscripts.components;
        List<Logical> inDomain = new ArrayList<>();
        for (int component = 0; component < subscripts.length; component++) {
            if (!domain.surelyAdmits(component, subscripts[component])) {
                SetNode factor = domain.factor(component);
                if (factor == null || !isBound(subscripts[component])) {
                    return;
                }
                inDomain.add(new Logical.Membership(new Subscripts(List.of(subscripts[component])), factor));
            }
        }
        Support support = new Support(value.parameter, relation, threshold, inDomain);
        environment.register(support);
        addSemiJoin(support, value.member.subscripts);
    }

    private void addSemiJoin(SemiJoin.Relation relation, Subscripts tuple) {
        int component = Arrays.asList(tuple.components).indexOf(entry.components[0]);
        if (component >= 0) {
            @Nullable Symbolic[] keys = new Symbolic[tuple.components.length];
            for (int at = 0; at < keys.length; at++) {
                keys[at] = isBound(tuple.components[at]) ? tuple.components[at] : null;
            }
            entry.shortcuts.add(new SemiJoin(relation, Slice.of(keys), component, environment.budget));
        }
    }

    private boolean isBound(Node node) {
        return (node.uses & unbound) == 0;
    }
}
