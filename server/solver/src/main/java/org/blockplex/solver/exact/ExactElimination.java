package org.blockplex.solver.exact;

import static org.apache.commons.numbers.fraction.BigFraction.ZERO;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Gaussian elimination of a sparse basis in fractions. Any nonzero is a sound pivot, so only sparsity chooses. */
final class ExactElimination {
    /**
     * A pivot, with the rest of its row and the multiples of it that cleared its column.
     *
     * @param upper by position
     * @param lower by row
     */
    record Step(int row, int position, BigFraction pivot, ExactLine upper, ExactLine lower) {}

    private final Arithmetic arithmetic;
    /** The entries that are left: per row by position, and per position the rows. */
    private final List<Map<Integer, BigFraction>> rows = new ArrayList<>();

    private final List<Set<Integer>> rowsAt = new ArrayList<>();
    /** A column's length above its position. An entry is stale once the length has changed. */
    private final PriorityQueue<Long> shortestColumns = new PriorityQueue<>();

    private final Deque<Integer> singletonRows = new ArrayDeque<>();
    private final List<Step> steps = new ArrayList<>();

    private ExactElimination(int order, Arithmetic arithmetic) {
        this.arithmetic = arithmetic;
        for (int k = 0; k < order; k++) {
            rows.add(new HashMap<>());
            rowsAt.add(new HashSet<>());
        }
    }

    /** Fewer steps than columns if these depend on each other. */
    static List<Step> of(List<ExactLine> columns, Arithmetic arithmetic) {
        ExactElimination elimination = new ExactElimination(columns.size(), arithmetic);
        for (int position = 0; position < columns.size(); position++) {
            ExactLine column = columns.get(position);
            for (int k = 0; k < column.index.length; k++) {
                elimination.put(column.index[k], position, column.value[k]);
            }
            elimination.requeueColumn(position);
        }
        IntStream.range(0, columns.size()).forEach(elimination::requeueRow);
        return elimination.run();
    }

    private List<Step> run() {
        while (!shortestColumns.isEmpty()) {
            if (!singletonRows.isEmpty()) {
                int row = singletonRows.remove();
                if (rows.get(row).size() == 1) {
                    pivot(row, rows.get(row).keySet().iterator().next());
                }
                continue;
            }
            long key = shortestColumns.remove();
            Set<Integer> candidates = rowsAt.get((int) key);
            if (candidates.size() == key >> Integer.SIZE) {
                pivot(
                        Collections.min(
                                candidates,
                                Comparator.comparingInt(row -> rows.get(row).size())),
                        (int) key);
            }
        }
        return steps;
    }

    private void pivot(int row, int position) {
        Map<Integer, BigFraction> upper = rows.set(row, Map.of());
        upper.keySet().forEach(other -> rowsAt.get(other).remove(row));
        BigFraction pivot = Objects.requireNonNull(upper.remove(position));
        Map<Integer, BigFraction> lower = new HashMap<>();
        for (int target : rowsAt.set(position, Set.of())) {
            Map<Integer, BigFraction> entries = rows.get(target);
            BigFraction multiple = arithmetic.quotient(Objects.requireNonNull(entries.remove(position)), pivot);
            lower.put(target, multiple);
            upper.forEach((at, entry) ->
                    put(target, at, arithmetic.minusProduct(entries.getOrDefault(at, ZERO), multiple, entry)));
            requeueRow(target);
        }
        upper.keySet().forEach(this::requeueColumn);
        steps.add(new Step(row, position, pivot, ExactLine.of(upper), ExactLine.of(lower)));
        arithmetic.spend(50L * (1 + upper.size()));
    }

    private void put(int row, int position, BigFraction entry) {
        if (Arithmetic.isZero(entry)) {
            rows.get(row).remove(position);
            rowsAt.get(position).remove(row);
        } else {
            rows.get(row).put(position, entry);
            rowsAt.get(position).add(row);
        }
    }

    private void requeueColumn(int position) {
        if (!rowsAt.get(position).isEmpty()) {
            shortestColumns.add((long) rowsAt.get(position).size() << Integer.SIZE | position);
        }
    }

    private void requeueRow(int row) {
        if (rows.get(row).size() == 1) {
            singletonRows.add(row);
        }
    }
}
