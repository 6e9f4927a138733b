package org.blockplex.solver.presolve;

import java.util.Arrays;
import org.blockplex.solver.linalg.Lines;

/** The rows, or the columns, of an {@link EditableMatrix}: {@link Lines} whose entries know their twins across. */
final class TwinLines extends Lines {
    /** Per entry: where the lines of the other direction hold the same entry. */
    int[] twin;

    private TwinLines across = this;

    TwinLines(int[] room) {
        super(room);
        twin = new int[index.length];
    }

    static void pair(TwinLines rows, TwinLines columns) {
        rows.across = columns;
        columns.across = rows;
    }

    int count() {
        return start.length;
    }

    /** The largest magnitude in a line. */
    double largest(int line) {
        double largest = 0;
        for (int entry = start[line]; entry < end[line]; entry++) {
            double magnitude = Math.abs(value[entry]);
            if (magnitude > largest) {
                largest = magnitude;
            }
        }
        return largest;
    }

    Line copy(int line) {
        return new Line(
                Arrays.copyOfRange(index, start[line], end[line]), Arrays.copyOfRange(value, start[line], end[line]));
    }

    /** Adds an entry here and its twin across. */
    void addWithTwin(int line, int at, double entry) {
        add(line, at, entry);
        across.add(at, line, entry);
        link(end[line] - 1, across.end[at] - 1);
    }

    /** Removes an entry, but not its twin. */
    @Override
    public void remove(int line, int entry) {
        super.remove(line, entry);
        if (entry != end[line]) {
            link(entry, twin[end[line]]);
        }
    }

    /** Empties a line and removes the twins of its entries. */
    void emptyWithTwins(int line) {
        for (int entry = start[line]; entry < end[line]; entry++) {
            across.remove(index[entry], twin[entry]);
        }
        empty(line);
    }

    @Override
    protected void move(int from, int to, int length) {
        super.move(from, to, length);
        if (twin.length < index.length) {
            twin = Arrays.copyOf(twin, index.length);
        }
        for (int k = 0; k < length; k++) {
            link(to + k, twin[from + k]);
        }
    }

    private void link(int entry, int entryAcross) {
        twin[entry] = entryAcross;
        across.twin[entryAcross] = entry;
    }
}
