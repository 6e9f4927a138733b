package org.blockplex.modelling.workbook.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blockplex.modelling.translation.Input;
import org.blockplex.modelling.workbook.evaluation.Evaluator;
import org.blockplex.modelling.workbook.guard.Budget;
import org.blockplex.modelling.workbook.guard.Refusal;
import org.blockplex.modelling.workbook.sheet.Workbook;
import org.blockplex.modelling.workbook.value.Address;
import org.blockplex.modelling.workbook.value.Affine;
import org.blockplex.modelling.workbook.value.Area;
import org.blockplex.modelling.workbook.value.Coercion;
import org.blockplex.modelling.workbook.value.Linear;
import org.blockplex.modelling.workbook.value.Reference;
import org.blockplex.modelling.workbook.value.Scalar;
import org.blockplex.solver.format.text.Examples;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.model.ModelBuilder;
import org.blockplex.solver.model.Sense;

/** Reads one sheet's model: evaluates the cells that Solver's settings name, and enters them in a linear program. */
final class ModelReader {
    private static final int BYTES_PER_CONSTRAINT = 600;
    private static final int BYTES_PER_INPUT = 250;

    private final Workbook workbook;
    private final int sheet;
    private final Map<Address, Scalar> changed;
    private final Budget budget;
    private final Pattern ownSheet;
    private final SolverSettings settings;
    private final Labels labels;
    private final Linearizer linearizer;
    private final Columns columns;
    private final Evaluator evaluator;
    private final ReadingCheck check;
    private final ModelBuilder builder = Model.builder();
    private final Rows rows;
    private final Examples withoutEffect = new Examples();
    private final List<String> notices = new ArrayList<>();

    private record Comparison(int number, Side left, Relation relation, Side right) {}

    ModelReader(Workbook workbook, int sheet, Map<Address, Scalar> changed, Budget budget) {
        this.changed = changed;
        this.workbook = workbook;
        this.sheet = sheet;
        this.budget = budget;
        String name = workbook.sheetNames().get(sheet);
        ownSheet = Pattern.compile(
                Pattern.quote(Workbook.quoted(name)) + "|(?<![\\p{L}\\d_.])" + Pattern.quote(name + "!"));
        settings = new SolverSettings(workbook, sheet);
        labels = new Labels(workbook, budget);
        linearizer = new Linearizer(workbook, sheet, budget);
        Evaluator withoutDecisions = evaluator(Map.of());
        columns = new Columns(
                areas(settings.decisions().orElseThrow(), "the decision cells", withoutDecisions),
                workbook,
                this::place,
                budget);
        markWholeNumbers(withoutDecisions);
        evaluator = evaluator(columns.variables(settings.assumesNonnegative()));
        check = new ReadingCheck(workbook, columns);
        rows = new Rows(builder, columns, budget);
    }

    SolverModel read() {
        String name = workbook.sheetNames().get(sheet);
        columns.addTo(builder.name(name));
        Optional<Objective> objective = settings.objective().map(this::readObjective);
        if (objective.isEmpty()) {
            notices.add("The model has no objective cell, so any plan that meets the constraints is optimal.");
        }
        List<Comparison> comparisons = new ArrayList<>();
        settings.constraints().stream()
                .filter(entry -> entry.relation().comparesSides())
                .forEach(entry -> readConstraint(entry, comparisons));
        linearizer.prepare(
                comparisons.stream().flatMap(comparison -> Stream.of(comparison.left(), comparison.right())));
        comparisons.forEach(this::enter);
        objective
                .filter(found -> found.goal() == Goal.VALUE_OF)
                .ifPresent(found -> rows.add(
                        found.place(),
                        found.value(),
                        Relation.EQUAL,
                        Coercion.shown(Scalar.of(found.target())),
                        Affine.of(found.target())));
        notices.addAll(workbook.notices());
        withoutEffect.report(
                notices,
                "These constraints depend on no decision cell; check whether a formula was typed over or deleted");
        check.report(notices);
        notices.addAll(evaluator.notices(sheet));
        List<Constraint> constraints = rows.finish(notices);
        List<DecisionCell> decisions = columns.finish(builder, settings.assumesNonnegative(), notices);
        return new SolverModel(
                name,
                builder.build(),
                objective,
                decisions,
                constraints,
                settings.integerDefaults(),
                List.copyOf(notices));
    }

