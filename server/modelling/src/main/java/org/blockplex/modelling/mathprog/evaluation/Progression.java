package org.blockplex.modelling.mathprog.evaluation;

import org.blockplex.modelling.mathprog.syntax.ModelError;
import org.blockplex.modelling.mathprog.value.Decimals;
import org.blockplex.modelling.mathprog.value.IntegerRange;
import org.blockplex.modelling.mathprog.value.Symbols;
import org.blockplex.modelling.mathprog.value.TupleSet;
import org.blockplex.modelling.mathprog.value.TupleTable;
import org.blockplex.solver.format.text.Refusal;

/** {@code first .. last by step}. */
final class Progression extends ComputedSet {
    /** A range of integers is not stored, but whatever it indexes takes at least this much for each member. */
    private static final int BYTES_PER_MEMBER = 8;

    private final Numeric first;
    private final Numeric last;
    private final Numeric step;
    private final Symbols symbols;
    private final Site site;

    Progression(Numeric first, Numeric last, Numeric step, Environment environment, Site site) {
        super(IndexSet.componentsOf(site.span().brief(), 1, false), environment.budget);
        this.first = first;
        this.last = last;
        this.step = step;
        this.symbols = environment.symbols;
        this.site = site;
    }

    /** Refuses a range that is written with numerals and is too long, even if nothing comes to use it. */
    void refuseIfPlainlyTooLong() {
        if (first instanceof Numeric.Constant && last instanceof Numeric.Constant && step instanceof Numeric.Constant) {
            if (step.number() != 0) {
                storableSize(first.number(), last.number(), step.number());
            }
        }
    }

    @Override
    TupleSet build() {
        double from = first.number();
        double to = last.number();
        double by = step.number();
        int size = storableSize(from, to, by);
        if (Symbols.isOwnAtom(from) && Symbols.isOwnAtom(by) && Symbols.isOwnAtom(from + size * by)) {
            return new IntegerRange((int) from, (int) by, size);
        }
        TupleTable set = new TupleTable(1, budget);
        for (int position = 0; position < size; position++) {
            budget.tick();
            set.add(new int[] {symbols.atom(from + position * by)});
        }
        return set;
    }

    @Override
    boolean contains(int[] atoms, int offset) {
        double member = symbols.number(atoms[offset]);
        double from = first.number();
        double to = last.number();
        double by = step.number();
        double size = size(from, to, by);
        double position = Math.rint((member - from) / by);
        return position >= 0 && position < size && from + position * by == member;
    }

    private double size(double from, double to, double by) {
        if (by == 0) {
            throw site.error("The range has a step of zero", "Put a positive or negative number after by.");
        }
        return Math.max(0, Math.floor((to - from) / by) + 1);
    }

    private int storableSize(double from, double to, double by) {
        double size = size(from, to, by);
        if (size >= Integer.MAX_VALUE
                || size * BYTES_PER_MEMBER > budget.limits().heapBytes()) {
            throw ModelError.limit(
                            "The range " + Decimals.text(from) + ".." + Decimals.text(to) + " has too many members to"
                                    + " fit in " + Refusal.size(budget.limits().heapBytes()) + " of memory.",
                            "Check its ends and its step.")
                    .orAt(site.span());
        }
        return (int) size;
    }
}
