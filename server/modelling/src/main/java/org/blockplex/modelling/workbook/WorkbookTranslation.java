package org.blockplex.modelling.workbook;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.blockplex.modelling.translation.Input;
import org.blockplex.modelling.translation.InputChange;
import org.blockplex.modelling.translation.InputRefusal;
import org.blockplex.modelling.translation.IntegerDefaults;
import org.blockplex.modelling.translation.NamedFile;
import org.blockplex.modelling.translation.Report;
import org.blockplex.modelling.translation.ScenarioChanges;
import org.blockplex.modelling.translation.Translation;
import org.blockplex.modelling.translation.TranslationLimits;
import org.blockplex.modelling.workbook.guard.Budget;
import org.blockplex.modelling.workbook.guard.Refusal;
import org.blockplex.modelling.workbook.model.ModelSheets;
import org.blockplex.modelling.workbook.model.SolverModel;
import org.blockplex.modelling.workbook.report.Answer;
import org.blockplex.modelling.workbook.report.SolvedWorkbook;
import org.blockplex.modelling.workbook.value.Address;
import org.blockplex.modelling.workbook.value.Scalar;
import org.blockplex.modelling.workbook.xlsx.XlsxFile;
import org.blockplex.solver.Result;
import org.blockplex.solver.format.FormatException;
import org.blockplex.solver.model.Model;
import org.jspecify.annotations.Nullable;

/** A workbook's model. It keeps the file's bytes but not its cells, so that they take no memory during the solve. */
final class WorkbookTranslation implements Translation {
    private final NamedFile workbook;
    private final int sheet;
    private final List<InputChange> changes;
    private final TranslationLimits limits;
    private final Map<Address, Scalar> changed = new LinkedHashMap<>();
    private final SolverModel read;
    private @Nullable CellInputs inputs;

    private WorkbookTranslation(
            NamedFile workbook, @Nullable String sheetName, List<InputChange> changes, TranslationLimits limits) {
        this.workbook = workbook;
        this.changes = changes;
        this.limits = limits;
        Budget budget = new Budget(limits);
        budget.checkpoint();
        XlsxFile file = XlsxFile.open(workbook.content(), budget);
        sheet = new ModelSheets(file).choose(sheetName);
        changes.forEach(change -> changed.put(CellInputs.address(change.name(), file, sheet), Scalar.of(change.to())));
        read = SolverModel.read(file, sheet, changed, budget);
    }

    static Translation of(
            NamedFile workbook, @Nullable String sheet, List<InputChange> changes, TranslationLimits limits)
            throws FormatException {
        try {
            return new WorkbookTranslation(workbook, sheet, changes, limits);
        } catch (Refusal refusal) {
            throw refusal.of(workbook.name());
        }
    }

    @Override
    public Model model() {
        return read.program();
    }

    @Override
    public List<String> notices() {
        return read.notices();
    }

    @Override
    public IntegerDefaults integerDefaults() {
        return read.integerDefaults();
    }

    @Override
    public List<Input> inputs() {
        return among(CellInputs::list);
    }

    @Override
    public List<Input> inputs(String name) {
        return among(cells -> cells.named(name));
    }

    @Override
    public List<InputChange> changes() {
        return changes;
    }

    @Override
    public Translation with(List<InputChange> others, TranslationLimits newLimits) throws FormatException {
        return of(workbook, read.sheetName(), others, newLimits);
    }

    @Override
    public Report report(Model solved, Result result, Runnable checkpoint) {
        if (result.objective().isEmpty()) {
            return Report.EMPTY;
        }
        return SolvedWorkbook.of(
                workbook,
                new Answer(read, solved, result, ScenarioChanges.of(this, solved)),
                changed,
                new TranslationLimits(
                        limits.sizes(), limits.time(), limits.heapBytes(), limits.outputBytes(), checkpoint));
    }

    private synchronized List<Input> among(Function<CellInputs, List<Input>> search) {
        try {
            if (inputs == null) {
                inputs = new CellInputs(
                        () -> XlsxFile.open(workbook.content(), new Budget(limits)), sheet, changed, limits);
            }
            return search.apply(inputs);
        } catch (Refusal refusal) {
            throw new InputRefusal("The inputs cannot be found. " + refusal.problem());
        }
    }
}
