package org.blockplex.workbench.study;

import static org.blockplex.workbench.refusal.Refusal.Kind.INVALID;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.naming.Names;
import org.blockplex.workbench.library.Adjustment;
import org.blockplex.workbench.library.Adjustment.Way;
import org.blockplex.workbench.library.Change;
import org.blockplex.workbench.library.Change.Place;
import org.blockplex.workbench.library.Change.Target;
import org.blockplex.workbench.library.NamedNumber;
import org.blockplex.workbench.library.Quantity;

/** Turns what a user asks, such as "every {@code demand_*} up 10%", into changes. Each request sees those before it. */
public final class WhatIf {
    private static final int MOST_CHANGES = 1_000_000;

    /** A number counts each time that a request looks at it. */
    private static final long MOST_VISITS = 250_000_000;

    /** As in model files. */
    private static final double NO_LIMIT = 1e30;

    /** A changed number, whose value is {@code values[slot]}. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Changed(Place place, double[] values, int slot) {}

    private final Model model;
    private final NameMatches rowMatches;
    private final NameMatches columnMatches;

    /** By row, by column, or for coefficients by entry. NaN stands for a number that is unchanged. */
    private final Map<Target, double[]> values = new EnumMap<>(Target.class);

    private final Map<Place, double[]> newCoefficients = new HashMap<>();
    private final List<Changed> changed = new ArrayList<>();
    private long visits;

    public WhatIf(Model model) {
        this.model = model;
        rowMatches = new NameMatches(Names.ofRows(model));
        columnMatches = new NameMatches(Names.ofColumns(model));
    }

    /** Changes every match. */
    public WhatIf set(Adjustment request) {
        Quantity quantity = request.number().quantity();
        String names = request.number().of();
        String rows = request.number().in();
        BitSet found = find(quantity, names);
        if (!(quantity == Quantity.COEFFICIENT
                ? setCoefficients(found, find(Quantity.RHS, rows), request)
                : setEach(quantity, found, request))) {
            throw INVALID.because("“" + names + "” has no such "
                    + (quantity != Quantity.COEFFICIENT ? "limit" : "coefficient in “" + rows + "”") + " to change.");
        } else if (visits > MOST_VISITS) {
            throw INVALID.because(
                    "The changes of a scenario can go over 250 million numbers in all. Use fewer or narrower patterns.");
        }
        return this;
    }

    /** Refuses a name that matches nothing, and changes nothing. */
    void requireMatches(NamedNumber number) {
        find(number.quantity(), number.of());
        if (!number.in().isEmpty()) {
            find(Quantity.RHS, number.in());
        }
    }

    public List<Change> changes() {
        return changed.stream()
                .map(each ->
                        new Change(each.place.target(), each.place.index(), each.place.row(), each.values[each.slot]))
                .toList();
    }

    private BitSet find(Quantity quantity, String pattern) {
        BitSet found = (quantity.isOfRow() ? rowMatches : columnMatches).of(pattern);
        if (found.isEmpty()) {
            throw quantity.unknown(model, pattern);
        }
        return found;
    }

    private boolean setEach(Quantity quantity, BitSet found, Adjustment request) {
        List<Target> own = quantity == Quantity.RHS ? List.of() : List.of(Target.valueOf(quantity.name()));
        boolean any = false;
        for (int index = found.nextSetBit(0); index >= 0; index = found.nextSetBit(index + 1)) {
            for (Target target : own.isEmpty() ? rightHandSide(index, request.way()) : own) {
                visits++;
                any |= apply(request, new Place(target, index, 0), valuesOf(target), index);
            }
        }
        return any;
    }

    /** One column in one row may get a coefficient that it lacked. A pattern changes only those that are there. */
    private boolean setCoefficients(BitSet columns, BitSet rows, Adjustment request) {
        double[] entries = valuesOf(Target.COEFFICIENT);
        if (columns.cardinality() == 1 && rows.cardinality() == 1) {
            Place place = new Place(Target.COEFFICIENT, columns.nextSetBit(0), rows.nextSetBit(0));
            int entry = place.entryIn(model);
            return entry >= 0
                    ? apply(request, place, entries, entry)
                    : apply(request, place, newCoefficients.computeIfAbsent(place, absent -> unchanged(1)), 0);
        }
        boolean any = false;
        for (int column = columns.nextSetBit(0); column >= 0; column = columns.nextSetBit(column + 1)) {
            visits += 1 + model.columnStart(column + 1) - model.columnStart(column);
            for (int entry = model.columnStart(column); entry < model.columnStart(column + 1); entry++) {
                if (rows.get(model.entryRow(entry))) {
                    any |= apply(request, new Place(Target.COEFFICIENT, column, model.entryRow(entry)), entries, entry);
                }
            }
        }
        return any;
    }

    /** False for a relative change of a limit that is not there. */
    private boolean apply(Adjustment request, Place place, double[] numbers, int slot) {
        boolean isFirst = Double.isNaN(numbers[slot]);
        double now = isFirst ? place.in(model) : numbers[slot];
        if (request.way() != Way.TO && !Double.isFinite(now)) {
            return false;
        }
        if (isFirst) {
            if (changed.size() == MOST_CHANGES) {
                throw INVALID.because("A scenario can change a million numbers at most. Save a new version instead.");
            }
            changed.add(new Changed(place, numbers, slot));
        }
        double value = request.appliedTo(now);
        boolean isLimit = place.target() != Target.COST && place.target() != Target.COEFFICIENT;
        numbers[slot] = isLimit ? limit(place.target(), value) : value;
        return true;
    }

    private double[] valuesOf(Target target) {
        double[] known = values.get(target);
        if (known == null) {
            known = unchanged(
                    target == Target.COEFFICIENT
                            ? model.nonzeroCount()
                            : target.isOfRow() ? model.rowCount() : model.columnCount());
            values.put(target, known);
        }
        return known;
    }

    private static double[] unchanged(int count) {
        double[] numbers = new double[count];
        Arrays.fill(numbers, Double.NaN);
        return numbers;
    }

    /** A relative change moves every limit that the row has. */
    private List<Target> rightHandSide(int row, Way way) {
        boolean hasLower = Double.isFinite(model.rowLower(row));
        if (way != Way.TO || model.rowLower(row) == model.rowUpper(row)) {
            return List.of(Target.ROW_LOWER, Target.ROW_UPPER);
        } else if (hasLower == Double.isFinite(model.rowUpper(row))) {
            throw INVALID.because("The row “" + model.rowName(row) + "” has " + (hasLower ? "two limits" : "no limit")
                    + "; choose its lower or its upper limit instead of its right-hand side.");
        }
        return List.of(hasLower ? Target.ROW_LOWER : Target.ROW_UPPER);
    }

    private static double limit(Target target, double value) {
        if (Double.isNaN(value)) {
            boolean lower = target == Target.COLUMN_LOWER || target == Target.ROW_LOWER;
            return lower ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        return Math.abs(value) >= NO_LIMIT ? value * Double.POSITIVE_INFINITY : value;
    }
}
