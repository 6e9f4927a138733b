package org.blockplex.modelling.workbook.formula;

import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.formula.EvaluationName;
import org.apache.poi.ss.formula.FormulaParsingWorkbook;
import org.apache.poi.ss.formula.SheetIdentifier;
import org.apache.poi.ss.formula.ptg.Area3DPxg;
import org.apache.poi.ss.formula.ptg.NamePtg;
import org.apache.poi.ss.formula.ptg.NameXPxg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.Ref3DPxg;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Table;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellReference;

/** The workbook as POI's parser sees it. Every word is accepted as a name, and gets its meaning only in evaluation. */
final class Vocabulary implements FormulaParsingWorkbook {
    /** The number of a workbook that is not this one, whose own number is 0. */
    private static final int OTHER_FILE = 1;

    private final List<String> words = new ArrayList<>();

    String word(NamePtg token) {
        return words.get(token.getIndex());
    }

    @Override
    public EvaluationName getName(String name, int sheet) {
        words.add(name);
        return new Word(name, words.size() - 1);
    }

    @Override
    public Ptg getNameXPtg(String name, SheetIdentifier sheet) {
        return new NameXPxg(
                book(sheet),
                sheet.getSheetIdentifier() == null
                        ? null
                        : sheet.getSheetIdentifier().getName(),
                name);
    }

    @Override
    public Ptg get3DReferencePtg(CellReference cell, SheetIdentifier sheet) {
        return new Ref3DPxg(book(sheet), sheet, cell);
    }

    @Override
    public Ptg get3DReferencePtg(AreaReference area, SheetIdentifier sheet) {
        return new Area3DPxg(book(sheet), sheet, area);
    }

    @Override
    public SpreadsheetVersion getSpreadsheetVersion() {
        return SpreadsheetVersion.EXCEL2007;
    }

    @Override
    public Name createName() {
        throw new UnsupportedOperationException("Every name exists already.");
    }

    @Override
    public Table getTable(String name) {
        throw new UnsupportedOperationException("Structured references are resolved before parsing.");
    }

    @Override
    public int getExternalSheetIndex(String sheet) {
        throw new UnsupportedOperationException("Only .xls files number their links to sheets.");
    }

    @Override
    public int getExternalSheetIndex(String book, String sheet) {
        return getExternalSheetIndex(sheet);
    }

    private static int book(SheetIdentifier sheet) {
        return sheet.getBookName() == null || sheet.getBookName().equals("0") ? 0 : OTHER_FILE;
    }

    private record Word(String text, int number) implements EvaluationName {
        @Override
        public String getNameText() {
            return text;
        }

        @Override
        public boolean isFunctionName() {
            return true;
        }

        @Override
        public boolean isRange() {
            return true;
        }

        @Override
        public boolean hasFormula() {
            return false;
        }

        @Override
        public Ptg[] getNameDefinition() {
            return Ptg.EMPTY_PTG_ARRAY;
        }

        @Override
        public NamePtg createPtg() {
            return new NamePtg(number);
        }
    }
}
