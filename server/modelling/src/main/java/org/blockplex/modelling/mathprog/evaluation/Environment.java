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

    boolean drawsRandomNumbers;

    private boolean isAmpl;
    private boolean isRelaxed;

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

    /** Whether the source is AMPL rather than MathProg, so that AMPL's rules hold where the two differ. */
    public boolean isAmpl() {
        return isAmpl;
    }

    public boolean drawsRandomNumbers() {
        return drawsRandomNumbers;
    }

    public void followAmpl() {
        isAmpl = true;
    }

    /** Whether the script has set its integrality aside. */
    public boolean isRelaxed() {
        return isRelaxed;
    }

    public void relax(boolean isOn) {
        isRelaxed = isOn;
    }

    public void notice(String sentence) {
        notices.add(sentence);
    }

    /** To be called before data are read, which may take the place of defaults that have been used. */
    public void beforeNewData() {
        if (!isSolved()) {
            budget.tick(families.size());
            families.values().forEach(Family::forget);
            clearCaches();
        }
    }

    /** To be called when a command has changed an object. */
    void afterChange(Family family) {
        family.affected().forEach(Family::forget);
        if (family instanceof Variable) {
            family.forget();
        }
        clearCaches();
    }

    /** The variable that has a member with this {@link Variable#id}. */
    Variable ownerOf(int id) {
        budget.tick(1 + families.size() / 8);
        for (Family family : families.values()) {
            if (family instanceof Variable variable && variable.memberWith(id) >= 0) {
                return variable;
            }
        }
        throw new IllegalArgumentException("No variable has the number " + id + ".");
    }

    boolean isSolved() {
        return solution != null;
    }

    /** Sentences on what the statements have assumed: at first those before {@code solve}, and then those after it. */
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

    /** Returns to the state at the solve statement, now with this solution, whatever an earlier one has left. */
    public void resume(@Nullable Solution newSolution, Runnable checkpoint) {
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
        return Objects.requireNonNull(solution, "A solution's values are read only after solve.");
    }

    void register(Cache cache) {
        caches.add(cache);
    }
}
