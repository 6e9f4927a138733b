package org.blockplex.solver;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.model.ModelBuilder;
import org.blockplex.solver.model.Sense;
import org.blockplex.solver.structure.Decomposition;

/** Seeded block-angular models with small whole numbers, so that ties and degenerate vertices abound. */
public final class RandomModels {
    /** A model with the blocks that it was built from. */
    public record Sample(Model model, Decomposition blocks) {}

    /** Each block has from 1 to {@code mostRows} rows. With {@code solvable} there is an optimum. */
    public record Shape(int linkingRows, int blocks, int mostRows, boolean solvable, int linkingColumns) {
        public Shape(int linkingRows, int blocks, int mostRows, boolean solvable) {
            this(linkingRows, blocks, mostRows, solvable, 0);
        }
    }

    private final Random random;
    private final Shape shape;
    private final List<Integer> rowBlock = new ArrayList<>();
    private final List<double[]> columns = new ArrayList<>();

    private RandomModels(Random random, Shape shape) {
        this.random = random;
        this.shape = shape;
    }

    /** Any small shape, from no rows at all to one block without structure, and any verdict. */
    public static Sample small(long seed) {
        Random random = new Random(seed);
        int blocks = random.nextInt(6);
        return of(random, new Shape(random.nextInt(5), blocks, blocks == 1 ? 14 : 4, random.nextInt(3) == 0));
    }

    public static Sample of(Random random, Shape shape) {
        return new RandomModels(random, shape).build();
    }

    /** The same problem with its rows and columns in another order, each in other units. */
    static Model disguised(Model model, Random random, int decades) {
        ModelBuilder copy = Model.builder().sense(model.sense()).offset(model.offset());
        int[] newRow = new int[model.rowCount()];
        double[] rowFactor = new double[model.rowCount()];
        for (int row : shuffled(model.rowCount(), random)) {
            double factor = Math.pow(10, decades * (2 * random.nextDouble() - 1));
            rowFactor[row] = factor;
            newRow[row] = copy.addRow(model.rowName(row), factor * model.rowLower(row), factor * model.rowUpper(row));
        }
        for (int column : shuffled(model.columnCount(), random)) {
            double unit = Math.pow(10, decades * (2 * random.nextDouble() - 1));
            int added = copy.addColumn(
                    model.columnName(column),
                    model.cost(column) * unit,
                    model.columnLower(column) / unit,
                    model.columnUpper(column) / unit);
            for (int entry = model.columnStart(column); entry < model.columnStart(column + 1); entry++) {
                int row = model.entryRow(entry);
                copy.addEntry(newRow[row], added, model.entryValue(entry) * unit * rowFactor[row]);
            }
        }
        return copy.build();
    }

    private static List<Integer> shuffled(int count, Random random) {
        List<Integer> order = new ArrayList<>(IntStream.range(0, count).boxed().toList());
        Collections.shuffle(order, random);
        return order;
    }

    private Sample build() {
        rowBlock.addAll(Collections.nCopies(shape.linkingRows(), 0));
        for (int block = 1; block <= shape.blocks(); block++) {
            rowBlock.addAll(Collections.nCopies(1 + random.nextInt(shape.mostRows()), block));
        }
        for (int block = 0; block <= shape.blocks(); block++) {
            int rows = Collections.frequency(rowBlock, block);
            for (int count = block == 0 ? random.nextInt(3) : rows + random.nextInt(rows + 3); count > 0; count--) {
                columns.add(column(block, rows));
            }
        }
        for (int count = 0; count < shape.linkingColumns(); count++) {
            columns.add(random.ints(rowBlock.size(), -3, 12)
                    .mapToDouble(entry -> entry > 3 ? 0 : entry)
                    .toArray());
        }
        repeatSomeRows();
        Model model = withLimitsAndCosts();
        return new Sample(
                model,
                Decomposition.withLinkingColumns(
                        model, rowBlock.stream().mapToInt(b -> b).toArray()));
    }

    private double[] column(int block, int rows) {
        double[] entries = new double[rowBlock.size()];
        for (int row = 0; row < entries.length; row++) {
            int among = rowBlock.get(row) == 0 ? shape.linkingRows() : rows;
            boolean allowed = rowBlock.get(row) == 0 || rowBlock.get(row) == block;
            entries[row] = allowed && random.nextInt(among + 2) < 3 ? random.nextInt(9) - 3 : 0;
        }
        return entries;
    }

    private void repeatSomeRows() {
        for (int row = 1; row < rowBlock.size(); row++) {
            if (rowBlock.get(row).equals(rowBlock.get(row - 1)) && random.nextInt(12) == 0) {
                for (double[] column : columns) {
                    column[row] = 2 * column[row - 1];
                }
            }
        }
    }

    /** The limits surround a point, and the costs agree with some duals, unless the model need not be solvable. */
    private Model withLimitsAndCosts() {
        Sense sense = random.nextBoolean() ? Sense.MINIMIZE : Sense.MAXIMIZE;
        ModelBuilder builder = Model.builder().sense(sense).offset(random.nextInt(5));
        int[] point = random.ints(columns.size(), -1, 4).toArray();
        double[] dual = new double[rowBlock.size()];
        for (int row = 0; row < dual.length; row++) {
            double activity = spoiler();
            for (int column = 0; column < point.length; column++) {
                activity += columns.get(column)[row] * point[column];
            }
            double[] limits = around(activity);
            builder.addRow("r" + row, limits[0], limits[1]);
            dual[row] = weightFor(limits);
        }
        for (int column = 0; column < point.length; column++) {
            double[] bounds = around(point[column]);
            double cost = weightFor(bounds) + spoiler();
            for (int row = 0; row < dual.length; row++) {
                cost += dual[row] * columns.get(column)[row];
            }
            builder.addColumn("x" + column, sense.sign() * cost, bounds[0], bounds[1]);
            for (int row = 0; row < dual.length; row++) {
                builder.addEntry(row, column, columns.get(column)[row]);
            }
        }
        return builder.build();
    }

    private int spoiler() {
        return shape.solvable() || random.nextInt(4) > 0 ? 0 : random.nextInt(21) - 10;
    }

    private double[] around(double value) {
        double lower = value - random.nextInt(3);
        double upper = value + random.nextInt(3);
        return switch (random.nextInt(10)) {
            case 0 -> new double[] {NEGATIVE_INFINITY, POSITIVE_INFINITY};
            case 1 -> new double[] {value, value};
            case 2, 3 -> new double[] {NEGATIVE_INFINITY, upper};
            case 4, 5, 6 -> new double[] {lower, POSITIVE_INFINITY};
            default -> new double[] {lower, upper};
        };
    }

    private int weightFor(double[] limits) {
        return (Double.isFinite(limits[0]) ? random.nextInt(3) : 0)
                - (Double.isFinite(limits[1]) ? random.nextInt(3) : 0);
    }
}
