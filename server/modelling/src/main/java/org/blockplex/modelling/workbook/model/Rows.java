package org.blockplex.modelling.workbook.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.blockplex.modelling.workbook.guard.Budget;
import org.blockplex.modelling.workbook.guard.Refusal;
import org.blockplex.modelling.workbook.value.Affine;
import org.blockplex.solver.format.text.Examples;
import org.blockplex.solver.format.text.Numbers;
import org.blockplex.solver.model.ModelBuilder;
import org.blockplex.solver.program.Figures;

/** Enters constraints in the model: as bounds where they limit a decision cell by a constant, and otherwise as rows. */
final class Rows {
    /** In the builder, in the model, and in the constraint that is kept for the reports. */
    private static final int BYTES_PER_NONZERO = 56;

    private final ModelBuilder builder;
    private final Columns columns;
    private final Budget budget;
    private final List<Constraint> constraints = new ArrayList<>();
    private final Map<String, Integer> nameUses = new HashMap<>();
    private final Examples takenAsInfinite = new Examples();
    private long nonzeros;

    Rows(ModelBuilder builder, Columns columns, Budget budget) {
        this.builder = builder;
        this.columns = columns;
        this.budget = budget;
    }

    /** Keeps a name, such as the objective's, from every row. */
    void reserve(String name) {
        nameUses.put(name, 1);
    }

    void add(Place place, Affine left, Relation relation, String rightText, Affine right) {
        Affine difference = right.isConstant() ? left : left.minus(right);
        double limit = limit(right.constant() - left.constant(), place, relation);
        double lower = relation == Relation.AT_MOST ? Double.NEGATIVE_INFINITY : limit;
        double upper = relation == Relation.AT_LEAST ? Double.POSITIVE_INFINITY : limit;
        boolean direct = right.isConstant() && columns.contains(place.address());
        if (direct && relation != Relation.AT_MOST) {
            columns.exemptFromNonnegativity(place.address());
        }
        int row = Constraint.BOUND;
        if (direct && relation != Relation.EQUAL) {
            columns.bound(place.address(), lower, upper);
        } else {
            row = builder.addRow(unusedName(place, relation, rightText), lower, upper);
            addEntries(row, difference, place);
        }
        constraints.add(new Constraint(place, left, relation, rightText, right, row));
    }

    List<Constraint> finish(List<String> notices) {
        takenAsInfinite.report(notices, "A bound or limit of 1e20 or more counts as infinite");
        return constraints;
    }

    private double limit(double limit, Place place, Relation relation) {
        if (Math.abs(limit) < Numbers.INFINITE) {
            return limit;
        } else if (relation != (limit > 0 ? Relation.AT_MOST : Relation.AT_LEAST)) {
            throw new Refusal(
                    "The constraint on " + place.reference() + " has a limit that no value can meet.",
                    "Check the sign; a size of 1e20 or more counts as infinite.");
        }
        takenAsInfinite.add(place.reference());
        return Math.copySign(Double.POSITIVE_INFINITY, limit);
    }

    private void addEntries(int row, Affine terms, Place place) {
        int count = terms.columns().length;
        nonzeros += count;
        if (nonzeros > budget.limits().sizes().nonzeros()) {
            throw budget.exceeded("The model has more than the limit of "
                    + Figures.counted(budget.limits().sizes().nonzeros(), "nonzero") + ".");
        } else if (!terms.isFinite()) {
            throw new Refusal(
                    "The constraint on " + place.reference() + " has a coefficient that is too large for a number.",
                    "Choose larger units.");
        }
        budget.spend(1 + count / 8);
        budget.hold((long) BYTES_PER_NONZERO * count);
        for (int k = 0; k < count; k++) {
            builder.addEntry(row, terms.columns()[k], terms.coefficients()[k]);
        }
    }

    /** A cell's second constraint is told from its first by what it says, and a repeated one by a number. */
    private String unusedName(Place place, Relation relation, String rightText) {
        if (nameUses.putIfAbsent(place.name(), 1) == null) {
            return place.name();
        }
        String name = place.name(" " + relation.symbol() + " " + Refusal.excerpt(rightText.replace("$", "")));
        int uses = nameUses.merge(name, 1, Integer::sum);
        return uses == 1 ? name : name + " #" + uses;
    }
}
