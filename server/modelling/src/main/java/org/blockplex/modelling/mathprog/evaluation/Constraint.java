package org.blockplex.modelling.mathprog.evaluation;

import org.blockplex.modelling.mathprog.syntax.Span;
import org.blockplex.solver.model.Sense;
import org.jspecify.annotations.Nullable;

/** A declared constraint or objective. Its members are consecutive rows, all generated when its statement is reached. */
public final class Constraint extends Family implements Suffixed {
    private static final double BASIC = 1;

    private final Body body;
    private final @Nullable Sense sense;
    private final Rows rows;
    private int firstRow;

    /** {@code lower ≤ form ≤ upper}, where a missing limit is none. */
    record Body(
            @Nullable Numeric lower, Linear form, @Nullable Numeric upper, Site site) {}

    /** @param sense null for a constraint */
    Constraint(Span span, Domain domain, Body body, @Nullable Sense sense, Environment environment) {
        super(span, domain, environment);
        this.body = body;
        this.sense = sense;
        rows = sense == null ? environment.constraintRows : environment.objectiveRows;
    }

    /** The direction of an objective; null for a constraint. */
    public @Nullable Sense sense() {
        return sense;
    }

    /** All constraints share one list of rows, and all objectives another. */
    public Rows rows() {
        return rows;
    }

    public int row(int member) {
        return firstRow + member;
    }

    public void generate() {
        firstRow = rows.count();
        int[] subscripts = new int[arity()];
        for (Cursor cursor = domain.open(); cursor.next(); ) {
            addRow(environment.form);
            members.append(domain.current(subscripts));
        }
    }

    @Override
    public double value(int[] subscripts, Suffix suffix, Member mention) {
        int member = members.find(subscripts, 0);
        if (member < 0) {
            throw outOfDomain(subscripts, mention.site);
        }
        int row = row(member);
        return switch (suffix) {
            case LB -> rows.lower(row);
            case UB -> rows.upper(row);
            case VAL -> sense == null ? environment.solution().ofRow(row, suffix) : objectiveValue(row);
            case DUAL -> sense == null ? environment.solution().ofRow(row, suffix) : 0;
            case STATUS -> sense == null ? environment.solution().ofRow(row, suffix) : BASIC;
        };
    }

    private void addRow(LinearForm form) {
        form.clear();
        double constant = body.form().addTo(form);
        form.combine(environment.variableCount);
        boolean finite = Double.isFinite(constant);
        for (int term = 0; term < form.size(); term++) {
            finite &= Double.isFinite(form.coefficient(term));
        }
        if (!finite) {
            throw body.site().error("A coefficient or the constant is too large", "Check the data, and their units.");
        }
        double lower = limit(body.lower(), constant, -Double.MAX_VALUE);
        rows.add(form, constant, lower, limit(body.upper(), constant, Double.MAX_VALUE));
    }

    private static double limit(@Nullable Numeric written, double constant, double none) {
        return written == null
                ? none
                : Math.max(-Double.MAX_VALUE, Math.min(written.number() - constant, Double.MAX_VALUE));
    }

    private double objectiveValue(int row) {
        if (rows.constant(row) != 0) {
            environment.notices.add("As in glpsol, the statements after solve see the value of " + name
                    + " without its constant term.");
        }
        environment.budget.tick(rows.start(row + 1) - rows.start(row));
        double sum = 0;
        for (int entry = rows.start(row); entry < rows.start(row + 1); entry++) {
            sum += rows.coefficient(entry) * environment.solution().ofVariable(rows.variable(entry), Suffix.VAL);
        }
        return sum;
    }
}
