package org.blockplex.solver.decompose;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.blockplex.solver.decompose.pricing.Block;
import org.blockplex.solver.mip.BranchAndCut;
import org.blockplex.solver.mip.Ending;
import org.blockplex.solver.mip.Search;
import org.blockplex.solver.mip.SearchLimits;
import org.blockplex.solver.mip.node.PlanCheck;
import org.blockplex.solver.mip.program.IntegerProgram;
import org.blockplex.solver.mip.program.PartCount;
import org.blockplex.solver.mip.program.WholeNumbers;
import org.blockplex.solver.program.Tolerances;
import org.jspecify.annotations.Nullable;

/** The ways from the Dantzig-Wolfe master's optimum to a plan. Each gets a share of the work that follows its success. */
final class MasterPlans {
    /** The plans outside the master's optimum that a choice among proposals may take, per linking row. */
    private static final int ALTERNATIVES_PER_ROW = 15;

    private static final int CLASSES_PER_ROW = 4;

    /** The moves that an exchange of plans gets. */
    private static final int MOVES = 2000;

    private static final int MOST_BREADTH = 1000;
    private static final long NODES = 2000;
    /** Operations for a search: so many per row, column and entry, or as many as the root's rounds took, or the least. */
    private static final int BUDGET_PER_ENTRY = 2000;

    private static final long LEAST_BUDGET = 10_000_000;

    private record Way(PartCount count, Runnable tries) {}

    int attempts;
    long operations;

    private final Search search;
    private final Split split;
    private final IntegerProgram program;
    private final ColumnGeneration generation;
    private final PlanCheck check;
    private final List<Way> ways = new ArrayList<>();
    private final SplittableRandom random = new SplittableRandom(0);
    /** All of the root. */
    private final double[] point;

    private final double[] centre;
    private final KnownPlans known;
    private final double bound;
    private final long budget;
    private int choices;
    private int exchanges;
    /** The chance that a block which disagrees is freed entirely. It grows while searches end with nothing to gain. */
    private double freedShare;

    /** The plans per linking row that a search among the cheapest takes, beside those of the optimum. It grows likewise. */
    private double breadth = 2;

    private boolean wasExhausted;

    /** The generation must have converged at the root. */
    MasterPlans(Search search, Split split, ColumnGeneration generation) {
        this.search = search;
        this.split = split;
        this.generation = generation;
        program = split.program;
        check = new PlanCheck(program, generation.meter);
        point = generation.point();
        centre = generation.centre;
        known = new KnownPlans(generation);
        bound = generation.bound;
        budget = Math.max(LEAST_BUDGET, Math.max(generation.operations(), BUDGET_PER_ENTRY * program.size()));
        MasterDive dive = new MasterDive(generation);
        // With few linking rows for its blocks, the proposals at hand nearly make a plan.
        if (hasManyBlocks()) {
            add("Exchange of the blocks' plans", this::exchangePlans);
            add("Choice among the blocks' plans", this::chooseAmongProposals);
        }
        // A dive settles whole proposals, which would leave continuous columns no room to make up for each other.
        if (!hasContinuousColumnsInBlocks() || generation.classes.size() < split.blocks()) {
            add("Dive with pricing", () -> completeDive(dive.run(program::isWhole)));
        }
        if (generation.classes.size() == split.blocks()) {
            add("Search among the blocks' cheapest plans", this::searchAmongCheapest);
        }

        add("Search of what the blocks' plans leave open", this::searchWhatIsOpen);
    }

    private boolean hasContinuousColumnsInBlocks() {
        return generation.classes.stream().anyMatch(each -> each.program.integers.length < each.program.columns());
    }

    boolean hasManyBlocks() {
        return generation.classes.size() > CLASSES_PER_ROW * split.masterRows.length;
    }

    private void add(String name, Runnable tries) {
        ways.add(new Way(search.counts.of(PartCount.Kind.HEURISTIC, name), tries));
    }

    /** Tries the way that has had the least work for what it has found. */
    void attempt() {
        Way way = Collections.min(
                ways, Comparator.comparingDouble(each -> each.count.operations / (1.0 + each.count.found)));
        double before = search.objective();
        long began = generation.operations();
        generation.domain.undoTo(0);
        generation.centre = centre;
        if (!offerIfWhole(point)) {
            way.tries.run();
        }
        attempts++;
        operations += generation.operations() - began;
        way.count.record(search.objective() < before ? 1 : 0, generation.operations() - began);
    }

    boolean offerIfWhole(double[] candidate) {
        boolean isWhole = program.isWhole(candidate);
        if (isWhole) {
            search.adopt(check.judge(candidate).plan());
        }
        return isWhole;
    }

    /** The first row of each block that is not whole at the root. */
    List<Integer> mixingBlocks() {
        return IntStream.range(0, split.blocks())
                .filter(block -> mixes(split.blockColumns.get(block), point))
                .mapToObj(block -> split.blockRows.get(block)[0])
                .toList();
    }

    private boolean mixes(int[] blockColumns, double[] candidate) {
        return Arrays.stream(blockColumns)
                .anyMatch(column -> program.integer[column] && !WholeNumbers.isWhole(candidate[column]));
    }

    /** Each time but the first with more plans. */
    private void exchangePlans() {
        int rows = split.masterRows.length;
        for (int round = 0; round < Math.min(exchanges, 2); round++) {
            explore();
        }
        int alternatives = (2 + random.nextInt(1 + exchanges++) % 4) * ALTERNATIVES_PER_ROW * rows;
        List<List<Proposal>> plans = known.shortlist(alternatives);
        PlanExchange exchange = new PlanExchange(split, generation.links, point, centre, generation.meter);
        for (BlockClass each : generation.classes) {
            List<Proposal> its = plans.get(each.number);
            for (int member = 0; member < each.members.size(); member++) {
                exchange.add(
                        each.members.get(member),
                        its,
                        its.indexOf(known.roundedOptimum(each).get(member)));
            }
        }
        double[] found = exchange.search((long) MOVES * ALTERNATIVES_PER_ROW * rows * (rows + 3), random);
        if (found != null) {
            search.adopt(check.judgeIntegers(found).plan());
        }
    }

