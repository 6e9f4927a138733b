package org.blockplex.solver.barrier;

import org.blockplex.solver.program.SparseMatrix;

/** One block's part Ej of the coupling, turned round: a <i>link</i> for each border node that it touches, in their order. */
final class BlockLinks {
    int count;
    /** Per link: the border's node. */
    final int[] borderNode;
    /** Per link: its entries are those from here up to the next link's. */
    final int[] start;
    /** Per entry: the block's node. */
    int[] node = new int[0];

    double[] value = new double[0];

    private final SparseMatrix coupling;
    /** Per border node: its entries, and then where its next one goes; 0 between blocks. */
    private final int[] next;

    private final long[] touched;

    BlockLinks(SparseMatrix coupling) {
        this.coupling = coupling;
        borderNode = new int[coupling.rows];
        start = new int[coupling.rows + 1];
        next = new int[coupling.rows];
        touched = new long[(coupling.rows >> 6) + 1];
    }

    /** Takes the block with these nodes. */
    void load(int first, int end) {
        int entries = coupling.start[end] - coupling.start[first];
        if (node.length < entries) {
            node = new int[2 * entries];
            value = new double[2 * entries];
        }
        for (int entry = coupling.start[first], stop = coupling.start[end]; entry < stop; entry++) {
            int row = coupling.index[entry];
            next[row]++;
            touched[row >> 6] |= 1L << row;
        }
        listLinks();
        for (int entry = coupling.start[first], own = first, stop = coupling.start[end]; entry < stop; entry++) {
            while (entry == coupling.start[own + 1]) {
                own++;
            }
            int to = next[coupling.index[entry]]++;
            node[to] = own;
            value[to] = coupling.value[entry];
        }
        for (int link = 0; link < count; link++) {
            next[borderNode[link]] = 0;
        }
    }

    private void listLinks() {
        count = 0;
        for (int word = 0; word < touched.length; word++) {
            for (; touched[word] != 0; touched[word] &= touched[word] - 1) {
                int row = word << 6 | Long.numberOfTrailingZeros(touched[word]);
                borderNode[count] = row;
                start[count + 1] = start[count] + next[row];
                next[row] = start[count++];
            }
        }
    }
}
