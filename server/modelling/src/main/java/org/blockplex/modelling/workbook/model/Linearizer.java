package org.blockplex.modelling.workbook.model;

import java.util.Comparator;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.blockplex.modelling.workbook.guard.Budget;
import org.blockplex.modelling.workbook.guard.Refusal;
import org.blockplex.modelling.workbook.sheet.Cell;
import org.blockplex.modelling.workbook.sheet.Formula;
import org.blockplex.modelling.workbook.sheet.Workbook;
import org.blockplex.modelling.workbook.value.Address;
import org.blockplex.modelling.workbook.value.Affine;
import org.blockplex.modelling.workbook.value.Coercion;
import org.blockplex.modelling.workbook.value.Fault;
import org.blockplex.modelling.workbook.value.Linear;
import org.blockplex.modelling.workbook.value.Scalar;
import org.blockplex.modelling.workbook.value.Scalar.Blank;
import org.blockplex.modelling.workbook.value.Scalar.Numeric;

/** Turns a side into coefficients, or refuses it by the cell and the formula that are to blame. */
final class Linearizer {
    private final Workbook workbook;
    private final int sheet;
    private final Budget budget;

    Linearizer(Workbook workbook, int sheet, Budget budget) {
        this.workbook = workbook;
        this.sheet = sheet;
        this.budget = budget;
    }

    /** Expands the lowest expressions first, so that a chain of constrained cells builds on what is expanded already. */
    void prepare(Stream<Side> sides) {
        sides.map(Side::value)
                .filter(Linear.class::isInstance)
                .map(Linear.class::cast)
                .distinct()
                .sorted(Comparator.comparingInt(Linear::height))
                .forEach(linear -> linear.expand(budget));
    }

    /** @param role what the side is, as in "the objective" */
    Affine affine(Side side, Supplier<String> role) {
        Scalar value = side.value();
        if (value instanceof Linear linear) {
            Affine affine = linear.expand(budget);
            if (affine.isFinite()) {
                return affine;
            }
            throw refusal(
                    Fault.refused("has a coefficient that is too large for a number", "Choose larger units."),
                    side,
                    role.get());
        } else if (value instanceof Fault fault) {
            throw refusal(fault, side, role.get());
        } else if (value instanceof Numeric || value == Blank.BLANK) {
            return Affine.of(Coercion.number(value));
        }
        String text = Coercion.text(value);
        OptionalDouble number = text.isBlank() ? OptionalDouble.of(0) : Coercion.numeral(text);
        return Affine.of(number.stream()
                .filter(Double::isFinite)
                .findFirst()
                .orElseThrow(() -> refusal(
                        Fault.refused(
                                "holds \"" + Refusal.excerpt(text) + "\", which is not a number",
                                "Put a number or a formula there."),
                        side,
                        role.get())));
    }

    String reference(Address cell) {
        return workbook.prefix(cell.sheet(), sheet) + cell;
    }

    private Refusal refusal(Fault fault, Side side, String role) {
        String problem = switch (fault.kind()) {
            case ERROR -> "gives the error value " + fault.problem();
            case UNCOMPUTED -> "uses " + Refusal.excerpt(fault.problem()) + ", which Blockplex does not compute";
            default -> fault.problem();
        };
        Address culprit = fault.origin() != null ? fault.origin() : side.cell();
        if (culprit == null) {
            return SolverSettings.faulty("In Solver's settings, " + role + " " + problem + ". It reads ="
                    + Refusal.excerpt(side.formula()) + ".");
        }
        String use = culprit.equals(side.cell())
                ? "It is " + role + "."
                : "It is needed for " + (side.cell() == null ? "" : reference(side.cell()) + ", ") + role + ".";
        return new Refusal(reference(culprit) + " " + problem + ". " + formulaOf(culprit) + use, fault.remedy());
    }

    private String formulaOf(Address address) {
        Cell cell = workbook.cell(address);
        Formula formula = cell == null ? null : cell.formula();
        return formula == null ? "" : "Its formula is =" + Refusal.excerpt(formula.textAt(address)) + ". ";
    }
}
