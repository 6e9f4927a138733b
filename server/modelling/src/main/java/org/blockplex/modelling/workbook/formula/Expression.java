package org.blockplex.modelling.workbook.formula;

import java.util.ArrayList;
import java.util.List;
import org.blockplex.modelling.workbook.value.Address;
import org.blockplex.modelling.workbook.value.Area;
import org.blockplex.modelling.workbook.value.Operator;
import org.blockplex.modelling.workbook.value.Reference;
import org.blockplex.modelling.workbook.value.Value;

/** A formula or a part of one. */
public sealed interface Expression {
    /** The sheet of a reference or a name that gives none. */
    int OWN_SHEET = -1;

    /** A number, a text, an array of them, or the fault that stands for what cannot be parsed. */
    record Constant(Value value) implements Expression {}

    /** A row or a column in a reference. A relative one moves with the formula, round the sheet's edge if need be. */
    record Coordinate(int index, boolean relative) {
        int moved(int distance, int count) {
            return relative ? Math.floorMod(index + distance, count) : index;
        }
    }

    /** A rectangle, on one sheet or on each of a run of sheets. */
    record Cells(int firstSheet, int lastSheet, Coordinate top, Coordinate left, Coordinate bottom, Coordinate right)
            implements Expression {
        /** What this refers to in a formula on a sheet, so many rows and columns from where it was written. */
        public Reference at(int ownSheet, int rows, int columns) {
            List<Area> areas = new ArrayList<>(1);
            for (int written = firstSheet; written <= lastSheet; written++) {
                int sheet = written == OWN_SHEET ? ownSheet : written;
                areas.add(Area.between(
                        new Address(sheet, top.moved(rows, Address.ROWS), left.moved(columns, Address.COLUMNS)),
                        new Address(sheet, bottom.moved(rows, Address.ROWS), right.moved(columns, Address.COLUMNS))));
            }
            return new Reference(areas);
        }
    }

    record Name(int sheet, String name) implements Expression {}

    /** A call. The function's name is in capitals, without the prefix that files give to newer functions. */
    record Call(String function, List<Expression> arguments) implements Expression {}

    /** Operations applied from left to right, so that a sum of a thousand terms is no deeper than one of two. */
    record Chain(Expression first, List<Step> steps) implements Expression {}

    record Step(Operator operator, Expression operand) {}

    /** An operator on references: {@code A1:INDEX(…)}, {@code (A1,B2)} or {@code A:A 1:1}. */
    record Combination(Combinator combinator, List<Expression> operands) implements Expression {}

    enum Combinator {
        SPAN,
        UNION,
        INTERSECTION
    }
}
