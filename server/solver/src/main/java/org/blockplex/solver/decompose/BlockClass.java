package org.blockplex.solver.decompose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.blockplex.solver.decompose.pricing.Block;
import org.blockplex.solver.decompose.pricing.Priced;
import org.blockplex.solver.decompose.pricing.Pricer;
import org.blockplex.solver.linalg.Meter;
import org.blockplex.solver.mip.domain.Domain;
import org.blockplex.solver.mip.program.IntegerProgram;
import org.blockplex.solver.mip.program.Order;
import org.blockplex.solver.program.SparseMatrix;
import org.jspecify.annotations.Nullable;

/** Blocks that are alike in every number, and are therefore priced once. */
final class BlockClass {
    /** With more kinds than this share of the blocks, each block is a class alone, so that branch and price can tell them apart. */
    private static final double MOST_KINDS = 0.5;

    final int number;
    /** Their columns correspond by position. */
    final List<Block> members = new ArrayList<>();

    final IntegerProgram program;
    /** The linking rows' entries under one member's columns. */
    final SparseMatrix links;

    final Meter meter;
    /** The first so many members have been given their plans by a dive. */
    int settled;

    private @Nullable Pricer pricer;

    private BlockClass(int number, IntegerProgram program, SparseMatrix links, Meter meter) {
        this.number = number;
        this.program = program;
        this.links = links;
        this.meter = meter;
    }

    /** Takes the linking rows' entries under all columns. */
    static List<BlockClass> of(Split split, SparseMatrix allLinks, Meter meter) {
        Map<List<Double>, BlockClass> byNumbers = new LinkedHashMap<>();
        int[] scratch = new int[split.program.columns()];
        for (int index = 0; index < split.blocks(); index++) {
            int[] columns = split.blockColumns.get(index);
            // Alike blocks may list their columns in different orders.
            double[] key = Arrays.stream(columns)
                    .mapToDouble(column -> firstLink(allLinks, column))
                    .toArray();
            int[] sorted = Arrays.stream(Order.rising(key, columns.length))
                    .map(k -> columns[k])
                    .toArray();
            Block block = new Block(split.program, split.blockRows.get(index), sorted, scratch);
            SparseMatrix links = allLinks.columns(sorted);
            meter.checkpoint();
            int number = byNumbers.size();
            byNumbers
                    .computeIfAbsent(
                            numbersOf(block.program, links),
                            unseen -> new BlockClass(number, block.program, links, meter.branch()))
                    .members
                    .add(block);
        }
        if (byNumbers.size() <= MOST_KINDS * split.blocks()) {
            return List.copyOf(byNumbers.values());
        }
        List<BlockClass> singles = new ArrayList<>();
        for (BlockClass kind : byNumbers.values()) {
            for (Block member : kind.members) {
                singles.add(new BlockClass(singles.size(), kind.program, kind.links, meter.branch()));
                singles.get(singles.size() - 1).members.add(member);
            }
        }
        return List.copyOf(singles);
    }

    private static double firstLink(SparseMatrix links, int column) {
        return links.length(column) == 0 ? -1 : links.index[links.start[column]];
    }

    private static List<Double> numbersOf(IntegerProgram block, SparseMatrix links) {
        List<Double> numbers = new ArrayList<>();
        Stream.of(block.linear.cost, block.linear.lower, block.linear.upper, block.linear.matrix.value, links.value)
                .flatMapToDouble(Arrays::stream)
                .forEach(numbers::add);
        Stream.of(block.integers, block.linear.matrix.start, block.linear.matrix.index, links.start, links.index)
                .flatMapToInt(Arrays::stream)
                .forEach(index -> numbers.add((double) index));
        return numbers;
    }

    int unsettled() {
        return members.size() - settled;
    }

    /** A member whose bounds in the domain are those of all that are not settled. */
    Block representative() {
        return members.get(members.size() - 1);
    }

    /** {@code cost − prices·links}. */
    double[] pricedCosts(double[] prices) {
        double[] cost = new double[program.columns()];
        for (int local = 0; local < cost.length; local++) {
            cost[local] = program.linear.cost[local] - links.dot(local, prices);
        }
        meter.operations += links.nonzeros() + 4L * cost.length;
        return cost;
    }

    /** Minimises these costs within the domain's bounds on the integers. */
    Priced price(double[] cost, Domain domain, boolean isThorough) {
        meter.checkpoint();
        int[] columns = representative().columns;
        double[] lower = program.columnLowers();
        double[] upper = program.columnUppers();
        for (int local : program.integers) {
            lower[local] = domain.lower(columns[local]);
            upper[local] = domain.upper(columns[local]);
        }
        pricer = pricer == null ? Pricer.of(program, meter) : pricer;
        return pricer.solve(cost, lower, upper, isThorough);
    }

    boolean admits(double[] plan, Domain domain) {
        int[] columns = representative().columns;
        for (int local : program.integers) {
            if (plan[local] < domain.lower(columns[local]) || plan[local] > domain.upper(columns[local])) {
                return false;
            }
        }
        return true;
    }
}
