package org.blockplex.solver.decompose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.blockplex.solver.mip.program.Order;

/** The blocks' plans that have been seen, from which a whole plan can be put together. They outlast the master's columns. */
final class KnownPlans {
    /** The prices that more plans are sought at lie within this share of the root's. */
    private static final double PRICE_NOISE = 0.05;

    private final ColumnGeneration generation;
    private final double[] prices;
    private final Map<Long, Proposal> byFingerprint = new LinkedHashMap<>();

    /** Per class: the plans of the root's optimum, one for each member, by rounding their weights. */
    private final List<List<Proposal>> rounded = new ArrayList<>();

    /** The generation must have converged at the root. */
    KnownPlans(ColumnGeneration generation) {
        this.generation = generation;
        prices = generation.master.prices.clone();
        List<List<Proposal>> used = byClass(generation.master.proposals.stream()
                .filter(proposal -> !proposal.isRay && proposal.weight > 0)
                .map(this::remember)
                .toList());
        for (BlockClass each : generation.classes) {
            List<Proposal> plans = used.get(each.number);
            double[] shortfall =
                    plans.stream().mapToDouble(plan -> -plan.weight).toArray();
            List<Proposal> given = new ArrayList<>();
            while (given.size() < each.members.size()) {
                int neediest = Order.rising(shortfall, shortfall.length)[0];
                given.add(plans.get(neediest));
                shortfall[neediest]++;
            }
            rounded.add(given);
        }
    }

    private Proposal remember(Proposal plan) {
        return byFingerprint.computeIfAbsent(plan.fingerprint(), unseen -> plan);
    }

    List<Proposal> roundedOptimum(BlockClass owner) {
        return rounded.get(owner.number);
    }

    /** Prices all blocks under noise, of about this size on each integer's cost. That samples their plans of small reduced cost. */
    void explore(double noise, SplittableRandom random) {
        double[] shaken = Arrays.stream(prices)
                .map(price -> price * (1 + random.nextDouble(-PRICE_NOISE, PRICE_NOISE)))
                .toArray();
        generation.plansUnderNoise(shaken, noise, random.nextLong()).forEach(this::remember);
    }

    /** By class: the plans of the rounded optimum, and so many more of all classes with the least reduced costs. */
    List<List<Proposal>> shortlist(int alternatives) {
        generation.master.proposals.stream().filter(each -> !each.isRay).forEach(this::remember);
        List<Proposal> all = List.copyOf(byFingerprint.values());
        double[] reducedCost = new double[all.size()];
        Arrays.setAll(
                reducedCost,
                k -> all.get(k).pricedCost(prices)
                        - roundedOptimum(all.get(k).owner).get(0).pricedCost(prices));
        Set<Proposal> listed = new LinkedHashSet<>();
        rounded.forEach(listed::addAll);
        int wanted = listed.size() + alternatives;
        int[] order = Order.rising(reducedCost, reducedCost.length);
        for (int k = 0; k < order.length && listed.size() < wanted; k++) {
            listed.add(all.get(order[k]));
        }
        generation.meter.operations += all.size() * (20L + prices.length);
        return byClass(listed);
    }

    private List<List<Proposal>> byClass(Iterable<Proposal> plans) {
        List<List<Proposal>> lists = new ArrayList<>();
        generation.classes.forEach(each -> lists.add(new ArrayList<>()));
        plans.forEach(plan -> lists.get(plan.owner.number).add(plan));
        return lists;
    }
}
