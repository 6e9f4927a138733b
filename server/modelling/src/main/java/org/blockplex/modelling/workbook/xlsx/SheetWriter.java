package org.blockplex.modelling.workbook.xlsx;

import java.util.List;
import java.util.function.ToIntFunction;
import org.blockplex.modelling.workbook.guard.Budget;
import org.blockplex.modelling.workbook.value.Address;
import org.blockplex.modelling.workbook.value.Scalar;
import org.blockplex.modelling.workbook.value.Scalar.Blank;
import org.blockplex.modelling.workbook.value.Scalar.Text;

/** Writes a new sheet from top to bottom and from left to right. Rows past a sheet's last are left out. */
public final class SheetWriter {
    private final XmlWriter out;
    private final ToIntFunction<Style> styleNumbers;
    private final Budget budget;
    private int row = -1;
    private int column;

    SheetWriter(
            XmlWriter out, String namespace, List<Integer> widths, ToIntFunction<Style> styleNumbers, Budget budget) {
        this.out = out;
        this.styleNumbers = styleNumbers;
        this.budget = budget;
        out.start("worksheet").attribute("xmlns", namespace);
        out.start("sheetPr")
                .start("pageSetUpPr")
                .attribute("fitToPage", 1)
                .end()
                .end();
        out.start("sheetViews")
                .start("sheetView")
                .attribute("showGridLines", 0)
                .attribute("workbookViewId", 0)
                .end()
                .end();
        out.start("cols");
        for (int number = 1; number <= widths.size(); number++) {
            out.start("col").attribute("min", number).attribute("max", number);
            out.attribute("width", widths.get(number - 1))
                    .attribute("customWidth", 1)
                    .end();
        }
        out.end().start("sheetData");
    }

    /** Starts the next row. */
    public SheetWriter row() {
        endRow();
        row++;
        column = 0;
        if (row < Address.ROWS) {
            out.start("row").attribute("r", row + 1);
        }
        return this;
    }

    public SheetWriter skip(int columns) {
        column += columns;
        return this;
    }

    /** Text stays text, even where it looks like a formula or a number. */
    public SheetWriter text(String text, Style style) {
        return cell(
                style,
                () -> out.attribute("t", "inlineStr")
                        .start("is")
                        .start("t")
                        .attribute("xml:space", "preserve")
                        .text(Escapes.encode(text))
                        .end()
                        .end());
    }

    public SheetWriter number(double number, Style style) {
        return value(Scalar.of(number), style);
    }

    public SheetWriter value(Scalar value, Style style) {
        return value instanceof Text text ? text(text.text(), style) : cell(new CellEdit(value, ""), style);
    }

    /** A formula that has no saved value yet. */
    public SheetWriter formula(String formula, Style style) {
        return cell(new CellEdit(Blank.BLANK, formula), style);
    }

    void finish() {
        endRow();
        out.end().start("pageSetup").attribute("fitToHeight", 0).end().end();
    }

    private SheetWriter cell(CellEdit content, Style style) {
        return cell(style, () -> {
            content.writeType(out);
            content.writeFormula(out, "");
            content.writeValue(out, "");
        });
    }

    private SheetWriter cell(Style style, Runnable content) {
        budget.spend(2);
        if (row < Address.ROWS) {
            out.start("c").attribute("r", new Address(0, row, column)).attribute("s", styleNumbers.applyAsInt(style));
            content.run();
            out.end();
        }
        return skip(1);
    }

    private void endRow() {
        if (row >= 0 && row < Address.ROWS) {
            out.end();
        }
    }
}
