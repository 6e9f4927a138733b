package org.blockplex.modelling.workbook.evaluation;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import org.blockplex.modelling.workbook.formula.Expression;
import org.blockplex.modelling.workbook.formula.Parser;
import org.blockplex.modelling.workbook.guard.Budget;
import org.blockplex.modelling.workbook.sheet.Cell;
import org.blockplex.modelling.workbook.sheet.Formula;
import org.blockplex.modelling.workbook.sheet.Workbook;
import org.blockplex.modelling.workbook.value.Address;
import org.blockplex.modelling.workbook.value.Area;
import org.blockplex.modelling.workbook.value.Grid;
import org.blockplex.modelling.workbook.value.Scalar;
import org.blockplex.modelling.workbook.value.Scalar.Text;
import org.blockplex.modelling.workbook.value.Value;
import org.blockplex.solver.format.text.Examples;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates cells in an order that their formulas need, without recursion from cell to cell. A formula is tried; if it
 * reads cells that have no value yet, those go on a stack above it, and it is tried again when they are done. Most
 * formulas take one or two tries, and one more for each condition or lookup that decides what else they read.
 */
public final class Evaluator {
    private static final int BYTES_PER_OUTCOME = 72;
    private static final int BYTES_PER_WAITING_CELL = 8;

    final Workbook workbook;
    final Budget budget;
    final Parser parser;
    final AreaCache areas;

    /** Hears of each cell without a formula that is read. */
    Consumer<Cell> onConstant = cell -> {};

    private final SavedValues savedValues;
    private final Map<Cell, Outcome> outcomes = new HashMap<>();
    private final Map<Formula, ArrayOutcome> arrays = new HashMap<>();

    private final Set<Address> linearIfWhole = new TreeSet<>();

    /** The cells that were tried and now wait for others. To read one of them is to close a circle. */
    private final Set<Cell> waiting = new HashSet<>();

    private record ArrayOutcome(Grid values, Reading reading) {}

    /**
     * @param decisions for each decision cell a variable, to read the model, or a number, to recalculate. A changed input
     *     is given as a number too, since no saved value that it reaches holds any longer.
     */
    public Evaluator(Workbook workbook, Map<Address, ? extends Scalar> decisions, Budget budget) {
        this.workbook = workbook;
        this.budget = budget;
        parser = new Parser(workbook, budget);
        areas = new AreaCache(budget);
        savedValues = new SavedValues(workbook, decisions.values().stream().anyMatch(Scalar.Numeric.class::isInstance));
        decisions.forEach(
                (address, value) -> finish(workbook.sheet(address.sheet()).fill(address), new Outcome(value, true)));
    }

    public void tellOfConstants(Consumer<Cell> listener) {
        onConstant = listener;
    }

    /** The outcome of a cell that has a formula. */
    public Outcome outcome(Cell cell) {
        calculate(List.of(cell));
        return Objects.requireNonNull(outcomes.get(cell));
    }

    /** The value of one of Solver's settings on a sheet. A reference stays unread. */
    public Value evaluate(String formula, int sheet) {
        Expression expression = parser.parse(formula, 0);
        return settle(sheet, reading -> new Interpreter(reading, sheet, 0, 0).evaluate(expression, true));
    }

    public Grid read(Area area) {
        return settle(area.sheet(), reading -> reading.read(area));
    }

    /** Sentences on what was relied on or found wrong, with addresses as seen from a sheet. */
    public List<String> notices(int sheet) {
        List<String> notices = savedValues.notices(sheet);
        Examples cells = new Examples();
        linearIfWhole.forEach(cell -> cells.add(workbook.prefix(cell.sheet(), sheet) + cell));
        cells.report(
                notices,
                "These formulas are linear only because their decision cells are whole numbers, so at fractional values Excel gives other results for them");
        return notices;
    }

    @Nullable
    Outcome known(Cell cell) {
        return outcomes.get(cell);
    }

    boolean isWaiting(Cell cell) {
        return waiting.contains(cell);
    }

    private <T> T settle(int sheet, Function<Reading, T> attempt) {
        while (true) {
            Reading reading = new Reading(this, Area.of(new Address(sheet, 0, 0)));
            T result = attempt.apply(reading);
            budget.repay();
            if (reading.isComplete()) {
                return result;
            }
            calculate(reading.missing());
        }
    }

    private void calculate(List<Cell> cells) {
        Deque<Cell> stack = new ArrayDeque<>();
        push(cells, stack);
        while (!stack.isEmpty()) {
            Cell cell = stack.element();
            List<Cell> missing = outcomes.containsKey(cell) ? List.of() : attempt(cell);
            if (missing.isEmpty()) {
                stack.pop();
                budget.release(BYTES_PER_WAITING_CELL);
            } else {
                push(missing, stack);
            }
        }
    }

    /** The first cell goes on top, since in most sheets a cell needs those above it and to its left. */
    private void push(List<Cell> cells, Deque<Cell> stack) {
        budget.hold((long) BYTES_PER_WAITING_CELL * cells.size());
        for (int index = cells.size() - 1; index >= 0; index--) {
            stack.push(cells.get(index));
        }
    }

    /** Finishes the cell, or gives the cells that it has to wait for. */
    private List<Cell> attempt(Cell cell) {
        Formula formula = Objects.requireNonNull(cell.formula());
        Area array = formula.array();
        waiting.add(cell);
        ArrayOutcome computed = arrays.get(formula);
        if (computed == null) {
            Reading reading = new Reading(this, array == null ? Area.of(cell.address()) : array);
            computed = new ArrayOutcome(reading.compute(formula), reading);
        }
        Reading reading = computed.reading();
        if (reading.isComplete()) {
            Scalar value = computed.values()
                    .stretchedAt(
                            cell.address().row() - reading.caller().top(),
                            cell.address().column() - reading.caller().left());
            savedValues
                    .conclude(cell, value, reading, () -> reading.readPrecedents(formula))
                    .ifPresent(outcome -> finish(cell, outcome));
            if (reading.reliesOnIntegrality()) {
                linearIfWhole.add(cell.address());
            }
        }
        budget.repay();
        if (array != null && reading.isComplete() && arrays.put(formula, computed) == null) {
            budget.hold((long) Grid.BYTES_PER_ENTRY * computed.values().entries());
        } else if (!reading.isComplete()) {
            arrays.remove(formula);
        }
        return reading.missing();
    }

    private void finish(Cell cell, Outcome outcome) {
        budget.spend(1);
        budget.hold(BYTES_PER_OUTCOME
                + (outcome.value() instanceof Text text ? 2L * text.text().length() : 0));
        outcomes.put(cell, outcome);
        waiting.remove(cell);
    }
}
