package org.blockplex.solver.linalg;

import java.util.Arrays;
import org.blockplex.solver.program.SparseMatrix;

/** Lists of indices, packed: list k is {@code index[start[k]]} up to {@code index[start[k + 1]]}. */
public final class Pattern {
    public final int[] start;
    public final int[] index;

    /** Takes the arrays over; {@code index} may be longer than needed. */
    public Pattern(int[] start, int[] index) {
        this.start = start;
        this.index = index;
    }

    /** The upper triangle of a full matrix, by columns. */
    public static Pattern fullTriangle(int order) {
        Builder builder = new Builder(order);
        for (int column = 0; column < order; column++) {
            for (int row = 0; row <= column; row++) {
                builder.add(row);
            }
            builder.endList();
        }
        return builder.build();
    }

    public int lists() {
        return start.length - 1;
    }

    public int length(int list) {
        return start[list + 1] - start[list];
    }

    public int entries() {
        return start[lists()];
    }

    /** A matrix of zeros with the lists as its columns. */
    public SparseMatrix withZeros(int rows) {
        return new SparseMatrix(rows, start, index, new double[entries()]);
    }

    /** For each index below the bound, the lists that hold it, in rising order. */
    public Pattern transpose(int bound) {
        int[] first = new int[bound + 1];
        for (int entry = 0, end = entries(); entry < end; entry++) {
            first[index[entry] + 1]++;
        }
        accumulate(first);
        int[] next = first.clone();
        int[] holders = new int[entries()];
        for (int list = 0; list < lists(); list++) {
            for (int entry = start[list], end = start[list + 1]; entry < end; entry++) {
                holders[next[index[entry]]++] = list;
            }
        }
        return new Pattern(first, holders);
    }

    /** Of a graph: the graph among these nodes, each numbered by its place in the array. */
    public Pattern subgraph(int[] nodes) {
        int[] place = inverse(nodes, lists());
        Builder builder = new Builder(nodes.length);
        for (int node : nodes) {
            builder.addRenumbered(this, node, place, 0);
            builder.endList();
        }
        return builder.build();
    }

    /** Of a graph: its matrix's upper triangle with the diagonal, by sorted columns, with the nodes in this order. */
    public Pattern upperTriangle(int[] nodes) {
        int[] place = inverse(nodes, lists());
        Builder rows = new Builder(nodes.length);
        for (int row = 0; row < nodes.length; row++) {
            rows.add(row);
            rows.addRenumbered(this, nodes[row], place, row);
            rows.endList();
        }
        return rows.build().transpose(nodes.length);
    }

    /** Per number below the bound: its place in the array, or −1. */
    public static int[] inverse(int[] numbers, int bound) {
        int[] place = new int[bound];
        Arrays.fill(place, -1);
        for (int k = 0; k < numbers.length; k++) {
            place[numbers[k]] = k;
        }
        return place;
    }

    /** Turns counts into running totals. */
    public static void accumulate(int[] counts) {
        for (int k = 1; k < counts.length; k++) {
            counts[k] += counts[k - 1];
        }
    }

    /** Collects a known number of lists, one after the other. */
    public static final class Builder {
        private final int[] start;
        private int[] index;
        private int lists;
        private int entries;

        public Builder(int lists) {
            start = new int[lists + 1];
            index = new int[4 * lists + 16];
        }

        public void add(int item) {
            if (entries == index.length) {
                index = Arrays.copyOf(index, 2 * entries);
            }
            index[entries++] = item;
        }

        /** Adds the items of another list whose mark is not yet the stamp, and stamps them. */
        public void addUnmarked(int[] items, int from, int to, int[] mark, int stamp) {
            for (int k = from; k < to; k++) {
                if (mark[items[k]] != stamp) {
                    mark[items[k]] = stamp;
                    add(items[k]);
                }
            }
        }

        /** Adds the items of another list that lie from {@code least} up to {@code bound}, counted from the former. */
        public void addShifted(Pattern source, int list, int least, int bound) {
            for (int entry = source.start[list], end = source.start[list + 1]; entry < end; entry++) {
                if (source.index[entry] >= least && source.index[entry] < bound) {
                    add(source.index[entry] - least);
                }
            }
        }

        private void addRenumbered(Pattern source, int list, int[] number, int least) {
            for (int entry = source.start[list], end = source.start[list + 1]; entry < end; entry++) {
                int item = number[source.index[entry]];
                if (item >= least) {
                    add(item);
                }
            }
        }

        public int entries() {
            return entries;
        }

        public void endList() {
            start[++lists] = entries;
        }

        public Pattern build() {
            return new Pattern(start, index);
        }
    }
}
