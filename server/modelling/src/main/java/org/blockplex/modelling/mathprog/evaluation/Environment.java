package org.blockplex.modelling.mathprog.evaluation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.blockplex.modelling.mathprog.value.Budget;
import org.blockplex.modelling.mathprog.value.Symbols;
import org.jspecify.annotations.Nullable;

/** The state that all the compiled expressions of one model share. */
public final class Environment {
    public final Budget budget;
    public final Symbols symbols;

    final Map<String, Family> families = new LinkedHashMap<>();
    final LinearForm form;
    final Rows constraintRows;
    final Rows objectiveRows;
    final Set<String> notices = new LinkedHashSet<>();
    LaggedFibonacci random = new LaggedFibonacci();
    /** Elemental variables are numbered across their families, in the order of their first mention. */
    int variableCount;

    private final List<Cache> caches = new ArrayList<>();
    private LaggedFibonacci markedRandom = random;
    private long markedBytes;
    private @Nullable Solution solution;

    /** Something computed from the model's data that can be computed again. */
    interface Cache {
        void clear();
    }

    public Environment(Budget budget) {
        this.budget = budget;
        symbols = new Symbols(budget);
        form = new LinearForm(budget);
        constraintRows = new Rows(budget);
        objectiveRows = new Rows(budget);
    }

    /** The model's objects, in the order of their declaration. */
    public Collection<Family> families() {
        return Collections.unmodifiableCollection(families.values());
    }

    public @Nullable Family family(String name) {
        return families.get(name);
    }

    public int variableCount() {
        return variableCount;
    }

    /** Sentences on what the statements after {@code solve} have assumed. */
    public List<String> notices() {
        return List.copyOf(notices);
    }

    /** To be called when a table has changed the data. */
    public void clearCaches() {
        budget.tick(caches.size());
        for (Cache cache : caches) {
            cache.clear();
        }
    }

    /** Remembers the state at the solve statement. */
    public void markSolve() {
        for (Family family : families.values()) {
            family.mark();
        }
        markedRandom = random;
        markedBytes = budget.held();
    }

    /** Returns to the state at the solve statement, now with a solution, whatever an earlier solution has left. */
    public void resume(Solution newSolution, Runnable checkpoint) {
        for (Family family : families.values()) {
            family.rewind();
        }
        for (Cache cache : caches) {
            cache.clear();
        }
        notices.clear();
        random = markedRandom.copy();
        solution = newSolution;
        budget.restart(checkpoint, markedBytes);
    }

    Solution solution() {
        return Objects.requireNonNull(solution, "The compiler admits a solution's values only after solve.");
    }

    void register(Cache cache) {
        caches.add(cache);
    }
}
