package org.blockplex.solver;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.model.ModelBuilder;

/** Small random models with the numbers that people type: far limits, big Ms, penalties, mixed units, or several of these. */
final class ExtremeModels {
    private ExtremeModels() {}

    static Model of(long seed) {
        Random random = new Random(seed);
        int traits = random.nextInt(3) == 0 ? random.nextInt(16) : 1 << random.nextInt(4);
        double far = (traits & 1) == 0 ? POSITIVE_INFINITY : power(1, 8 + random.nextInt(9));
        int[] point = random.ints(3 + random.nextInt(4), 0, 6).toArray();
        ModelBuilder builder = Model.builder();
        for (int column = 0; column < point.length; column++) {
            builder.addColumn("x" + column, random.nextInt(12) - 3, random.nextInt(4) == 0 ? -far : 0, far);
        }
        for (int row = 0, rows = 2 + random.nextInt(4); row < rows; row++) {
            int[] entries = random.ints(point.length, -7, 12)
                    .map(entry -> entry > 7 ? 0 : entry)
                    .toArray();
            int activity = IntStream.range(0, point.length)
                    .map(column -> entries[column] * point[column])
                    .sum();
            int kind = random.nextInt(4);
            builder.addRow(
                    "r" + row,
                    kind == 0 ? NEGATIVE_INFINITY : activity - (kind == 1 ? 0 : 2),
                    kind <= 1 ? activity : far);
            int big = (traits & 2) == 0 ? -1 : random.nextInt(point.length + 2);
            for (int column = 0; column < point.length; column++) {
                int exponent = column == big ? 5 + random.nextInt(5) : (traits & 4) == 0 ? 0 : random.nextInt(9) - 4;
                builder.addEntry(row, column, power(entries[column], exponent));
            }
            if ((traits & 8) != 0) {
                int slack = builder.addColumn("short" + row, power(1, 6 + random.nextInt(7)), 0, POSITIVE_INFINITY);
                builder.addEntry(row, slack, random.nextBoolean() ? 1 : -1);
            }
        }
        return builder.build();
    }

    /** The models side by side, with an idle row across them all. */
    static Model joined(List<Model> parts) {
        ModelBuilder builder = Model.builder();
        int total = builder.addRow("total", NEGATIVE_INFINITY, 1e9);
        for (int part = 0; part < parts.size(); part++) {
            Model model = parts.get(part);
            int first = builder.addRow("own" + part, NEGATIVE_INFINITY, 1) + 1;
            int idle = builder.addColumn("idle" + part, 1, 0, POSITIVE_INFINITY);
            builder.addEntry(total, idle, 1).addEntry(first - 1, idle, 1);
            for (int row = 0; row < model.rowCount(); row++) {
                builder.addRow(model.rowName(row) + "_" + part, model.rowLower(row), model.rowUpper(row));
            }
            for (int column = 0; column < model.columnCount(); column++) {
                int copy = builder.addColumn(
                        model.columnName(column) + "_" + part,
                        model.cost(column),
                        model.columnLower(column),
                        model.columnUpper(column));
                for (int entry = model.columnStart(column); entry < model.columnStart(column + 1); entry++) {
                    builder.addEntry(first + model.entryRow(entry), copy, model.entryValue(entry));
                }
            }
        }
        return builder.build();
    }

    private static double power(int digits, int exponent) {
        return Double.parseDouble(digits + "e" + exponent);
    }
}
