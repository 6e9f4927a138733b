package org.blockplex.modelling.workbook;

import java.time.Duration;
import java.util.Map;
import org.blockplex.modelling.translation.TranslationLimits;
import org.blockplex.modelling.workbook.guard.Budget;
import org.blockplex.modelling.workbook.report.Recalculation;
import org.blockplex.modelling.workbook.xlsx.BlankWorkbook;
import org.blockplex.modelling.workbook.xlsx.WorkbookEditor;
import org.blockplex.modelling.workbook.xlsx.XlsxFile;
import org.blockplex.solver.format.ReadLimits;

/** An example to try: a furniture maker's plan, set up for Solver, with a block for each workshop. */
public final class ExampleWorkbook {
    private static final TranslationLimits AMPLE =
            new TranslationLimits(ReadLimits.defaults(), Duration.ofHours(1), 1L << 26, 1L << 20, () -> {});

    private ExampleWorkbook() {}

    /** The workbook as an .xlsx file, the same each time. It is saved at a plan that is feasible but not the best. */
    public static byte[] bytes() {
        Budget budget = new Budget(AMPLE);
        WorkbookEditor laidOut = new WorkbookEditor(BlankWorkbook.with(FurniturePlan.solverSettings(), budget), budget);
        laidOut.addSheet(FurniturePlan.NAME, new FurniturePlan());
        byte[] withoutValues = laidOut.save();
        WorkbookEditor calculated = new WorkbookEditor(XlsxFile.open(withoutValues, budget), budget);
        Recalculation.run(withoutValues, Map.of(), budget, calculated);
        return calculated.save();
    }
}
