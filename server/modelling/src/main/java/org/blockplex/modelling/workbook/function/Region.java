package org.blockplex.modelling.workbook.function;

import java.util.Optional;
import org.blockplex.modelling.workbook.guard.Budget;
import org.blockplex.modelling.workbook.value.Area;
import org.blockplex.modelling.workbook.value.Fault;
import org.blockplex.modelling.workbook.value.Grid;
import org.blockplex.modelling.workbook.value.Reference;
import org.blockplex.modelling.workbook.value.Scalar;
import org.blockplex.modelling.workbook.value.Value;

/** A rectangle of cells or an array. A part of it can be taken without reading, and so depending on, the rest. */
sealed interface Region {
    static Region of(Value value, Context context) {
        if (value instanceof Fault fault) {
            throw fault.raise();
        } else if (!(value instanceof Reference reference)) {
            return new OfValues(value instanceof Grid grid ? grid : Grid.of((Scalar) value), context.budget());
        } else if (reference.areas().size() > 1) {
            throw Fault.uncomputed("a reference with several areas").raise();
        } else {
            return new OfCells(reference.areas().get(0), context);
        }
    }

    int rows();

    int columns();

    /** The part of this size that starts so many rows and columns from the corner. */
    Region part(int row, int column, int rows, int columns);

    Grid read();

    /** The region as a function's result. */
    Value value();

    Optional<Area> area();

    /** One row, or one column, or #REF! if there is no such. */
    default Region line(boolean isRow, long index) {
        if (index < 0 || index >= (isRow ? rows() : columns())) {
            throw Fault.REF.raise();
        }
        return isRow ? part((int) index, 0, 1, columns()) : part(0, (int) index, rows(), 1);
    }

    record OfCells(Area cells, Context context) implements Region {
        @Override
        public int rows() {
            return cells.rows();
        }

        @Override
        public int columns() {
            return cells.columns();
        }

        @Override
        public Region part(int row, int column, int rows, int columns) {
            return new OfCells(cells.part(row, column, rows, columns), context);
        }

        @Override
        public Grid read() {
            return context.read(cells);
        }

        @Override
        public Value value() {
            return new Reference(cells);
        }

        @Override
        public Optional<Area> area() {
            return Optional.of(cells);
        }
    }

    record OfValues(Grid grid, Budget budget) implements Region {
        @Override
        public int rows() {
            return grid.rows();
        }

        @Override
        public int columns() {
            return grid.columns();
        }

        @Override
        public Region part(int row, int column, int rows, int columns) {
            return rows == rows() && columns == columns()
                    ? this
                    : new OfValues(
                            Grid.dense(rows, columns, budget, (down, across) -> grid.at(row + down, column + across)),
                            budget);
        }

        @Override
        public Grid read() {
            return grid;
        }

        @Override
        public Value value() {
            return grid;
        }

        @Override
        public Optional<Area> area() {
            return Optional.empty();
        }
    }
}
