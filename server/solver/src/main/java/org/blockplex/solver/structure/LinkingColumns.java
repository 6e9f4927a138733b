package org.blockplex.solver.structure;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.blockplex.solver.model.Model;
import org.jspecify.annotations.Nullable;

/** Looks for blocks that are tied by columns, as the scenarios of a stochastic program are, and perhaps by rows too. */
final class LinkingColumns {
    /** A decomposition below this part of a single block's cost leaves little to look for. */
    private static final double GOOD_ENOUGH = 1.0 / 16;

    /** Linking columns rule out the crashes, so they must be this many times cheaper than linking rows alone. */
    private static final int CLEARLY_BETTER = 2;

    /** A column stands out if it is this many times as long as the mean. */
    private static final int LONG = 5;
    /** So many breaks in the rows' lengths are tried as the line between linking rows and the others. */
    private static final int MOST_BREAKS = 3;

    private static final int FEW_ENTRIES = 50_000;
    private static final int PASSES_OF_A_SEARCH = 20;

    private final Model model;
    private final Effort effort;
    private int[] byLength = new int[0];
    private @Nullable Candidate best;
    private long leastCost;

    /** Searches at once if some column is long. */
    LinkingColumns(Model model, Effort effort) {
        this.model = model;
        this.effort = effort;
        leastCost = Cost.ofSingleBlock(model.rowCount());
        int longest = 0;
        for (int column = 0; column < model.columnCount(); column++) {
            longest = Math.max(longest, model.columnStart(column + 1) - model.columnStart(column));
        }
        if ((long) longest * model.columnCount() > (long) LONG * model.nonzeroCount()) {
            searchByLength();
        }
    }

    /** What was found, if to link the rows that its linking columns meet would plainly cost more. */
    Optional<Candidate> plainWinner() {
        if (best == null || !isGood(best.cost())) {
            return Optional.empty();
        }
        BitSet met = new BitSet();
        for (int k = byLength.length - 1, left = best.decomposition().linkingColumnCount(); left > 0; k--) {
            int column = byLength[k];
            if (best.decomposition().isLinkingColumn(column)) {
                left--;
                for (int entry = model.columnStart(column); entry < model.columnStart(column + 1); entry++) {
                    met.set(model.entryRow(entry));
                }
            }
        }
        return Cost.of(met.cardinality() / 2, 0) > CLEARLY_BETTER * best.cost() ? Optional.of(best) : Optional.empty();
    }

    /** The best with linking columns, if it clearly beats linking rows of this cost. */
    Optional<Candidate> against(long rowCost) {
        if (!isGood(rowCost)) {
            if (byLength.length == 0) {
                searchByLength();
            }
            if (!isGood(leastCost) && CLEARLY_BETTER * leastCost > rowCost && mayRepayTranspose(rowCost)) {
                searchTranspose();
            }
        }
        return Optional.ofNullable(best).filter(found -> CLEARLY_BETTER * found.cost() <= rowCost);
    }

    /** With few rows and many entries, the search would cost more than any decomposition can save. */
    private boolean mayRepayTranspose(long rowCost) {
        return model.nonzeroCount() < Math.max(FEW_ENTRIES, rowCost / PASSES_OF_A_SEARCH);
    }

    private void searchByLength() {
        int[] length = new int[model.columnCount()];
        Arrays.setAll(length, column -> model.columnStart(column + 1) - model.columnStart(column));
        byLength = Orders.sorted(Orders.natural(length.length), length);
        cutBeside(new int[0]);
        if (!isGood(leastCost)) {
            cutBesideLongRows();
        }
    }

    private void cutBesideLongRows() {
        int[] length = new int[model.rowCount()];
        for (int entry = 0; entry < model.nonzeroCount(); entry++) {
            length[model.entryRow(entry)]++;
        }
        int[] rows = Orders.sorted(Orders.natural(length.length), length);
        int tried = 0;
        for (int first = rows.length - 1; first > 0 && tried < MOST_BREAKS && !isGood(leastCost); first--) {
            if (!isGood(Cost.of(rows.length - first, 0))) {
                return;
            } else if (2 * length[rows[first]] >= 3 * length[rows[first - 1]]) {
                cutBeside(Arrays.copyOfRange(rows, first, rows.length));
                tried++;
            }
        }
    }

    private void cutBeside(int[] longRows) {
        new ColumnCut(model, longRows, effort)
                .cheapest(byLength, leastCost)
                .ifPresent(found -> consider(found, "The linking columns are the longest ones"));
    }

    /** In a tree with few branches the linking columns are as short as any, so this is the search for rows, transposed. */
    private void searchTranspose() {
        Incidence transpose = Incidence.ofColumns(model, effort);
        Trial trial = Search.run(transpose, Guesses.fromMatrixAlone(transpose), outcome -> {});
        if (Cost.isUseful(trial.cost, transpose.rows)) {
            int[] own =
                    Orders.where(Orders.natural(transpose.rows), trial.linking().negate());
            consider(
                    new ColumnCut(model, new int[0], effort).joining(own),
                    "The linking columns reach between tightly connected groups of rows");
        }
    }

    private void consider(Decomposition found, String reason) {
        if (found.linkingColumnCount() > 0
                && found.cost() < leastCost
                && Cost.isUseful(found.cost(), model.rowCount())) {
            leastCost = found.cost();
            best = new Candidate(
                    found,
                    reason
                            + (found.linkingRowCount() == 0
                                    ? "."
                                    : "; a row links if it meets several blocks, or none."));
        }
    }

    private boolean isGood(long cost) {
        return cost < GOOD_ENOUGH * Cost.ofSingleBlock(model.rowCount());
    }
}
