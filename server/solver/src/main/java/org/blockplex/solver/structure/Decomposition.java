package org.blockplex.solver.structure;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.blockplex.solver.format.Scenarios;
import org.blockplex.solver.model.Model;

/**
 * An immutable split of a model's rows into linking rows and blocks. A column meets one block at most, unless it is a linking
 * column, which only the factories that name them allow.
 *
 * <pre>
 *   | A00 A01 ... A0m |   block 0: the linking rows, the linking columns, and the columns that meet no block
 *   | T1  A11         |
 *   |  :       ...    |   blocks 1 to m: at least one row each
 *   | Tm          Amm |
 * </pre>
 */
public final class Decomposition {
    /** The number of the linking part. */
    public static final int LINKING = 0;

    private final int[] rowBlock;
    private final int[] columnBlock;
    private final int[] rowsInBlock;
    private final int[] columnsInBlock;

    private final BitSet linkingColumns;
    private final List<String> names;

    /** Takes the arrays as they are, unchecked. */
    Decomposition(int[] rowBlock, int[] columnBlock, int blockCount) {
        this(rowBlock, columnBlock, blockCount, new BitSet(), List.of());
    }

    private Decomposition(
            int[] rowBlock, int[] columnBlock, int blockCount, BitSet linkingColumns, List<String> names) {
        this.linkingColumns = linkingColumns;
        this.names = names;
        this.rowBlock = rowBlock;
        this.columnBlock = columnBlock;
        rowsInBlock = tally(rowBlock, blockCount);
        columnsInBlock = tally(columnBlock, blockCount);
    }

    /**
     * The decomposition that puts each row in the given block.
     *
     * @param rowBlocks per row, 0 for a linking row or else a block's number; the numbers in use are 1 to m
     * @throws IllegalArgumentException if a number is skipped or a column meets two blocks
     */
    public static Decomposition of(Model model, int[] rowBlocks) {
        Decomposition decomposition = withLinkingColumns(model, rowBlocks);
        int column = decomposition.linkingColumns.nextSetBit(0);
        if (column >= 0) {
            int[] met = IntStream.range(model.columnStart(column), model.columnStart(column + 1))
                    .map(entry -> rowBlocks[model.entryRow(entry)])
                    .filter(block -> block != LINKING)
                    .distinct()
                    .toArray();
            throw new IllegalArgumentException("The column " + model.columnName(column) + " meets blocks " + met[0]
                    + " and " + met[1] + "; merge them or make one of its rows a linking row.");
        }
        return decomposition;
    }

    /** The scenarios of a stochastic model as blocks, by name. */
    public static Decomposition ofScenarios(Model model, Scenarios scenarios) {
        return withLinkingColumns(model, scenarios.rowBlocks()).named(scenarios.blockNames());
    }

    /** As {@link #of(Model, int[])}, but a column that meets several blocks is a linking column. */
    public static Decomposition withLinkingColumns(Model model, int[] rowBlocks) {
        int[] rowBlock = rowBlocks.clone();
        if (rowBlock.length != model.rowCount()) {
            throw new IllegalArgumentException(
                    rowBlock.length + " block numbers were given for " + model.rowCount() + " rows.");
        }
        int blockCount = 0;
        for (int block : rowBlock) {
            if (block < 0 || block > rowBlock.length) {
                throw new IllegalArgumentException(
                        "The block number " + block + " is outside 0 to " + rowBlock.length + ".");
            }
            blockCount = Math.max(blockCount, block);
        }
        BitSet linking = new BitSet();
        int[] columnBlock = columnBlocks(model, rowBlock, linking);
        Decomposition decomposition = new Decomposition(rowBlock, columnBlock, blockCount, linking, List.of());
        for (int block = 1; block <= blockCount; block++) {
            if (decomposition.rowsIn(block) == 0) {
                throw new IllegalArgumentException("Block " + block + " has no row; number the blocks without gaps.");
            }
        }
        return decomposition;
    }

    /** The decomposition of a model without structure: every row in one block. */
    public static Decomposition singleBlock(Model model) {
        int[] rowBlock = new int[model.rowCount()];
        Arrays.fill(rowBlock, 1);
        int[] columnBlock = new int[model.columnCount()];
        for (int column = 0; column < columnBlock.length; column++) {
            columnBlock[column] = model.columnStart(column + 1) > model.columnStart(column) ? 1 : LINKING;
        }
        return new Decomposition(rowBlock, columnBlock, Math.min(1, rowBlock.length));
    }