    /** The numbers without formulas that reading the model comes upon, in reading order. */
    SortedMap<Address, Input> readInputs() {
        SortedMap<Address, Input> inputs = new TreeMap<>();
        evaluator.tellOfConstants(cell -> {
            Address address = cell.address();
            if (changed.getOrDefault(address, cell.saved()) instanceof Scalar.Numeric(double number)
                    && !columns.contains(address)
                    && !inputs.containsKey(address)) {
                budget.hold(BYTES_PER_INPUT);
                Place place = place(address);
                inputs.put(address, new Input(place.reference(), place.label(), number));
            }
        });
        read();
        return inputs;
    }

    private Evaluator evaluator(Map<Address, Linear> variables) {
        Map<Address, Scalar> given = new LinkedHashMap<>(changed);
        given.putAll(variables);
        return new Evaluator(workbook, given, budget);
    }

    private Objective readObjective(String formula) {
        List<Area> areas = areas(formula, "the objective", evaluator);
        if (areas.size() > 1 || !isOneCell(areas.get(0))) {
            throw SolverSettings.faulty("The objective must be one cell, and is " + shortened(formula) + ".");
        }
        Place place = place(areas.get(0).first());
        Affine value = affine(Sides.of(areas.get(0), evaluator).at(0), () -> "the objective");
        if (value.isConstant()) {
            notices.add("The objective " + place.reference() + " does not depend on the decision cells.");
        }
        Goal goal = settings.goal();
        builder.objectiveName(place.name())
                .sense(goal == Goal.MAXIMUM ? Sense.MAXIMIZE : Sense.MINIMIZE)
                .offset(value.constant());
        for (int k = 0; k < value.columns().length; k++) {
            builder.cost(value.columns()[k], value.coefficients()[k]);
        }
        rows.reserve(place.name());
        double target = goal == Goal.VALUE_OF
                ? affine(Sides.of(settings.target(), evaluator, sheet).at(0), () -> "the objective's target")
                        .constant()
                : 0;
        return new Objective(place, value, goal, target);
    }

    private boolean isOneCell(Area area) {
        return area.size() == 1 || workbook.sheet(area.sheet()).mergedAreas().contains(area);
    }

    /** Marks come before the formulas, some of which are linear only in whole numbers, or only in 0 and 1. */
    private void markWholeNumbers(Evaluator withoutDecisions) {
        Map<Boolean, List<SolverSettings.Entry>> entries = settings.constraints().stream()
                .collect(Collectors.partitioningBy(entry -> entry.relation().comparesSides()));
        for (SolverSettings.Entry entry : entries.getOrDefault(false, List.of())) {
            leftAreas(entry, withoutDecisions).forEach(area -> mark(area, entry.relation(), subject(entry, area)));
        }
        if (columns.hasGeneralIntegers()) {
            Evaluator trial = evaluator(columns.variables(false));
            entries.getOrDefault(true, List.of()).forEach(entry -> limitIntegers(entry, trial));
        }
    }

    /** An integer cell between 0 and 1 is binary.  */
    private void limitIntegers(SolverSettings.Entry entry, Evaluator trial) {
        for (Area area : leftAreas(entry, trial)) {
            if (columns.overlap(area)) {
                pairs(entry, area, trial)
                        .forEach(pair -> columns.noteLimit(
                                Objects.requireNonNull(pair.left().cell()),
                                entry.relation(),
                                pair.right().value()));
            }
        }
    }

