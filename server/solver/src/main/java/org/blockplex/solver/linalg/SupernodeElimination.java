package org.blockplex.solver.linalg;

import java.util.Arrays;
import org.blockplex.solver.program.SparseMatrix;
import org.blockplex.solver.program.Tolerances;

/** One thread's part in a left-looking {@link SparseCholesky}: it computes the columns of one supernode at a time. */
final class SupernodeElimination {
    /** An update with fewer products than this for each target column goes entry by entry. */
    private static final int FEW_PRODUCTS = 24;

    private final Supernodes supernodes;
    private final double[][] column;
    /** Per row of the supernode in hand: its place in that one's columns. */
    private final int[] place;
    /** Per row of an updater: the same. */
    private final int[] relativePlace;

    private final double[] product;
    private final double[][] sources = new double[Supernodes.WIDEST][];
    private final double[] multiples = new double[Supernodes.WIDEST];
    private final double[] pivots = new double[Supernodes.WIDEST];

    SupernodeElimination(Supernodes supernodes, double[][] column) {
        this.supernodes = supernodes;
        this.column = column;
        place = new int[column.length];
        relativePlace = new int[supernodes.mostRows];
        product = new double[supernodes.mostRows];
    }

    /** Sets a supernode's columns to the matrix's. */
    void load(int s, SparseMatrix matrix) {
        int[] rows = supernodes.rows[s];
        for (int k = 0; k < rows.length; k++) {
            place[rows[k]] = k;
        }
        for (int node = supernodes.first[s]; node < supernodes.first[s + 1]; node++) {
            double[] target = column[node];
            Arrays.fill(target, 0);
            for (int entry = matrix.start[node], end = matrix.start[node + 1]; entry < end; entry++) {
                target[place[matrix.index[entry]]] = matrix.value[entry];
            }
        }
    }

    /** Takes the finished updater's part of U·D·Uᵀ from the supernode in hand. */
    void subtract(int updater, int s) {
        int[] rows = supernodes.rows[updater];
        int first = supernodes.first[updater];
        int width = supernodes.width(updater);
        int height = 0;
        for (int end = supernodes.first[s + 1]; rows[height] < end; height++) {
            relativePlace[height] = place[rows[height]];
        }
        for (int k = 0; k < width; k++) {
            pivots[k] = 1 / column[first + k][rows.length - width + k];
        }
        for (int at = height - 1; at >= 0 && rows[at] >= supernodes.first[s]; at--) {
            if (width == 1 || width * at < FEW_PRODUCTS) {
                subtractSparsely(column[rows[at]], first, width, at);
            } else {
                subtractDensely(column[rows[at]], first, width, at);
            }
        }
    }

    private void subtractSparsely(double[] target, int first, int width, int at) {
        for (int k = 0; k < width; k++) {
            double[] source = column[first + k];
            double multiple = source[at] * pivots[k];
            for (int i = 0; i <= at; i++) {
                target[relativePlace[i]] -= multiple * source[i];
            }
        }
    }

    private void subtractDensely(double[] target, int first, int width, int at) {
        for (int k = 0; k < width; k++) {
            multiples[k] = -column[first + k][at] * pivots[k];
        }
        System.arraycopy(column, first, sources, 0, width);
        boolean sameRows = relativePlace[at] == at;
        DenseKernels.addCombination(sameRows ? target : product, multiples, sources, 0, width, at + 1);
        if (!sameRows) {
            moveProductTo(target, at + 1);
        }
    }

    private void moveProductTo(double[] target, int length) {
        for (int i = 0; i < length; i++) {
            target[relativePlace[i]] += product[i];
            product[i] = 0;
        }
    }

    /** Factors the supernode in hand, which has had all its updates. */
    void eliminate(int s, double[] pivotScale) {
        int first = supernodes.first[s];
        int width = supernodes.width(s);
        for (int c = width - 1; c >= 0; c--) {
            double[] target = column[first + c];
            int diagonal = target.length - 1;
            for (int k = c + 1; k < width; k++) {
                multiples[k] = -sources[k][diagonal] * pivots[k];
            }
            DenseKernels.addCombination(target, multiples, sources, c + 1, width, target.length);
            pivots[c] = soundPivot(target[diagonal], pivotScale[first + c]);
            target[diagonal] = 1 / pivots[c];
            DenseKernels.scale(target, target[diagonal], diagonal);
            sources[c] = target;
        }
    }

    private static double soundPivot(double pivot, double scale) {
        return pivot / scale > Tolerances.LOST_PIVOT ? pivot : Tolerances.SUBSTITUTE_PIVOT * scale;
    }
}
