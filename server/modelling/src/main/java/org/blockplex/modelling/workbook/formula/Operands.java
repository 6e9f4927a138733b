package org.blockplex.modelling.workbook.formula;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.apache.poi.ss.formula.constant.ErrorConstant;
import org.apache.poi.ss.formula.ptg.AreaPtgBase;
import org.apache.poi.ss.formula.ptg.ArrayPtg;
import org.apache.poi.ss.formula.ptg.BoolPtg;
import org.apache.poi.ss.formula.ptg.Deleted3DPxg;
import org.apache.poi.ss.formula.ptg.ErrPtg;
import org.apache.poi.ss.formula.ptg.IntPtg;
import org.apache.poi.ss.formula.ptg.MissingArgPtg;
import org.apache.poi.ss.formula.ptg.NamePtg;
import org.apache.poi.ss.formula.ptg.NameXPxg;
import org.apache.poi.ss.formula.ptg.NumberPtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.Pxg;
import org.apache.poi.ss.formula.ptg.Pxg3D;
import org.apache.poi.ss.formula.ptg.RefPtgBase;
import org.apache.poi.ss.formula.ptg.StringPtg;
import org.blockplex.modelling.workbook.formula.Expression.Coordinate;
import org.blockplex.modelling.workbook.sheet.Workbook;
import org.blockplex.modelling.workbook.value.Address;
import org.blockplex.modelling.workbook.value.Fault;
import org.blockplex.modelling.workbook.value.Grid;
import org.blockplex.modelling.workbook.value.Scalar;
import org.blockplex.modelling.workbook.value.Scalar.Blank;
import org.blockplex.modelling.workbook.value.Scalar.Text;
import org.blockplex.modelling.workbook.value.Value;
import org.jspecify.annotations.Nullable;

/** The leaves of a formula's tree: constants, references and names. */
final class Operands {
    private final Workbook workbook;
    private final Vocabulary vocabulary;

    Operands(Workbook workbook, Vocabulary vocabulary) {
        this.workbook = workbook;
        this.vocabulary = vocabulary;
    }

    Expression of(Ptg token) {
        try {
            return switch (token) {
                case Pxg elsewhere
                when elsewhere.getExternalWorkbookNumber() > 0 -> new Expression.Constant(Parser.linkToFile());
                case NamePtg name -> new Expression.Name(Expression.OWN_SHEET, vocabulary.word(name));
                case NameXPxg name -> new Expression.Name(sheet(name.getSheetName()), name.getNameName());
                case RefPtgBase cell -> {
                    Coordinate row = new Coordinate(cell.getRow(), cell.isRowRelative());
                    Coordinate column = new Coordinate(cell.getColumn(), cell.isColRelative());
                    yield cells(token, row, column, row, column);
                }
                case AreaPtgBase area -> cells(area);
                default -> new Expression.Constant(constant(token));
            };
        } catch (Fault.Raised raised) {
            return new Expression.Constant(raised.fault());
        }
    }

    private Expression cells(AreaPtgBase area) {
        boolean wholeColumns = area.getFirstRow() == 0 && area.getLastRow() == Address.ROWS - 1;
        boolean wholeRows = area.getFirstColumn() == 0 && area.getLastColumn() == Address.COLUMNS - 1;
        return cells(
                area,
                new Coordinate(area.getFirstRow(), area.isFirstRowRelative() && !wholeColumns),
                new Coordinate(area.getFirstColumn(), area.isFirstColRelative() && !wholeRows),
                new Coordinate(area.getLastRow(), area.isLastRowRelative() && !wholeColumns),
                new Coordinate(area.getLastColumn(), area.isLastColRelative() && !wholeRows));
    }

    private Expression cells(Ptg token, Coordinate top, Coordinate left, Coordinate bottom, Coordinate right) {
        int first = token instanceof Pxg3D sheets ? sheet(sheets.getSheetName()) : Expression.OWN_SHEET;
        int last = token instanceof Pxg3D sheets && sheets.getLastSheetName() != null
                ? sheet(sheets.getLastSheetName())
                : first;
        return new Expression.Cells(Math.min(first, last), Math.max(first, last), top, left, bottom, right);
    }

    private int sheet(@Nullable String name) {
        if (name == null) {
            return Expression.OWN_SHEET;
        }
        // No sheet's name has a bracket, so '[1]My data' is in another file.
        return workbook.sheetNumber(name)
                .orElseThrow(() -> (name.contains("[") ? Parser.linkToFile() : Parser.unreadable()).raise());
    }

    private static Value constant(Ptg token) {
        return switch (token) {
            case IntPtg whole -> Scalar.of(whole.getValue());
            case NumberPtg number -> Scalar.of(number.getValue());
            case StringPtg text -> new Text(text.getValue());
            case BoolPtg truth -> Scalar.of(truth.getValue());
            case ErrPtg error -> Fault.error(error.toFormulaString());
            case ArrayPtg array -> array(array.getTokenArrayValues());
            default ->
                token instanceof MissingArgPtg
                        ? Blank.BLANK
                        : token instanceof Deleted3DPxg ? Fault.REF : Parser.unreadable();
        };
    }

    private static Grid array(Object[][] rows) {
        Scalar[] values = new Scalar[rows.length * rows[0].length];
        Arrays.setAll(values, position -> element(rows[position % rows.length][position / rows.length]));
        return new Grid(
                rows.length, rows[0].length, LongStream.range(0, values.length).toArray(), values, Blank.BLANK);
    }

    private static Scalar element(Object element) {
        if (element instanceof Double number) {
            return Scalar.of(number);
        } else if (element instanceof Boolean truth) {
            return Scalar.of(truth);
        }
        return element instanceof ErrorConstant error ? Fault.error(error.getText()) : new Text(element.toString());
    }
}