    private void readConstraint(SolverSettings.Entry entry, List<Comparison> comparisons) {
        for (Area area : leftAreas(entry, evaluator)) {
            int before = comparisons.size();
            pairs(entry, area, evaluator).forEach(pair -> {
                budget.hold(BYTES_PER_CONSTRAINT);
                comparisons.add(new Comparison(entry.number(), pair.left(), entry.relation(), pair.right()));
            });
            if (comparisons.size() == before) {
                withoutEffect.add(workbook.prefix(area.sheet(), sheet) + area);
            }
        }
    }

    private Stream<Sides.Pair> pairs(SolverSettings.Entry entry, Area area, Evaluator with) {
        Sides left = Sides.of(area, with);
        Sides right = Sides.of(entry.right(), with, sheet);
        if (!left.accepts(right)) {
            throw SolverSettings.faulty(
                    subject(entry, area) + "has a right side of another shape, " + shortened(entry.right()) + ".");
        }
        return left.pairedWith(right, entry.relation()).filter(pair -> {
            budget.spend(1);
            return !columns.isCovered(Objects.requireNonNull(pair.left().cell()));
        });
    }

    private List<Area> leftAreas(SolverSettings.Entry entry, Evaluator with) {
        return areas(entry.left(), "the left side of constraint " + entry.number(), with);
    }

    private String subject(SolverSettings.Entry entry, Area area) {
        return "Constraint " + entry.number() + ", on " + workbook.prefix(area.sheet(), sheet) + area + ", ";
    }

    private void mark(Area area, Relation relation, String subject) {
        if (relation == Relation.ALL_DIFFERENT) {
            throw new Refusal(
                    subject + "asks for all different values, which is not linear.",
                    "Model it as an assignment, with a binary cell for each cell and value.");
        }
        for (Address cell : area.cells()) {
            budget.spend(1);
            if (columns.isCovered(cell)) {
                continue;
            } else if (!columns.contains(cell)) {
                throw SolverSettings.faulty(
                        subject + "asks for a whole number in " + cell + ", which is not a decision cell.");
            }
            columns.mark(cell, relation);
        }
    }

    private void enter(Comparison comparison) {
        Place place = place(Objects.requireNonNull(comparison.left().cell()));
        Affine left = affine(comparison.left(), () -> "the left side of constraint " + comparison.number());
        Affine right = affine(comparison.right(), () -> "the right side of the constraint on " + place.reference());
        if (left.isConstant() && right.isConstant()) {
            withoutEffect.add(place.reference());
        }
        Address cell = comparison.right().cell();
        String rightText = cell == null
                ? withoutOwnSheet(comparison.right().formula())
                : workbook.prefix(cell.sheet(), sheet) + cell.absolute();
        rows.add(place, left, comparison.relation(), rightText, right);
    }

    private Affine affine(Side side, Supplier<String> role) {
        Affine affine = linearizer.affine(side, role);
        if (side.cell() != null && changed.isEmpty()) {
            check.check(side.cell(), linearizer.reference(side.cell()), affine);
        }
        return affine;
    }

    private List<Area> areas(String formula, String role, Evaluator with) {
        if (with.evaluate(formula, sheet) instanceof Reference reference) {
            return reference.areas();
        }
        throw SolverSettings.faulty("Solver's setting for " + role + " is " + shortened(formula)
                + (formula.contains("#REF!")
                        ? ", whose cells were deleted."
                        : ", which is not a range of this workbook."));
    }

    private Place place(Address cell) {
        return new Place(cell, workbook.prefix(cell.sheet(), sheet), labels.of(cell));
    }

    private String shortened(String formula) {
        return Refusal.excerpt(withoutOwnSheet(formula).replace("$", ""));
    }

    private String withoutOwnSheet(String formula) {
        return ownSheet.matcher(formula).replaceAll("");
    }
}
