package org.blockplex.modelling.mathprog.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.blockplex.modelling.mathprog.syntax.ModelError;
import org.blockplex.modelling.mathprog.syntax.Span;
import org.blockplex.modelling.mathprog.syntax.Token;
import org.blockplex.modelling.mathprog.value.Decimals;
import org.blockplex.modelling.mathprog.value.TupleSet;
import org.blockplex.modelling.mathprog.value.TupleTable;
import org.jspecify.annotations.Nullable;

/**
 * A declared parameter. A value is a double: a number, or for a symbolic parameter an atom. A default that is the same
 * for all subscripts is held once, so a sparse parameter takes only the room of its data.
 */
public final class Parameter extends DataFamily {
    public final boolean symbolic;

    final List<Restriction> restrictions = new ArrayList<>();
    /** {@link Symbolic} if the parameter is, and otherwise {@link Numeric}. */
    @Nullable
    Node formula;
    /** A display of the whole parameter shows the default values that have been used, so each must be stored. */
    boolean storesDefaults;

    /** Set if the formula follows {@code =}: AMPL's definition, and in MathProg a test of the data. */
    @Nullable
    Restriction equation;

    private boolean hasDefaultFromData;
    private double[] values = {};

    /** The members whose values are set from outside the model, whatever its data and commands say. */
    private @Nullable Pins pins;
    /** NaN until the value of all the members without data is known and verified. */
    private double uniformValue = Double.NaN;

    private static final class Pins {
        final TupleTable members;
        final List<Double> values = new ArrayList<>();
        boolean arePlaced;

        Pins(TupleTable members) {
            this.members = members;
        }
    }

    Parameter(Span span, Domain domain, boolean symbolic, Environment environment) {
        super(span, domain, environment);
        this.symbolic = symbolic;
    }

    @Override
    public void requireOpenToData(Span at) {
        if (equation == null) {
            super.requireOpenToData(at);
        }
    }

    @Override
    public void discardData() {
        formula = hasDefaultFromData ? null : formula;
        hasDefaultFromData = false;
        if (pins != null) {
            pins.arePlaced = false;
        }
        super.discardData();
    }

    @Override
    public boolean hasFormula() {
        return formula != null;
    }

    public void give(int[] subscripts, double value, Span at) {
        if (!placesPin(subscripts)) {
            store(addGiven(subscripts, at), value);
        }
    }

    public void giveDefault(double value, Span at) {
        if (formula != null) {
            throw at.error(
                    name + " already has a default, on line " + span.line() + " of the model.",
                    "Remove one of the two defaults.");
        }
        hasDefaultFromData = true;
        formula = symbolic ? new Symbolic.Constant((int) value, environment.symbols) : new Numeric.Constant(value);
    }

    public double value(int[] subscripts, Member mention) {
        settle();
        int member = members.find(subscripts, 0);
        if (member >= 0) {
            return values[member];
        }
        return mention.surelyInDomain && !Double.isNaN(uniformValue) ? uniformValue : derive(subscripts, mention);
    }

    /** A value as a display shows it. */
    public String literal(double value) {
        return symbolic ? environment.symbols.literal((int) value) : Decimals.text(value);
    }

    void assign(int[] subscripts, double value, Span at) {
        if (environment.isSolved() || !placesPin(subscripts)) {
            store(addAssigned(subscripts, at), value);
        }
    }

    /** To be called before any statement runs. */
    void pin(int[] subscripts, double value) {
        if (pins == null) {
            pins = new Pins(new TupleTable(arity(), environment.budget));
        }
        pins.members.append(subscripts);
        pins.values.add(value);
    }

    /** Gives the pinned members that the data have left out their values, and verifies all. */
    void settle() {
        if (pins != null && !pins.arePlaced) {
            pins.arePlaced = true;
            for (int pin = 0; pin < pins.values.size(); pin++) {
                placesPin(pins.members.tuple(pin));
            }
        }
        verifyData();
    }

