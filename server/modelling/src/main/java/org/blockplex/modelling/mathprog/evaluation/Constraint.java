package org.blockplex.modelling.mathprog.evaluation;

import java.util.List;
import org.blockplex.modelling.mathprog.syntax.Span;
import org.blockplex.modelling.mathprog.value.TupleTable;
import org.blockplex.solver.model.Sense;
import org.jspecify.annotations.Nullable;

/** A declared constraint or objective. Its members are consecutive rows, all generated at once. */
public final class Constraint extends Family implements Suffixed {
    private static final double BASIC = 1;
    /** Infinity is the largest double, so a fraction of it is no smaller than this. */
    private static final double SCALED_INFINITY = 1e290;

    final Marks dropped;

    private final Body body;
    private final @Nullable Sense sense;
    private final Rows rows;
    private int firstRow;

    /** {@code lower ≤ form ≤ upper}, where a missing limit is none. */
    record Body(
            @Nullable Numeric lower, Linear form, @Nullable Numeric upper, Site site) {}

    /** The sense is null for a constraint. */
    Constraint(Span span, Domain domain, Body body, @Nullable Sense sense, Environment environment) {
        super(span, domain, TupleTable.forScanning(domain.arity(), environment.budget), environment);
        this.body = body;
        dropped = new Marks(domain.arity(), environment.budget);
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

    /** Only an objective keeps its dropped members, since their values can still be shown. */
    public boolean isDropped(int member) {
        return dropped.has(members.tuple(member));
    }

    public void generate() {
        firstRow = rows.count();
        int[] subscripts = new int[arity()];
        for (Cursor cursor = domain.open(); cursor.next(); ) {
            if (!dropped.has(domain.current(subscripts)) || sense != null) {
                double constant = evaluate(environment.form);
                rows.add(environment.form, constant, lower(constant), upper(constant));
                members.append(subscripts);
            }
        }
    }

    @Override
    public double basicValue(int[] subscripts, Suffix suffix, Member mention) {
        int member = members.find(subscripts, 0);
        if (!environment.isSolved() && (suffix.needsSolution() || (member < 0 && environment.isAmpl()))) {
            throw mention.site.error(
                    describe(subscripts) + " has no value before the model is solved",
                    "Put the statement solve; before this one.");
        } else if (member < 0) {
            return ofDropped(subscripts, suffix, mention);
        }
        int row = row(member);
        return switch (suffix) {
            case LB -> rows.lower(row);
            case UB -> rows.upper(row);
            case VAL -> sense == null ? environment.solution().ofRow(row, suffix) : objectiveValue(row);
            case DUAL -> sense == null ? environment.solution().ofRow(row, suffix) : 0;
            default -> sense == null ? environment.solution().ofRow(row, suffix) : BASIC;
        };
    }

    /** Rows are generated only once every change has been made. */
    @Override
    void forget() {}

    /** The limits of the member at which the declaration is open, given its constant. */
    double lower(double constant) {
        return limit(body.lower(), constant, -Double.MAX_VALUE);
    }

    double upper(double constant) {
        return limit(body.upper(), constant, Double.MAX_VALUE);
    }

    /** Puts the terms of the member at which the declaration is open into the form, and returns its constant. */
    double evaluate(LinearForm form) {
        form.clear();
        double constant = body.form().addTo(form);
        form.combine(environment.variableCount);
        // Infinity times a number is still no limit.
        boolean finite = !Double.isNaN(constant) && (sense == null || Math.abs(constant) < SCALED_INFINITY);
        for (int term = 0; term < form.size(); term++) {
            finite &= Math.abs(form.coefficient(term)) < SCALED_INFINITY;
        }
        if (!finite) {
            throw body.site().error("A coefficient or the constant is too large", "Check the data, and their units.");
        }
        return constant;
    }

    /** A dropped constraint is no row, so it is evaluated here. */
    private double ofDropped(int[] subscripts, Suffix suffix, Member mention) {
        int[] saved = enter(subscripts, mention);
        try {
            LinearForm form = environment.form;
            double constant = suffix == Suffix.DUAL || suffix == Suffix.STATUS ? 0 : evaluate(form);
            return switch (suffix) {
                case LB -> lower(constant);
                case UB -> upper(constant);
                case VAL -> activity(form, mention);
                default -> 0;
            };
        } finally {
            leave(saved);
        }
    }

    private double activity(LinearForm form, Member mention) {
        double sum = 0;
        for (int term = 0; term < form.size(); term++) {
            Variable variable = environment.ownerOf(form.variable(term));
            int[] subscripts = variable.members.tuple(variable.memberWith(form.variable(term)));
            sum += form.coefficient(term)
                    * variable.basicValue(subscripts, Suffix.VAL, new Member(variable, List.of(), mention.site));
        }
        return Solution.withoutNoise(sum);
    }

    private static double limit(@Nullable Numeric written, double constant, double none) {
        return written == null
                ? none
                : Math.max(-Double.MAX_VALUE, Math.min(written.number() - constant, Double.MAX_VALUE));
    }

    private double objectiveValue(int row) {
        if (rows.constant(row) != 0 && !environment.isAmpl()) {
            environment.notices.add("As in glpsol, the statements after solve see the value of " + name
                    + " without its constant term.");
        }
        environment.budget.tick(rows.start(row + 1) - rows.start(row));
        double sum = environment.solution().costShift(row) + (environment.isAmpl() ? rows.constant(row) : 0);
        for (int entry = rows.start(row); entry < rows.start(row + 1); entry++) {
            sum += rows.coefficient(entry) * environment.solution().ofVariable(rows.variable(entry), Suffix.VAL);
        }
        return Solution.withoutNoise(sum);
    }
}
