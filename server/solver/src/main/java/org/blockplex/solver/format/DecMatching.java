package org.blockplex.solver.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.blockplex.solver.format.dec.DecListing;
import org.blockplex.solver.format.dec.DecWriter;
import org.blockplex.solver.format.dec.SharedColumns;
import org.blockplex.solver.format.text.Examples;
import org.blockplex.solver.format.text.Refusal;
import org.blockplex.solver.format.text.WrittenNames;
import org.blockplex.solver.model.Model;

/** Lays a {@code .dec} file's lists over a model. */
final class DecMatching {
    private static final int LINKING = 0;
    private static final int UNLISTED = -1;

    private final DecListing listing;
    private final Model model;
    private final List<String> notices;
    private final Map<String, Integer> rowByName;
    private final int[] blocks;

    private DecMatching(DecListing listing, Model model) {
        this.listing = listing;
        this.model = model;
        notices = new ArrayList<>(listing.notices);
        blocks = new int[model.rowCount()];
        Arrays.fill(blocks, UNLISTED);
        rowByName = bestNaming();
    }

    static DecFile.RowBlocks match(DecListing listing, Model model, boolean allowsLinkingColumns) {
        DecMatching matching = new DecMatching(listing, model);
        matching.assignListed();
        matching.linkUnlisted();
        int blockCount = renumber(matching.blocks);
        if (listing.declaredBlocks > blockCount) {
            matching.notices.add("NBLOCKS is " + listing.declaredBlocks + ", but only " + blockCount + " of the blocks"
                    + " have rows.");
        }
        if (allowsLinkingColumns) {
            matching.reportUnlistedLinkingColumns();
        } else {
            SharedColumns.repair(model, matching.blocks, blockCount, matching.notices);
            renumber(matching.blocks);
        }
        return new DecFile.RowBlocks(matching.blocks, matching.notices);
    }

    private void reportUnlistedLinkingColumns() {
        int[] linking = DecWriter.linkingColumns(model, blocks);
        String[] written = linking.length == 0 ? new String[0] : new WrittenNames(model, Format.MPS).columns;
        Examples unlisted = new Examples();
        for (int column : linking) {
            if (!listing.linkingVariables.contains(model.columnName(column))
                    && !listing.linkingVariables.contains(written[column])) {
                unlisted.add(model.columnName(column));
            }
        }
        unlisted.report(notices, "Columns that meet several blocks become linking columns");
    }

    private void assignListed() {
        int[] listedOn = new int[blocks.length];
        for (DecListing.Entry entry : listing.entries) {
            int row = find(entry);
            int block = entry.block() == DecListing.MASTER ? LINKING : entry.block() + 1;
            if (blocks[row] != UNLISTED && blocks[row] != block) {
                throw new Refusal(
                        entry.line(),
                        "The row " + Refusal.quote(entry.row()) + " is in two blocks: line " + listedOn[row]
                                + " has put it "
                                + (blocks[row] == LINKING
                                        ? "under MASTERCONSS."
                                        : "in block " + (blocks[row] - 1) + "."),
                        "List it once; a row that ties blocks together belongs under MASTERCONSS.");
            }
            blocks[row] = block;
            listedOn[row] = entry.line();
        }
        if (listing.presolved) {
            notices.add("The decomposition was written for a presolved model (PRESOLVED 1); it is used because all of"
                    + " its rows are in this one.");
        }
    }

    /** The rows by their own names or, if the file's names fit those better, by the names that a writer gives them. */
    private Map<String, Integer> bestNaming() {
        Map<String, Integer> best = index(model::rowName);
        for (Format format : List.of(Format.MPS, Format.CPLEX_LP)) {
            if (unknownNames(best) > 0) {
                String[] written = new WrittenNames(model, format).rows;
                Map<String, Integer> other = index(row -> written[row]);
                best = unknownNames(other) < unknownNames(best) ? other : best;
            }
        }
        return best;
    }

    private Map<String, Integer> index(IntFunction<String> name) {
        Map<String, Integer> rows = new HashMap<>();
        for (int row = 0; row < model.rowCount(); row++) {
            rows.putIfAbsent(name.apply(row), row);
        }
        return rows;
    }

    private long unknownNames(Map<String, Integer> rows) {
        return listing.entries.stream()
                .filter(entry -> !rows.containsKey(entry.row()))
                .count();
    }

    private int find(DecListing.Entry entry) {
        Integer row = rowByName.get(entry.row());
        if (row == null) {
            throw new Refusal(
                    entry.line(),
                    "The model has no row " + Refusal.quote(entry.row()) + ".",
                    listing.presolved
                            ? "The file was written for a presolved model; write one for the original model."
                            : "Correct the name, minding its case, or use the .dec file that was made for this model.");
        }
        return row;
    }

    private void linkUnlisted() {
        Examples unlisted = new Examples();
        for (int row = 0; row < blocks.length; row++) {
            if (blocks[row] == UNLISTED) {
                blocks[row] = LINKING;
                unlisted.add(model.rowName(row));
            }
        }
        if (!listing.unlistedAreLinking) {
            unlisted.report(notices, "Rows that the decomposition does not list become linking rows");
        }
    }

    /** Closes the gaps between block numbers, keeping their order, and returns the count of blocks. */
    private static int renumber(int[] blocks) {
        int[] used = Arrays.stream(blocks)
                .filter(block -> block != LINKING)
                .distinct()
                .sorted()
                .toArray();
        for (int row = 0; row < blocks.length; row++) {
            blocks[row] = blocks[row] == LINKING ? LINKING : Arrays.binarySearch(used, blocks[row]) + 1;
        }
        return used.length;
    }
}
