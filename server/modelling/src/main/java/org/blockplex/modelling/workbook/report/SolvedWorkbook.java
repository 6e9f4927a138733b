package org.blockplex.modelling.workbook.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blockplex.modelling.translation.NamedFile;
import org.blockplex.modelling.translation.Report;
import org.blockplex.modelling.translation.TranslationLimits;
import org.blockplex.modelling.workbook.guard.Budget;
import org.blockplex.modelling.workbook.guard.Refusal;
import org.blockplex.modelling.workbook.model.SolverModel;
import org.blockplex.modelling.workbook.sheet.Workbook;
import org.blockplex.modelling.workbook.value.Address;
import org.blockplex.modelling.workbook.value.Scalar;
import org.blockplex.modelling.workbook.xlsx.WorkbookEditor;
import org.blockplex.modelling.workbook.xlsx.XlsxFile;
import org.blockplex.solver.Result;
import org.blockplex.solver.analysis.IntegerRemark;

/** Writes an optimum or an integer plan into the workbook that its model came from. */
public final class SolvedWorkbook {
    private SolvedWorkbook() {}

    /** The workbook, or a notice on why there is none. Recalculating and ranging give way before the time is up. */
    public static Report of(NamedFile original, Answer answer, Map<Address, Scalar> inputs, TranslationLimits limits) {
        SolverModel model = answer.model();
        Result optimum = answer.optimum();
        Budget budget = new Budget(limits);
        budget.checkpoint();
        List<String> notices = new ArrayList<>();
        IntegerRemark.ofValues(answer.solved(), optimum).ifPresent(notices::add);
        if (!answer.changes().edits().isEmpty()) {
            notices.add("Some of this scenario’s changes have no cell of their own. The Answer Report lists them.");
        }
        try {
            XlsxFile file = XlsxFile.open(original.content(), budget);
            WorkbookEditor editor = new WorkbookEditor(file, budget);
            double[] values = optimum.values();
            Map<Address, Scalar> decisions = new LinkedHashMap<>();
            model.decisions()
                    .forEach(cell -> decisions.put(cell.place().address(), Scalar.of(values[decisions.size()])));
            decisions.putAll(inputs);
            if (!Recalculation.run(original.content(), decisions, halfTheTime(limits), editor)) {
                notices.add(
                        "Some formulas keep their old values until the solved workbook is recalculated, as Excel does on opening it.");
            }

            int number = unusedReportNumber(file);
            editor.addSheet(AnswerReport.TITLE + " " + number, new AnswerReport(answer));
            if (optimum.basis().isPresent()) {
                Ranging ranging = new Ranging(answer.solved(), optimum, budget);
                notices.addAll(ranging.notices());
                editor.addSheet(SensitivityReport.TITLE + " " + number, new SensitivityReport(answer, ranging));
            } else {
                notices.add(
                        "There is no Sensitivity Report, because the search was stopped before its plan had prices.");
            }
            if (model.decisions().size()
                            + model.constraints().size()
                            + inputs.size()
                            + answer.changes().edits().size()
                    > ReportLayout.MOST_LINES) {
                notices.add("The reports are cut at the last row of their sheets.");
            }
            editor.recalculateOnOpening();
            return new Report(
                    "",
                    List.of(new NamedFile(stem(original.name()) + "-solved" + file.extension(), editor.save())),
                    notices);
        } catch (Refusal refusal) {
            return new Report("", List.of(), List.of("The solved workbook could not be written. " + refusal.problem()));
        }
    }

    private static Budget halfTheTime(TranslationLimits limits) {
        return new Budget(new TranslationLimits(
                limits.sizes(),
                limits.time().dividedBy(2),
                limits.heapBytes(),
                limits.outputBytes(),
                limits.checkpoint()));
    }

    private static int unusedReportNumber(Workbook workbook) {
        return IntStream.iterate(1, number -> number + 1)
                .filter(number -> Stream.of(AnswerReport.TITLE, SensitivityReport.TITLE)
                        .allMatch(title ->
                                workbook.sheetNumber(title + " " + number).isEmpty()))
                .findFirst()
                .orElseThrow();
    }

    private static String stem(String fileName) {
        String base = NamedFile.lastName(fileName).replaceFirst("(?i)(-solved)?\\.xl[st][xm]?$", "");
        return base.isBlank() ? "workbook" : base;
    }
}
