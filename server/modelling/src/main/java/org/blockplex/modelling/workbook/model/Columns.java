package org.blockplex.modelling.workbook.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.blockplex.modelling.workbook.guard.Budget;
import org.blockplex.modelling.workbook.guard.Refusal;
import org.blockplex.modelling.workbook.sheet.Cell;
import org.blockplex.modelling.workbook.sheet.Formula;
import org.blockplex.modelling.workbook.sheet.Workbook;
import org.blockplex.modelling.workbook.value.Address;
import org.blockplex.modelling.workbook.value.Area;
import org.blockplex.modelling.workbook.value.Linear;
import org.blockplex.modelling.workbook.value.Scalar.Numeric;
import org.blockplex.modelling.workbook.value.Scalar.Text;
import org.blockplex.solver.format.text.Examples;
import org.blockplex.solver.model.ModelBuilder;

/** The decision cells, with the bounds and the marks that constraints place directly on them. */
final class Columns {
    /** A variable, a name, and its place in the maps and in the model. */
    private static final int BYTES_PER_COLUMN = 400;

    private final Map<Address, Column> columns = new LinkedHashMap<>();
    private final Examples overwritten = new Examples();

    private static final class Column {
        final Place place;
        final double original;
        final Linear variable;
        double lower = Double.NEGATIVE_INFINITY;
        double upper = Double.POSITIVE_INFINITY;
        boolean boundedBelow;
        DecisionCell.Domain domain = DecisionCell.Domain.CONTINUOUS;

        Column(Place place, double original, int number) {
            this.place = place;
            this.original = original;
            variable = Linear.variable(number);
        }
    }

    /** @param areas may overlap */
    Columns(List<Area> areas, Workbook workbook, Function<Address, Place> places, Budget budget) {
        for (Area area : areas) {
            budget.addCells(area.size());
            budget.hold(BYTES_PER_COLUMN * area.size());
            for (Address address : area.cells()) {
                budget.spend(1);
                if (!columns.containsKey(address)) {
                    add(workbook.sheet(address.sheet()).fill(address), places.apply(address));
                }
            }
        }
    }

    Map<Address, Linear> variables() {
        Map<Address, Linear> variables = new HashMap<>();
        columns.forEach((address, column) -> variables.put(address, column.variable));
        return variables;
    }

    double[] originalValues() {
        return columns.values().stream().mapToDouble(column -> column.original).toArray();
    }

    boolean contains(Address cell) {
        return columns.containsKey(cell);
    }

    void bound(Address cell, double lower, double upper) {
        Column column = column(cell);
        column.lower = Math.max(column.lower, lower);
        column.upper = Math.min(column.upper, upper);
    }

    /** Solver's assumption that cells are nonnegative spares one that has a lower limit of its own. */
    void exemptFromNonnegativity(Address cell) {
        column(cell).boundedBelow = true;
    }

    void mark(Address cell, Relation relation) {
        Column column = column(cell);
        if (relation == Relation.BINARY) {
            column.domain = DecisionCell.Domain.BINARY;
            bound(cell, 0, 1);
        } else if (column.domain == DecisionCell.Domain.CONTINUOUS) {
            column.domain = DecisionCell.Domain.INTEGER;
        }
    }

    /** Adds the columns with no cost, whose bounds {@link #finish} sets. */
    void addTo(ModelBuilder builder) {
        columns.values().forEach(column -> builder.addColumn(column.place.name(), 0, 0, 0));
    }

    List<DecisionCell> finish(ModelBuilder builder, boolean nonnegative, List<String> notices) {
        List<DecisionCell> decisions = new ArrayList<>();
        Examples integers = new Examples();
        for (Column column : columns.values()) {
            builder.columnBounds(
                    decisions.size(), nonnegative && !column.boundedBelow ? 0 : column.lower, column.upper);
            if (column.domain != DecisionCell.Domain.CONTINUOUS) {
                builder.integer(decisions.size(), true);
                integers.add(column.place.name());
            }
            decisions.add(new DecisionCell(column.place, column.original, column.domain));
        }
        overwritten.report(
                notices,
                "As in Solver, a decision cell's formula or text is ignored, and replaced in the solved workbook");
        integers.report(notices, "The LP relaxation is solved, so integer variables may take fractional values");
        return decisions;
    }

    private void add(Cell cell, Place place) {
        Formula formula = cell.formula();
        Area array = formula == null ? null : formula.array();
        if (array != null) {
            throw new Refusal(
                    "The decision cell " + place.reference() + " is part of the array formula in " + array + ".",
                    "Replace the formula by its values.");
        } else if (formula != null
                || (cell.saved() instanceof Text text && !text.text().isBlank())) {
            overwritten.add(place.reference());
        }
        columns.put(
                cell.address(),
                new Column(place, cell.saved() instanceof Numeric saved ? saved.number() : 0, columns.size()));
    }

    private Column column(Address cell) {
        return Objects.requireNonNull(columns.get(cell));
    }
}
