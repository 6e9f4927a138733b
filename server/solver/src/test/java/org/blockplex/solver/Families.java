package org.blockplex.solver;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.blockplex.solver.RandomModels.Sample;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.model.ModelBuilder;
import org.blockplex.solver.structure.Decomposition;

/** Block models under many linking rows, each a family that grows only in its blocks. */
final class Families {
    private static final int PERIODS = 16;
    private static final int SHELVES = 60;
    private static final int DEPOTS = 8;

    private Families() {}

    /** Products are baked in one of three ovens or kept in store, period by period: chains under 48 linking rows. */
    static Sample bakery(int products, long seed) {
        Random random = new Random(seed);
        Sketchpad pad = new Sketchpad();
        int ovens = pad.rows(3 * PERIODS, 0, NEGATIVE_INFINITY, 3.6 * products);
        for (int product = 1; product <= products; product++) {
            int oven = ovens + PERIODS * random.nextInt(3);
            double hours = random.nextDouble(0.5, 2);
            for (int period = 0, kept = -1; period < PERIODS; period++) {
                double demand = random.nextInt(4, 8 + period);
                int balance = pad.rows(1, product, demand, demand);
                pad.column(random.nextDouble(4, 6), POSITIVE_INFINITY)
                        .in(balance, 1)
                        .in(oven + period, hours);
                pad.column(30, POSITIVE_INFINITY).in(balance, 1);
                if (kept >= 0) {
                    pad.builder.addEntry(balance, kept, 1);
                }
                kept = pad.column(0.3, 25).in(balance, -1).last;
            }
        }
        return pad.sample();
    }

    /** Each title's copies are split among four of 60 shelves: one-row blocks under a wide border. */
    static Sample bookshop(int titles, long seed) {
        Random random = new Random(seed);
        Sketchpad pad = new Sketchpad();
        int shelves = pad.rows(SHELVES, 0, NEGATIVE_INFINITY, 0.3 * titles);
        for (int title = 1; title <= titles; title++) {
            int stock = pad.rows(1, title, NEGATIVE_INFINITY, random.nextInt(5, 40));
            for (int shelf : random.ints(0, SHELVES).distinct().limit(4).toArray()) {
                pad.column(-random.nextDouble(1, 4), POSITIVE_INFINITY)
                        .in(stock, 1)
                        .in(shelves + shelf, random.nextDouble(0.5, 2));
            }
        }
        return pad.sample();
    }

    /** Parcels go round a ring of depots with chords. Costs tie and flows are degenerate, so crossover must push both ways. */
    static Sample parcels(int senders, long seed) {
        Random random = new Random(seed);
        Sketchpad pad = new Sketchpad();
        int[] hops = {1, 3, DEPOTS - 1};
        int roads = pad.rows(DEPOTS * hops.length, 0, NEGATIVE_INFINITY, Math.ceil(0.35 * senders));
        for (int sender = 1; sender <= senders; sender++) {
            int from = random.nextInt(DEPOTS);
            int to = (from + random.nextInt(1, DEPOTS)) % DEPOTS;
            int amount = random.nextInt(1, 9);
            int first = pad.blockOfRow.size();
            for (int depot = 0; depot < DEPOTS; depot++) {
                double net = depot == from ? amount : depot == to ? -amount : 0;
                pad.rows(1, sender, net, net);
            }
            for (int road = 0; road < DEPOTS * hops.length; road++) {
                int tail = road / hops.length;
                int head = (tail + hops[road % hops.length]) % DEPOTS;
                pad.column(1 + road % 2, POSITIVE_INFINITY)
                        .in(roads + road, 1)
                        .in(first + tail, 1)
                        .in(first + head, -1);
            }
            pad.column(40, POSITIVE_INFINITY).in(first + from, 1).in(first + to, -1);
        }
        return pad.sample();
    }

    private static final class Sketchpad {
        final ModelBuilder builder = Model.builder();
        final List<Integer> blockOfRow = new ArrayList<>();
        int last = -1;

        /** Returns the first. */
        int rows(int count, int block, double lower, double upper) {
            for (int k = 0; k < count; k++) {
                builder.addRow("r" + blockOfRow.size(), lower, upper);
                blockOfRow.add(block);
            }
            return blockOfRow.size() - count;
        }

        Sketchpad column(double cost, double upper) {
            last = builder.addColumn("x" + (last + 1), cost, 0, upper);
            return this;
        }

        Sketchpad in(int row, double entry) {
            builder.addEntry(row, last, entry);
            return this;
        }

        Sample sample() {
            Model model = builder.build();
            return new Sample(
                    model,
                    Decomposition.of(
                            model, blockOfRow.stream().mapToInt(block -> block).toArray()));
        }
    }
}
