package org.blockplex.solver.linalg;

import java.util.Arrays;

/**
 * Cuts a forest of supernodes into jobs. The <i>trunk</i> is the supernodes whose subtrees are too much work for one job.
 * Each <i>branch</i> is a stretch of whole subtrees with one parent, so branches do not depend on each other.
 */
final class Subtrees {
    private static final int JOBS_WANTED = 32;
    private static final double SMALLEST_JOB = 50_000;

    /** In falling order, which is the order of elimination. */
    final int[] trunk;
    /** Per branch: its supernodes are those from here up to its {@link #end}. */
    final int[] begin;

    final int[] end;

    Subtrees(Supernodes supernodes, EliminationTree tree) {
        double[] work = new double[supernodes.count];
        int[] size = new int[supernodes.count];
        for (int s = supernodes.count - 1; s >= 0; s--) {
            size[s]++;
            for (int node = supernodes.first[s]; node < supernodes.first[s + 1]; node++) {
                work[s] += EliminationTree.columnWork(tree.count[node]);
            }
            if (supernodes.parent(s) != EliminationTree.NONE) {
                work[supernodes.parent(s)] += work[s];
                size[supernodes.parent(s)] += size[s];
            }
        }
        double largest = Math.max(SMALLEST_JOB, tree.factorWork() / JOBS_WANTED);
        int[] inTrunk = new int[supernodes.count];
        int[] begins = new int[supernodes.count];
        int[] ends = new int[supernodes.count];
        int trunkStart = supernodes.count;
        int branches = 0;
        for (int s = 0; s < supernodes.count; ) {
            if (work[s] > largest) {
                inTrunk[--trunkStart] = s++;
                continue;
            }
            begins[branches] = s;
            int parent = supernodes.parent(s);
            for (double sum = 0;
                    s < supernodes.count && supernodes.parent(s) == parent && sum + work[s] <= largest;
                    s += size[s]) {
                sum += work[s];
            }
            ends[branches++] = s;
        }
        trunk = Arrays.copyOfRange(inTrunk, trunkStart, supernodes.count);
        begin = Arrays.copyOf(begins, branches);
        end = Arrays.copyOf(ends, branches);
    }

    int branches() {
        return begin.length;
    }
}
