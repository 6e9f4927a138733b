package org.blockplex.modelling.workbook.model;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.blockplex.modelling.workbook.sheet.Cell;
import org.blockplex.modelling.workbook.sheet.Workbook;
import org.blockplex.modelling.workbook.value.Address;
import org.blockplex.modelling.workbook.value.Affine;
import org.blockplex.modelling.workbook.value.Coercion;
import org.blockplex.modelling.workbook.value.Scalar;
import org.blockplex.modelling.workbook.value.Scalar.Blank;
import org.blockplex.modelling.workbook.value.Scalar.Numeric;
import org.blockplex.solver.format.text.Examples;

/** Compares the model as it was read, at the saved values of the decision cells, with the values that Excel saved. */
final class ReadingCheck {
    /** The share of a sum's terms by which it may differ. */
    private static final double TOLERANCE = 1e-9;

    private final Workbook workbook;
    private final Columns columns;
    private final double[] original;
    private final Set<Address> checked = new HashSet<>();
    private final Examples differing = new Examples();
    private final Examples unsaved = new Examples();

    ReadingCheck(Workbook workbook, Columns columns) {
        this.workbook = workbook;
        this.columns = columns;
        original = columns.originalValues();
    }

    void check(Address address, String reference, Affine read) {
        Cell cell = workbook.cell(address);
        if (cell == null || cell.formula() == null || columns.contains(address) || !checked.add(address)) {
            return;
        }
        Scalar saved = cell.saved();
        double value = read.at(original);
        if (saved == Blank.BLANK) {
            unsaved.add(reference);
        } else if (saved instanceof Numeric numeric
                ? !(Math.abs(numeric.number() - value) <= TOLERANCE * Math.max(1, read.magnitudeAt(original)))
                : !read.isConstant() && Double.isFinite(value)) {
            differing.add(reference + " (read as " + Coercion.shown(Scalar.of(value)) + ", saved as "
                    + Coercion.shown(saved) + ")");
        }
    }

    void report(List<String> notices) {
        differing.report(
                notices,
                "At the saved values of the decision cells, the model as read differs from the workbook. Recalculate and save it in Excel; if the difference stays, do not rely on this reading");
        unsaved.report(notices, "The reading could not be checked for cells that have no saved value");
    }
}