    /** The decomposition with these linking rows, whose blocks are the connected components of the other rows. */
    public static Decomposition withLinkingRows(Model model, IntPredicate linking) {
        Partition partition = new Partition(Incidence.ofRows(model, new Effort(() -> {})));
        partition.placeAll(Orders.where(Orders.natural(model.rowCount()), linking.negate()));
        return of(model, partition.rowBlocks());
    }

    /**
     * The decomposition whose linking rows are named by patterns such as {@code cap_*, water?}. Commas or spaces part
     * the patterns; {@code *} stands for any text, {@code ?} for one character, and all else for itself.
     *
     * @throws IllegalArgumentException with a message for the user, if there is no pattern or one matches no row
     */
    public static Decomposition withLinkingRowsNamed(Model model, String patterns) {
        boolean[] linking = NamePatterns.matchingRows(model, patterns);
        return withLinkingRows(model, row -> linking[row]);
    }

    /** The number m of blocks, without the linking part. */
    public int blockCount() {
        return rowsInBlock.length - 1;
    }

    public int linkingRowCount() {
        return rowsInBlock[LINKING];
    }

    /** How many columns meet several blocks. */
    public int linkingColumnCount() {
        return linkingColumns.cardinality();
    }

    /** A linking column's block is {@link #LINKING}. */
    public boolean isLinkingColumn(int column) {
        return linkingColumns.get(column);
    }

    /** The names of blocks 1 to m, or none. */
    public List<String> blockNames() {
        return names;
    }

    /** The same blocks under these names: one for each, or none. */
    public Decomposition named(List<String> blockNames) {
        if (!blockNames.isEmpty() && blockNames.size() != blockCount()) {
            throw new IllegalArgumentException(
                    blockNames.size() + " names were given for " + blockCount() + " blocks.");
        }
        return new Decomposition(rowBlock, columnBlock, blockCount(), linkingColumns, List.copyOf(blockNames));
    }

    /** The same blocks in a model with the same rows. It may have linking columns only if this one has. */
    public Decomposition fittedTo(Model model) {
        return (linkingColumns.isEmpty() ? of(model, rowBlock) : withLinkingColumns(model, rowBlock)).named(names);
    }

    public int blockOfRow(int row) {
        return rowBlock[row];
    }

    public int blockOfColumn(int column) {
        return columnBlock[column];
    }

    public int rowsIn(int block) {
        return rowsInBlock[block];
    }

    public int columnsIn(int block) {
        return columnsInBlock[block];
    }

    /** The block of every row, as the factories take them. */
    public int[] rowBlocks() {
        return rowBlock.clone();
    }

    /** (n0 + c0)² + Σ nj², with n0 linking rows and c0 linking columns: the entries of the working and block inverses. */
    public long inverseEntries() {
        return border() * border() + blockSquares();
    }

    /** 4·(n0 + c0)² + Σ nj²: what detection minimises. The border weighs more because every pivot may touch it. */
    public long cost() {
        return Cost.of(border(), blockSquares());
    }

    private long border() {
        return (long) linkingRowCount() + linkingColumnCount();
    }

    private long blockSquares() {
        long squares = 0;
        for (int block = 1; block < rowsInBlock.length; block++) {
            squares += (long) rowsInBlock[block] * rowsInBlock[block];
        }
        return squares;
    }

    private static int[] columnBlocks(Model model, int[] rowBlock, BitSet linking) {
        int[] columnBlock = new int[model.columnCount()];
        for (int column = 0; column < columnBlock.length; column++) {
            int own = LINKING;
            for (int entry = model.columnStart(column), end = model.columnStart(column + 1); entry < end; entry++) {
                int block = rowBlock[model.entryRow(entry)];
                if (own == LINKING) {
                    own = block;
                } else if (block != own && block != LINKING) {
                    linking.set(column);
                    own = LINKING;
                    break;
                }
            }
            columnBlock[column] = own;
        }
        return columnBlock;
    }

    private static int[] tally(int[] blocks, int blockCount) {
        int[] counts = new int[blockCount + 1];
        for (int block : blocks) {
            counts[block]++;
        }
        return counts;
    }
}
