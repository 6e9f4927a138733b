package org.blockplex.solver.revision;

import static org.blockplex.solver.naming.Names.ABSENT;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.naming.Names;
import org.blockplex.solver.revision.Edit.Kind;

/** All that sets a later model apart from an earlier one, counted by kind. Only one page of the edits is kept. */
public final class ModelDifference {
    private final Model earlier;
    private final Model later;
    private final long offset;
    private final int limit;
    private final Map<Kind, Long> counts = new EnumMap<>(Kind.class);
    private final List<Edit> page = new ArrayList<>();
    private long total;

    /** Keeps at most {@code limit} edits, after the first {@code offset}. */
    public ModelDifference(Model earlier, Model later, long offset, int limit) {
        this.earlier = earlier;
        this.later = later;
        this.offset = offset;
        this.limit = limit;
        Pairing pairs = new Pairing(earlier, later);
        int[] laterRows = Pairing.inverse(pairs.rows, earlier.rowCount());
        compare(Kind.SENSE, "", earlier.sense().sign(), later.sense().sign());
        compare(Kind.OFFSET, "", earlier.offset(), later.offset());
        unpaired(Kind.ROW_ADDED, pairs.rows, Names.ofRows(later));
        unpaired(Kind.ROW_REMOVED, laterRows, Names.ofRows(earlier));
        unpaired(Kind.COLUMN_ADDED, pairs.columns, Names.ofColumns(later));
        unpaired(Kind.COLUMN_REMOVED, Pairing.inverse(pairs.columns, earlier.columnCount()), Names.ofColumns(earlier));
        compareRows(pairs.rows);
        compareColumns(pairs.columns);
        compareCoefficients(pairs, laterRows);
    }

    /** Whether the two have the same rows and columns in the same order, so that what is indexed by one fits the other. */
    public static boolean haveSameShape(Model one, Model other) {
        return one.rowCount() == other.rowCount()
                && one.columnCount() == other.columnCount()
                && IntStream.range(0, one.rowCount())
                        .allMatch(row -> one.rowName(row).equals(other.rowName(row)))
                && IntStream.range(0, one.columnCount())
                        .allMatch(column -> one.columnName(column).equals(other.columnName(column)));
    }

    public long total() {
        return total;
    }

    public Map<Kind, Long> counts() {
        return Collections.unmodifiableMap(counts);
    }

    public List<Edit> page() {
        return Collections.unmodifiableList(page);
    }

    private void unpaired(Kind kind, int[] namesakes, Names names) {
        for (int index = 0; index < namesakes.length; index++) {
            if (namesakes[index] == ABSENT) {
                note(kind, names.get(index), "", Double.NaN, Double.NaN);
            }
        }
    }

    private void compareRows(int[] namesakes) {
        for (int row = 0; row < namesakes.length; row++) {
            int was = namesakes[row];
            if (was != ABSENT) {
                compare(Kind.ROW_LOWER, later.rowName(row), earlier.rowLower(was), later.rowLower(row));
                compare(Kind.ROW_UPPER, later.rowName(row), earlier.rowUpper(was), later.rowUpper(row));
            }
        }
    }

    private void compareColumns(int[] namesakes) {
        for (int column = 0; column < namesakes.length; column++) {
            int was = namesakes[column];
            if (was != ABSENT) {
                String name = later.columnName(column);
                compare(Kind.COST, name, earlier.cost(was), later.cost(column));
                compare(Kind.COLUMN_LOWER, name, earlier.columnLower(was), later.columnLower(column));
                compare(Kind.COLUMN_UPPER, name, earlier.columnUpper(was), later.columnUpper(column));
                compare(Kind.INTEGER, name, earlier.isInteger(was) ? 1 : 0, later.isInteger(column) ? 1 : 0);
            }
        }
    }

    /** The entries of a row or a column that was added or removed go with it, and are not listed. */
    private void compareCoefficients(Pairing pairs, int[] laterRows) {
        double[] before = new double[later.rowCount()];
        for (int column = 0; column < later.columnCount(); column++) {
            int was = pairs.columns[column];
            if (was == ABSENT) {
                continue;
            }
            for (int entry = earlier.columnStart(was); entry < earlier.columnStart(was + 1); entry++) {
                int row = laterRows[earlier.entryRow(entry)];
                if (row != ABSENT) {
                    before[row] = earlier.entryValue(entry);
                }
            }
            for (int entry = later.columnStart(column); entry < later.columnStart(column + 1); entry++) {
                int row = later.entryRow(entry);
                if (pairs.rows[row] != ABSENT) {
                    settle(before, row, column, later.entryValue(entry));
                }
            }
            for (int entry = earlier.columnStart(was); entry < earlier.columnStart(was + 1); entry++) {
                int row = laterRows[earlier.entryRow(entry)];
                if (row != ABSENT) {
                    settle(before, row, column, 0);
                }
            }
        }
    }

    private void settle(double[] before, int row, int column, double after) {
        if (before[row] != after) {
            note(Kind.COEFFICIENT, later.columnName(column), later.rowName(row), before[row], after);
        }
        before[row] = 0;
    }

    private void compare(Kind kind, String name, double before, double after) {
        if (before != after) {
            note(kind, name, "", before, after);
        }
    }

    private void note(Kind kind, String name, String row, double before, double after) {
        counts.merge(kind, 1L, Long::sum);
        if (total++ >= offset && page.size() < limit) {
            page.add(new Edit(kind, name, row, before, after));
        }
    }
}
