package org.blockplex.modelling.workbook.report;

import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blockplex.modelling.workbook.evaluation.Evaluator;
import org.blockplex.modelling.workbook.evaluation.Outcome;
import org.blockplex.modelling.workbook.guard.Budget;
import org.blockplex.modelling.workbook.guard.Refusal;
import org.blockplex.modelling.workbook.sheet.Cell;
import org.blockplex.modelling.workbook.sheet.Formula;
import org.blockplex.modelling.workbook.sheet.Sheet;
import org.blockplex.modelling.workbook.sheet.Workbook;
import org.blockplex.modelling.workbook.value.Address;
import org.blockplex.modelling.workbook.value.Fault;
import org.blockplex.modelling.workbook.value.Scalar;
import org.blockplex.modelling.workbook.value.Scalar.Blank;
import org.blockplex.modelling.workbook.xlsx.CellEdit;
import org.blockplex.modelling.workbook.xlsx.WorkbookEditor;
import org.blockplex.modelling.workbook.xlsx.XlsxFile;

/** Puts numbers in the decision cells and changed inputs, and brings the saved values of formulas up to date for viewers that do not calculate. */
public final class Recalculation {
    private static final int BYTES_PER_EDIT = 120;

    private Recalculation() {}

    /** Makes the edits, and tells whether every sheet was reached within the budget. */
    public static boolean run(byte[] content, Map<Address, Scalar> decisions, Budget budget, WorkbookEditor editor) {
        Workbook workbook = XlsxFile.open(content, budget);
        Set<Formula> orphaned = orphanedFormulas(workbook, decisions.keySet());
        Set<Integer> sheets = new LinkedHashSet<>();
        decisions.keySet().forEach(cell -> sheets.add(cell.sheet()));
        for (int sheet : sheets) {
            unshare(workbook.sheet(sheet), orphaned, editor);
        }
        decisions.forEach((cell, value) -> editor.edit(cell, new CellEdit(value, "")));
        // The model's own sheets go first, in case the budget runs out.
        IntStream.range(0, workbook.sheetNames().size()).forEach(sheets::add);
        try {
            Evaluator evaluator = new Evaluator(workbook, decisions, budget);
            for (int sheet : sheets) {
                for (Cell cell : workbook.sheet(sheet).cells()) {
                    Formula formula = cell.formula();
                    if (formula != null && !decisions.containsKey(cell.address())) {
                        String text = orphaned.contains(formula) ? formula.textAt(cell.address()) : null;
                        newValue(cell, evaluator.outcome(cell))
                                .ifPresent(value -> editor.edit(cell.address(), new CellEdit(value, text)));
                        budget.hold(BYTES_PER_EDIT);
                    }
                }
            }
            return true;
        } catch (Refusal unfinished) {
            return false;
        }
    }

    /** A value that depends on the decisions and cannot be computed is removed: none is better than a wrong one. */
    private static Optional<Scalar> newValue(Cell cell, Outcome outcome) {
        if (outcome.value() instanceof Fault fault && !fault.isError()) {
            return outcome.dependent() ? Optional.of(Blank.BLANK) : Optional.empty();
        }
        return outcome.dependent() || !outcome.value().equals(cell.saved())
                ? Optional.of(outcome.value())
                : Optional.empty();
    }

    /** The formulas whose text is stored in a decision cell, where it is about to be replaced. */
    private static Set<Formula> orphanedFormulas(Workbook workbook, Set<Address> decisions) {
        return decisions.stream()
                .map(workbook::cell)
                .filter(Objects::nonNull)
                .map(Cell::formula)
                .filter(formula -> formula != null && decisions.contains(formula.anchor()))
                .collect(Collectors.toSet());
    }

    private static void unshare(Sheet sheet, Set<Formula> orphaned, WorkbookEditor editor) {
        for (Cell cell : sheet.cells()) {
            Formula formula = cell.formula();
            if (formula != null && orphaned.contains(formula)) {
                editor.edit(cell.address(), new CellEdit(cell.saved(), formula.textAt(cell.address())));
            }
        }
    }
}
