package org.blockplex.modelling.workbook.evaluation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.blockplex.modelling.workbook.formula.Expression;
import org.blockplex.modelling.workbook.function.Context;
import org.blockplex.modelling.workbook.guard.Budget;
import org.blockplex.modelling.workbook.sheet.Cell;
import org.blockplex.modelling.workbook.sheet.Formula;
import org.blockplex.modelling.workbook.sheet.Workbook;
import org.blockplex.modelling.workbook.value.Address;
import org.blockplex.modelling.workbook.value.Area;
import org.blockplex.modelling.workbook.value.Fault;
import org.blockplex.modelling.workbook.value.Grid;
import org.blockplex.modelling.workbook.value.Reference;
import org.blockplex.modelling.workbook.value.Scalar;
import org.blockplex.modelling.workbook.value.Scalar.Blank;
import org.blockplex.modelling.workbook.value.Value;
import org.jspecify.annotations.Nullable;

/** One try at one formula: what it read, and what it could not read yet. */
final class Reading implements Context {
    private static final Fault CIRCULAR = Fault.refused(
            "is part of a circular reference",
            "Break the circle: make one of its cells a decision cell, and tie it with a constraint.");

    private final Evaluator evaluator;
    private final Area caller;
    private final List<Cell> missing = new ArrayList<>();

    /** The values of the names used so far, so that names built on names cost their number. */
    final Map<Expression.Name, Value> names = new HashMap<>();

    /** How deeply the interpreter is nested, names included. */
    int depth;

    private boolean dependent;
    private boolean reliesOnIntegrality;
    private boolean circular;
    private boolean precedentsRead;
    private @Nullable Fault obstacle;

    Reading(Evaluator evaluator, Area caller) {
        this.evaluator = evaluator;
        this.caller = caller;
    }

    /** The formula's values; one alone unless it is an array formula. */
    Grid compute(Formula formula) {
        boolean asArray = formula.array() != null;
        Value value = operand(
                interpreter(formula)
                        .evaluate(parse(formula.text(), formula.anchor().row()), asArray),
                asArray);
        return value instanceof Grid grid ? grid : Grid.of((Scalar) value);
    }

    /** Reads all that the formula mentions, whether computing it needed that or not. */
    void readPrecedents(Formula formula) {
        if (!precedentsRead) {
            precedentsRead = true;
            new Precedents(this).read(parse(formula.text(), formula.anchor().row()), interpreter(formula));
        }
    }

    Expression parse(String formula, int row) {
        return evaluator.parser.parse(formula, row);
    }

    boolean isComplete() {
        return missing.isEmpty();
    }

    List<Cell> missing() {
        return missing;
    }

    /** Whether a decision cell had a part in what was read. */
    boolean isDependent() {
        return dependent;
    }

    boolean reliesOnIntegrality() {
        return reliesOnIntegrality;
    }

    /** Something that was read and is refused, behind which a decision cell may hide. */
    Optional<Fault> obstacle() {
        return Optional.ofNullable(obstacle);
    }

    void meet(Value value) {
        if (obstacle == null && value instanceof Fault fault && fault.kind() == Fault.Kind.REFUSED) {
            obstacle = fault;
        }
    }

    @Override
    public Workbook workbook() {
        return evaluator.workbook;
    }

    @Override
    public Budget budget() {
        return evaluator.budget;
    }

    @Override
    public Area caller() {
        return caller;
    }

    @Override
    public Scalar read(Address address) {
        budget().spend(1);
        Cell cell = workbook().cell(address);
        return cell == null ? Blank.BLANK : read(cell);
    }

    @Override
    public Grid read(Area area) {
        AreaCache.Entry known = evaluator.areas.get(area);
        if (known == null) {
            Reading alone = new Reading(evaluator, caller);
            known = new AreaCache.Entry(alone.gather(area), alone.dependent, alone.obstacle);
            missing.addAll(alone.missing);
            if (alone.isComplete() && !alone.circular) {
                evaluator.areas.put(area, known);
            }
        }
        dependent |= known.dependent();
        obstacle = obstacle == null ? known.obstacle() : obstacle;
        return known.values();
    }

    @Override
    public void relyOnIntegrality() {
        reliesOnIntegrality = true;
    }

    @Override
    public Value referenceNamed(String text) {
        Expression target = parse(text, caller.top());
        if (target instanceof Expression.Cells || target instanceof Expression.Name) {
            Value value = new Interpreter(this, caller.sheet(), 0, 0).evaluate(target, true);
            return value instanceof Reference || (value instanceof Fault fault && !fault.isError()) ? value : Fault.REF;
        }
        return Fault.uncomputed("INDIRECT");
    }

    private Interpreter interpreter(Formula formula) {
        return new Interpreter(
                this,
                caller.sheet(),
                caller.top() - formula.anchor().row(),
                caller.left() - formula.anchor().column());
    }

    private Grid gather(Area area) {
        List<Cell> cells = workbook().sheet(area.sheet()).cells(area, budget());
        budget().borrow((long) Grid.BYTES_PER_ENTRY * cells.size());
        long[] positions = new long[cells.size()];
        Scalar[] values = new Scalar[cells.size()];
        for (int entry = 0; entry < values.length; entry++) {
            Address address = cells.get(entry).address();
            positions[entry] = (long) (address.column() - area.left()) * area.rows() + address.row() - area.top();
            values[entry] = read(cells.get(entry));
        }
        return new Grid(area.rows(), area.columns(), positions, values, Blank.BLANK);
    }

    private Scalar read(Cell cell) {
        if (cell.formula() == null) {
            evaluator.onConstant.accept(cell);
        }
        Outcome outcome = evaluator.known(cell);
        if (outcome != null) {
            dependent |= outcome.dependent();
            meet(outcome.value());
            return outcome.value();
        } else if (cell.formula() == null) {
            return cell.saved() instanceof Fault error ? error.arisenIn(cell.address()) : cell.saved();
        } else if (evaluator.isWaiting(cell)) {
            circular = true;
            meet(CIRCULAR);
            return CIRCULAR;
        }
        missing.add(cell);
        return Fault.PENDING;
    }
}
