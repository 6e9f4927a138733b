package org.blockplex.modelling.mathprog.generation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.blockplex.modelling.mathprog.evaluation.Constraint;
import org.blockplex.modelling.mathprog.evaluation.Family;
import org.blockplex.modelling.mathprog.evaluation.IndexSet;
import org.blockplex.modelling.mathprog.evaluation.Variable;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.structure.Candidate;
import org.blockplex.solver.structure.Decomposition;
import org.jspecify.annotations.Nullable;

/**
 * Proposes one block for each member of a set that indexes the model. What does not fit the blocks must link them, and
 * there are two ways to choose it. With {@code stock[t] = stock[t-1] + ...} by periods:
 *
 * <ul>
 *   <li>by columns: each column goes by its subscript, and the balance rows, which meet two periods, link;
 *   <li>by rows: each row goes by its subscript, and the stock columns, which meet two periods, link.
 * </ul>
 *
 * The cheaper is offered. Each set takes a few passes over the matrix.
 */
public final class IndexBlocks {
    private static final int MOST_SETS = 24;
    /** As in the solver's detection, blocks must save a quarter of the cost of a single one. */
    private static final double USEFUL_SHARE = 0.75;

    private static final int NONE = Decomposition.LINKING;
    private static final int SEVERAL = -1;

    private final Instance instance;
    private final Model model;
    private final String root;
    private final Set<String> setNames = new HashSet<>();
    /** Members of the set count from 1, in the order in which they are met. */
    private final Map<Integer, Integer> numberOf = new HashMap<>();

    private final List<Integer> atoms = new ArrayList<>();
    private final int[] rowMember;
    private final int[] columnMember;

    private IndexBlocks(Instance instance, String root) {
        this.instance = instance;
        this.root = root;
        model = instance.model();
        rowMember = new int[model.rowCount()];
        columnMember = new int[model.columnCount()];
    }

    /** The useful decompositions, cheapest first. */
    public static List<Candidate> candidates(Instance instance) {
        List<Candidate> candidates = new ArrayList<>();
        for (String root : widestSets(instance)) {
            Candidate candidate = new IndexBlocks(instance, root).candidate();
            if (candidate != null && candidates.stream().noneMatch(other -> sameBlocks(other, candidate))) {
                candidates.add(candidate);
            }
        }
        candidates.sort(Comparator.comparingLong(Candidate::cost));
        return List.copyOf(candidates);
    }

    /** The sets that index the most rows and columns. */
    private static List<String> widestSets(Instance instance) {
        Map<String, Long> reach = new LinkedHashMap<>();
        for (List<? extends Family> families : List.of(instance.constraints, instance.variables)) {
            for (Family family : families) {
                for (IndexSet set : family.indexSets()) {
                    reach.merge(set.root(), (long) family.members().size(), Long::sum);
                }
            }
        }
        List<String> roots = new ArrayList<>(reach.keySet());
        roots.sort(Comparator.comparing(reach::get, Comparator.reverseOrder()));
        return roots.subList(0, Math.min(roots.size(), MOST_SETS));
    }

    private static boolean sameBlocks(Candidate one, Candidate other) {
        return one.cost() == other.cost()
                && Arrays.equals(
                        one.decomposition().rowBlocks(), other.decomposition().rowBlocks());
    }

    private @Nullable Candidate candidate() {
        label();
        int[] met = membersMetByRows();
        int[] byColumns = new int[met.length];
        int[] byRows = new int[met.length];
        for (int row = 0; row < met.length; row++) {
            byColumns[row] = met[row] == NONE ? rowMember[row] : Math.max(met[row], NONE);
            byRows[row] = rowMember[row] == NONE ? byColumns[row] : rowMember[row];
        }
        Decomposition best = Stream.of(decomposition(byColumns), decomposition(byRows))
                .filter(this::isUseful)
                .min(Comparator.comparingLong(Decomposition::cost))
                .orElse(null);
        String set = setNames.size() == 1 ? setNames.iterator().next() : root;
        return best == null ? null : new Candidate(best, "One block for each member of " + set + ".");
    }

    private void label() {
        for (Constraint constraint : instance.constraints) {
            int subscript = subscriptIn(constraint);
            for (int member = 0; subscript >= 0 && member < constraint.members().size(); member++) {
                rowMember[constraint.row(member)] = number(constraint.members().get(member, subscript));
            }
        }
        for (Variable variable : instance.variables) {
            int subscript = subscriptIn(variable);
            for (int member = 0; subscript >= 0 && member < variable.members().size(); member++) {
                int column = instance.column(variable.id(member));
                if (column != Instance.NO_COLUMN) {
                    columnMember[column] = number(variable.members().get(member, subscript));
                }
            }
        }
    }

    /** The first subscript that runs over the set, or −1. */
    private int subscriptIn(Family family) {
        List<IndexSet> sets = family.indexSets();
        for (int subscript = 0; subscript < sets.size(); subscript++) {
            if (sets.get(subscript).root().equals(root)) {
                setNames.add(sets.get(subscript).name());
                return subscript;
            }
        }
        return -1;
    }

    private int number(int atom) {
        Integer number = numberOf.get(atom);
        if (number == null) {
            atoms.add(atom);
            number = atoms.size();
            numberOf.put(atom, number);
        }
        return number;
    }

    /** For each row, the one member that its columns belong to, {@link #NONE} or {@link #SEVERAL}. */
    private int[] membersMetByRows() {
        int[] met = new int[model.rowCount()];
        for (int column = 0; column < columnMember.length; column++) {
            int member = columnMember[column];
            for (int entry = model.columnStart(column);
                    member != NONE && entry < model.columnStart(column + 1);
                    entry++) {
                int row = model.entryRow(entry);
                met[row] = met[row] == NONE || met[row] == member ? member : SEVERAL;
            }
        }
        return met;
    }

    /** Members without a row get no block. */
    private Decomposition decomposition(int[] memberOfRow) {
        int[] blockOf = new int[atoms.size() + 1];
        int[] rowBlocks = new int[memberOfRow.length];
        List<String> names = new ArrayList<>();
        for (int row = 0; row < rowBlocks.length; row++) {
            int member = memberOfRow[row];
            if (member != NONE && blockOf[member] == NONE) {
                names.add(instance.symbols().text(atoms.get(member - 1)));
                blockOf[member] = names.size();
            }
            rowBlocks[row] = blockOf[member];
        }
        return Decomposition.withLinkingColumns(model, rowBlocks).named(names);
    }

    private boolean isUseful(Decomposition decomposition) {
        double rows = model.rowCount();
        return decomposition.blockCount() > 1 && decomposition.cost() <= USEFUL_SHARE * rows * rows;
    }
}