    /** The subscripts where {@code value relation threshold} holds; null unless it surely fails wherever data are missing. */
    @Nullable
    TupleSet support(Token relation, double threshold) {
        settle();
        if (!(formula instanceof Numeric fallback)
                || !isUniform(fallback)
                || Comparison.holds(fallback.number(), relation, threshold)) {
            return null;
        }
        for (Restriction restriction : restrictions) {
            if (!restriction.admits(fallback.number())) {
                return null;
            }
        }
        TupleTable support = TupleTable.forScanning(arity(), environment.budget);
        int[] subscripts = new int[arity()];
        for (int member = 0; member < members.size(); member++) {
            environment.budget.tick();
            if (Comparison.holds(values[member], relation, threshold)) {
                support.append(members.copy(member, subscripts));
            }
        }
        return support;
    }

    @Override
    void evaluate(int[] subscripts, Member mention) {
        value(subscripts, mention);
    }

    @Override
    void verify(int member, Span source) {
        requireAdmitted(values[member], source);
        if (equation != null) {
            requireAdmitted(values[member], equation, source);
        }
    }

    @Override
    void moveValue(int from, int to) {
        values[to] = values[from];
    }

    @Override
    void trimValues() {
        uniformValue = Double.NaN;
    }

    @Override
    Runnable valueRestorer() {
        double[] saved = values.clone();
        return () -> values = saved;
    }

    /** Whether the member is pinned. If so it has its value now, and a fault in that is laid to the declaration. */
    private boolean placesPin(int[] subscripts) {
        int pin = pins == null ? -1 : pins.members.find(subscripts, 0);
        if (pins != null && pin >= 0 && members.find(subscripts, 0) < 0) {
            store(addGiven(subscripts, span), pins.values.get(pin));
        }
        return pin >= 0;
    }

    private double derive(int[] subscripts, Member mention) {
        int[] saved = enter(subscripts, mention);
        try {
            if (formula != null) {
                return Double.isNaN(uniformValue) ? compute(formula) : uniformValue;
            }
        } finally {
            leave(saved);
        }
        throw mention.site.error(
                "There is no value for " + describe(subscripts),
                "Give it in the data section or in a data file, or declare " + name + " with := or with a default.");
    }

    private double compute(Node node) {
        double value = node instanceof Symbolic symbol ? symbol.atom() : ((Numeric) node).number();
        requireAdmitted(value, span);
        if (isUniform(node)) {
            uniformValue = value;
        } else {
            store(members.append(domain.current(new int[arity()])), value);
        }
        return value;
    }

    private boolean isUniform(Node node) {
        boolean uniform = !storesDefaults && node.isInvariant();
        for (Restriction restriction : restrictions) {
            uniform &= restriction.isInvariant();
        }
        return uniform;
    }

    private void requireAdmitted(double value, Span source) {
        for (Restriction restriction : restrictions) {
            requireAdmitted(value, restriction, source);
        }
    }

    private void requireAdmitted(double value, Restriction restriction, Span source) {
        if (!restriction.admits(value)) {
            throw source.error(
                    describe(domain.current(new int[arity()])) + " = " + ModelError.brief(literal(value)) + " is not "
                            + restriction.describe() + ".",
                    "Correct the value, or the declaration of " + name + " on line " + span.line() + ".");
        }
    }

    private void store(int member, double value) {
        if (member == values.length) {
            values = Arrays.copyOf(values, environment.budget.grow(member, Double.BYTES));
        }
        values[member] = value;
    }

    static final class NumericValue extends Numeric {
        final Parameter parameter;
        final Member member;

        NumericValue(Parameter parameter, Member member) {
            this.parameter = parameter;
            this.member = member;
        }

        @Override
        public double number() {
            return parameter.value(member.tuple(), member);
        }
    }

    static final class SymbolicValue extends Symbolic {
        private final Parameter parameter;
        private final Member member;

        SymbolicValue(Parameter parameter, Member member) {
            super(parameter.environment.symbols);
            this.parameter = parameter;
            this.member = member;
        }

        @Override
        public int atom() {
            return (int) parameter.value(member.tuple(), member);
        }
    }
}