    /** The master as an integer program, over the plans with the least reduced costs. */
    private void chooseAmongProposals() {
        List<Proposal> chosen = known.shortlist(++choices * ALTERNATIVES_PER_ROW * split.masterRows.length).stream()
                .flatMap(List::stream)
                .toList();
        double[] weights = solve(generation.master.asIntegerProgram(chosen, generation.domain), POSITIVE_INFINITY);
        if (weights != null) {
            double[] x = new double[program.columns()];
            IntStream.range(0, split.masterColumns.length).forEach(own -> x[split.masterColumns[own]] = weights[own]);
            int[] served = new int[generation.classes.size()];
            for (int k = 0; k < chosen.size(); k++) {
                BlockClass owner = chosen.get(k).owner;
                for (int times = 0; times < weights[weights.length - chosen.size() + k]; times++) {
                    owner.members.get(served[owner.number]++).scatter(chosen.get(k).values, x);
                }
            }
            adoptAndImprove(x);
        }
    }

    /** A dive that met a dead end leaves the blocks that still mix to branch and cut. */
    private void completeDive(double @Nullable [] last) {
        if (last == null) {
            return;
        }
        double[] lower = program.columnLowers();
        double[] upper = program.columnUppers();
        for (int[] columns : split.blockColumns) {
            for (int column : mixes(columns, last) ? new int[0] : columns) {
                if (program.integer[column]) {
                    lower[column] = Math.rint(last[column]);
                    upper[column] = lower[column];
                }
            }
        }
        adoptAndImprove(program.isWhole(last) ? last : solve(program.withBounds(lower, upper), search.worthlessFrom()));
    }

    /** Fixes the integers on which the incumbent and all of a block's plans with small reduced costs agree. */
    private void searchAmongCheapest() {
        if (search.plan().isPresent()) {
            explore();
        }
        double[] lower = program.columnLowers();
        double[] upper = program.columnUppers();
        double[] incumbent = search.plan().map(plan -> plan.values).orElse(point);
        for (List<Proposal> plans : known.shortlist((int) (breadth * split.masterRows.length))) {
            Block block = plans.get(0).owner.representative();
            for (int local : block.program.integers) {
                int column = block.columns[local];
                double value = Math.rint(incumbent[column]);
                if (Math.abs(point[column] - value) <= Tolerances.WHOLE
                        && plans.stream().allMatch(plan -> plan.values[local] == value)) {
                    lower[column] = value;
                    upper[column] = value;
                }
            }
        }
        double[] found = solve(program.withBounds(lower, upper), search.improvingFrom());
        if (found != null) {
            offerIfWhole(found);
        }
        breadth = Math.min(MOST_BREADTH, breadth * (wasExhausted ? 1.7 : 0.7));
    }

    /** Finds more plans, whose reduced costs are of a size that the gap has room for. */
    private void explore() {
        double gap = search.plan().isPresent() ? search.objective() - bound : 0;
        known.explore(random.nextDouble(0.5, 2) * gap / (1 + split.masterRows.length), random);
    }

    /** Fixes the integers on which a block's plans and the incumbent all agree, but for some blocks that chance frees. */
    private void searchWhatIsOpen() {
        double[] incumbent = search.plan().map(plan -> plan.values).orElse(point);
        double[] lower = program.columnLowers();
        double[] upper = program.columnUppers();
        for (int[] columns : split.blockColumns) {
            boolean differs = Arrays.stream(columns)
                    .anyMatch(column -> program.integer[column]
                            && Math.abs(point[column] - Math.rint(incumbent[column])) > Tolerances.WHOLE);
            for (int column : random.nextDouble() < (differs ? freedShare : freedShare / 4) ? new int[0] : columns) {
                if (program.integer[column]
                        && Math.abs(point[column] - Math.rint(incumbent[column])) <= Tolerances.WHOLE) {
                    lower[column] = Math.rint(point[column]);
                    upper[column] = lower[column];
                }
            }
        }
        double[] found = solve(program.withBounds(lower, upper), search.improvingFrom());
        if (found != null) {
            offerIfWhole(found);
        }
        freedShare = wasExhausted ? Math.min(2, Math.max(0.1, (found == null ? 2 : 1) * freedShare)) : freedShare / 2;
    }

    /** The continuous columns were held to the proposals, so unless the plan is good enough they are solved again. */
    private void adoptAndImprove(double @Nullable [] candidate) {
        if (candidate != null
                && offerIfWhole(candidate)
                && program.integers.length < program.columns()
                && bound < search.worthlessFrom()) {
            search.adopt(check.judgeIntegers(candidate).plan());
        }
    }

    /** The best plan of a part of the program, within the budget. The search ends early once the whole is within its gap. */
    private double @Nullable [] solve(IntegerProgram part, double cutoff) {
        double allowed = Math.max(search.limits.absoluteGap(), search.limits.gap() * Math.abs(bound));
        SearchLimits limits = new SearchLimits(0, allowed / 10, NODES, Long.MAX_VALUE, search.limits.bytes());
        Search inner = Search.budgeted(part, limits, cutoff, budget, search);
        inner.endAt(bound + allowed);
        wasExhausted = BranchAndCut.runCold(inner) == Ending.PROVED;
        generation.meter.operations += inner.operations();
        return inner.plan().map(plan -> plan.values).orElse(null);
    }
}
