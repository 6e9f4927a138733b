package org.blockplex.solver.browse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.naming.Names;
import org.blockplex.solver.structure.Decomposition;

/** The rows of a model, or its columns, each with its terms. */
public record Lines(Model model, Decomposition blocks, boolean rows) {
    public static final int ANY_BLOCK = -1;

    /** A coefficient of a row with its column, or of a column with its row. */
    public record Term(int other, double coefficient) {}

    /** Some terms of a line that has {@code count}. */
    public record Terms(int count, List<Term> some) {}

    public Names names() {
        return rows ? Names.ofRows(model) : Names.ofColumns(model);
    }

    /** Those that the terms name. */
    public Lines others() {
        return new Lines(model, blocks, !rows);
    }

    public int block(int line) {
        return rows ? blocks.blockOfRow(line) : blocks.blockOfColumn(line);
    }

    public double lower(int line) {
        return rows ? model.rowLower(line) : model.columnLower(line);
    }

    public double upper(int line) {
        return rows ? model.rowUpper(line) : model.columnUpper(line);
    }

    /** The lines that {@link Names#search} finds, block after block and within a block in the model's order. */
    public int[] select(String search, int block) {
        return names().search(search)
                .filter(line -> block == ANY_BLOCK || block(line) == block)
                .mapToLong(line -> (long) block(line) << Integer.SIZE | line)
                .sorted()
                .mapToInt(key -> (int) key)
                .toArray();
    }

    /** For each of these distinct lines, at most {@code limit} terms after the first {@code offset}. Rows take one pass over the matrix. */
    public List<Terms> terms(int[] lines, int offset, int limit) {
        int[] counts = new int[lines.length];
        List<List<Term>> kept =
                Stream.<List<Term>>generate(ArrayList::new).limit(lines.length).toList();
        int[] placeOfRow = new int[rows ? model.rowCount() : 0];
        Arrays.fill(placeOfRow, -1);
        for (int place = 0; rows && place < lines.length; place++) {
            placeOfRow[lines[place]] = place;
        }
        for (int step = 0; step < (rows ? model.columnCount() : lines.length); step++) {
            int column = rows ? step : lines[step];
            for (int entry = model.columnStart(column); entry < model.columnStart(column + 1); entry++) {
                int row = model.entryRow(entry);
                int place = rows ? placeOfRow[row] : step;
                if (place >= 0 && counts[place]++ >= offset && kept.get(place).size() < limit) {
                    kept.get(place).add(new Term(rows ? column : row, model.entryValue(entry)));
                }
            }
        }
        return IntStream.range(0, lines.length)
                .mapToObj(place -> new Terms(counts[place], kept.get(place)))
                .toList();
    }
}
