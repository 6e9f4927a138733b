package org.blockplex.solver.format.smps;

import java.util.stream.IntStream;
import org.blockplex.solver.format.mps.MpsCore;
import org.blockplex.solver.model.Model;

/** A number of the core that a stoch file may change. The row or the column is −1 where its kind has none. */
record Cell(Kind kind, int row, int column) {
    enum Kind {
        ENTRY,
        COST,
        RIGHT_SIDE,
        RANGE,
        LOWER,
        UPPER
    }

    /** An entry belongs to its row's stage. */
    int stage(Periods periods) {
        return row >= 0 ? periods.ofRow[row] : periods.ofColumn[column];
    }

    double valueIn(MpsCore core) {
        Model model = core.model;
        return switch (kind) {
            case ENTRY ->
                IntStream.range(model.columnStart(column), model.columnStart(column + 1))
                        .filter(entry -> model.entryRow(entry) == row)
                        .mapToDouble(model::entryValue)
                        .sum();
            case COST -> model.cost(column);
            case RIGHT_SIDE -> core.rightSide(row);
            case RANGE -> core.range(row);
            case LOWER -> model.columnLower(column);
            case UPPER -> model.columnUpper(column);
        };
    }
}
