package org.blockplex.modelling.workbook;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.blockplex.modelling.translation.NamedFile;
import org.blockplex.modelling.translation.Translation;
import org.blockplex.modelling.translation.TranslationLimits;
import org.blockplex.modelling.workbook.guard.Budget;
import org.blockplex.modelling.workbook.guard.Refusal;
import org.blockplex.modelling.workbook.model.ModelSheets;
import org.blockplex.modelling.workbook.sheet.Cell;
import org.blockplex.modelling.workbook.value.Address;
import org.blockplex.modelling.workbook.value.Coercion;
import org.blockplex.modelling.workbook.value.Scalar;
import org.blockplex.modelling.workbook.xlsx.FileKind;
import org.blockplex.modelling.workbook.xlsx.PercentCells;
import org.blockplex.modelling.workbook.xlsx.XlsxFile;
import org.blockplex.solver.format.FormatException;
import org.blockplex.solver.format.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Reads the model that Excel's Solver or OpenSolver keeps in a workbook. POI is loaded only when one is read. */
public final class Workbooks {
    private Workbooks() {}

    /**
     * Whether the content is a spreadsheet, rather than an archive of model files or anything else. That includes
     * .xlsb, .ods and encrypted files, which {@link #translate} refuses with what to do.
     */
    public static boolean recognises(byte[] content) {
        return FileKind.of(content) != FileKind.OTHER;
    }

    /** The names of the sheets that hold a model. No sheet's cells are read. */
    public static List<String> modelSheets(NamedFile workbook, TranslationLimits limits) throws FormatException {
        try {
            return new ModelSheets(XlsxFile.open(workbook.content(), new Budget(limits))).names();
        } catch (Refusal refusal) {
            throw refusal.of(workbook.name());
        }
    }

    /**
     * The model of one sheet. Its report on an optimum is the solved workbook.
     *
     * @param sheet may be null if just one sheet holds a model
     */
    public static Translation translate(NamedFile workbook, @Nullable String sheet, TranslationLimits limits)
            throws FormatException {
        return WorkbookTranslation.of(workbook, sheet, List.of(), limits);
    }

    /**
     * The first sheet as rows of texts, from its first filled row and column, without empty rows. A number that is shown as
     * a percentage is given as one: {@code 10%}, not {@code 0.1}.
     */
    public static List<List<String>> firstTable(NamedFile workbook, int mostColumns, TranslationLimits limits)
            throws FormatException {
        try {
            XlsxFile file = XlsxFile.open(workbook.content(), new Budget(limits));
            return file.sheetNames().isEmpty()
                    ? List.of()
                    : texts(file.sheet(0).cells(), PercentCells.of(file, 0), mostColumns);
        } catch (Refusal refusal) {
            throw refusal.of(workbook.name());
        }
    }

    /** The cells come column by column. */
    private static List<List<String>> texts(List<Cell> cells, Set<Address> percentages, int mostColumns) {
        SortedMap<Integer, List<String>> rows = new TreeMap<>();
        for (Cell cell : cells) {
            int column = cell.address().column() - cells.getFirst().address().column();
            if (column >= mostColumns) {
                throw new Refusal("The table has over " + mostColumns + " columns.", "Use patterns, or fewer columns.");
            } else if (cell.formula() != null && cell.saved() == Scalar.Blank.BLANK) {
                throw new Refusal(
                        cell.address() + " has no saved value.",
                        "Open the workbook in Excel, let it calculate, and save it.");
            }
            List<String> row = rows.computeIfAbsent(cell.address().row(), _ -> new ArrayList<>());
            row.addAll(Collections.nCopies(column - row.size(), ""));
            row.add(text(cell.saved(), percentages.contains(cell.address())));
        }
        return List.copyOf(rows.values());
    }

    private static String text(Scalar value, boolean isPercentage) {
        return switch (value) {
            case Scalar.Numeric(double number) when isPercentage -> Coercion.shown(Scalar.of(100 * number)) + "%";
            case Scalar.Numeric(double number) -> Numbers.text(number);
            default -> Coercion.shown(value);
        };
    }
}
