package org.blockplex.modelling.workbook.evaluation;

import static org.blockplex.modelling.workbook.value.Coercion.shown;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.blockplex.modelling.workbook.guard.Refusal;
import org.blockplex.modelling.workbook.sheet.Cell;
import org.blockplex.modelling.workbook.sheet.Workbook;
import org.blockplex.modelling.workbook.value.Address;
import org.blockplex.modelling.workbook.value.Fault;
import org.blockplex.modelling.workbook.value.Scalar;
import org.blockplex.modelling.workbook.value.Scalar.Blank;
import org.blockplex.modelling.workbook.value.Scalar.Numeric;
import org.blockplex.modelling.workbook.value.Scalar.Text;
import org.blockplex.solver.format.text.Examples;

/**
 * Chooses between what a formula gives here and the value that Excel saved. A saved value is taken only for a formula
 * that no decision cell can reach: where the formula is not computed here, and where it gives something else although
 * the file was fully calculated.
 */
final class SavedValues {
    /** Results that differ by less than this share differ by the order of their operations. */
    private static final double SAME = 1e-9;

    private final Workbook workbook;
    private final boolean hasChangedInputs;
    private final Map<Address, String> uncomputed = new TreeMap<>();
    private final Map<Address, String> differing = new TreeMap<>();

    SavedValues(Workbook workbook, boolean hasChangedInputs) {
        this.hasChangedInputs = hasChangedInputs;
        this.workbook = workbook;
    }

    /** The cell's outcome; absent if reading its precedents came upon cells that have no value yet. */
    Optional<Outcome> conclude(Cell cell, Scalar computed, Reading reading, Runnable readPrecedents) {
        Scalar value = computed == Blank.BLANK ? Numeric.ZERO : computed;
        boolean unknown = value instanceof Fault fault && fault.kind() == Fault.Kind.UNCOMPUTED;
        boolean differs = !reading.isDependent() && contradicts(cell.saved(), value);
        if (unknown || (differs && !workbook.awaitsCalculation())) {
            readPrecedents.run();
        }
        if (!reading.isComplete()) {
            return Optional.empty();
        } else if (unknown) {
            value = standIn(cell, (Fault) value, reading);
        } else if (differs) {
            value = choose(cell, value, reading);
        }
        return Optional.of(new Outcome(
                value instanceof Fault fault ? fault.arisenIn(cell.address()) : value, reading.isDependent()));
    }

    List<String> notices(int sheet) {
        List<String> notices = new ArrayList<>();
        examples(uncomputed, sheet)
                .report(
                        notices,
                        "Blockplex does not compute these formulas, which refer to no decision cell, and takes their saved values");
        examples(differing, sheet)
                .report(
                        notices,
                        "Some formulas give another value than the one saved in the workbook; recalculate it in Excel and check them");
        return notices;
    }

    private Scalar standIn(Cell cell, Fault unknown, Reading reading) {
        String what = unknown.problem();
        String use = "uses " + Refusal.excerpt(what) + ", which Blockplex does not compute, ";
        if (reading.isDependent()) {
            return Fault.refused(
                    use + "in a formula that depends on " + (hasChangedInputs ? "a changed input" : "decision cells"),
                    !unknown.remedy().isEmpty()
                            ? unknown.remedy()
                            : "If that part is a constant, give it a cell of its own; otherwise write it with sums and products by constants.");
        } else if (reading.obstacle().isPresent()) {
            return reading.obstacle().get();
        } else if (cell.saved() == Blank.BLANK) {
            return Fault.refused(
                    use + "and has no saved value", "Open the workbook in Excel, let it calculate, and save it.");
        }
        uncomputed.put(cell.address(), Refusal.excerpt(what));
        return cell.saved();
    }

    private Scalar choose(Cell cell, Scalar computed, Reading reading) {
        boolean trusted = !workbook.awaitsCalculation()
                && !reading.isDependent()
                && reading.obstacle().isEmpty();
        differing.put(
                cell.address(),
                trusted
                        ? "the saved " + shown(cell.saved()) + " is used, not " + shown(computed)
                        : shown(computed) + " is used, not the saved " + shown(cell.saved()));
        return trusted ? cell.saved() : computed;
    }

    private static boolean contradicts(Scalar saved, Scalar computed) {
        if (saved instanceof Numeric one && computed instanceof Numeric other) {
            return Math.abs(one.number() - other.number()) > SAME * Math.max(1, Math.abs(one.number()));
        } else if (computed instanceof Fault fault) {
            return fault.isError() && saved != Blank.BLANK && !(saved instanceof Fault);
        }
        // Some programs write an empty text where they have no value.
        return saved != Blank.BLANK && !saved.equals(new Text("")) && !saved.equals(computed);
    }

    private Examples examples(Map<Address, String> details, int sheet) {
        Examples examples = new Examples();
        details.forEach(
                (cell, detail) -> examples.add(workbook.prefix(cell.sheet(), sheet) + cell + " (" + detail + ")"));
        return examples;
    }
}
