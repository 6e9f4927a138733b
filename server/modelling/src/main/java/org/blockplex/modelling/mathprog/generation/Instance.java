package org.blockplex.modelling.mathprog.generation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.blockplex.modelling.mathprog.evaluation.Constraint;
import org.blockplex.modelling.mathprog.evaluation.Environment;
import org.blockplex.modelling.mathprog.evaluation.Family;
import org.blockplex.modelling.mathprog.evaluation.IndexSet;
import org.blockplex.modelling.mathprog.evaluation.Rows;
import org.blockplex.modelling.mathprog.evaluation.Variable;
import org.blockplex.modelling.mathprog.syntax.ModelError;
import org.blockplex.modelling.mathprog.value.Decimals;
import org.blockplex.modelling.mathprog.value.Symbols;
import org.blockplex.solver.format.text.Examples;
import org.blockplex.solver.format.text.Numbers;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.model.ModelBuilder;

/**
 * The linear program that a model has generated. Its rows are the members of the constraints. Its columns are the members
 * of the variables that have a coefficient in some constraint or objective, in the order of declaration and then of their
 * first coefficient. The first objective that is not dropped is the objective.
 */
public final class Instance {
    static final int NO_COLUMN = -1;

    /** The builder's copy and the model's, with the arrays that sort the one into the other. */
    private static final int BYTES_PER_NONZERO = 40;

    private static final int BYTES_PER_ROW_OR_COLUMN = 100;
    /** Every reader takes this for infinite, so it needs no notice. */
    private static final double PLAINLY_INFINITE = 1e30;

    final List<Constraint> constraints = new ArrayList<>();
    final List<Variable> variables = new ArrayList<>();

    private final Environment environment;
    private final int[] columnOf;
    private final Model model;
    private final Examples takenAsInfinite = new Examples();
    private int objectiveRow = -1;

    public Instance(String name, Environment environment, List<String> notices) {
        this.environment = environment;
        List<Constraint> objectives = new ArrayList<>();
        for (Family family : environment.families()) {
            if (family instanceof Variable variable) {
                variables.add(variable);
            } else if (family instanceof Constraint constraint) {
                (constraint.sense() == null ? constraints : objectives).add(constraint);
            }
        }
        environment.budget.charge(2L * Integer.BYTES * environment.variableCount());
        columnOf = new int[environment.variableCount()];
        Arrays.fill(columnOf, NO_COLUMN);
        int[] firstEntry = new int[columnOf.length];
        noteFirstEntries(objectives, noteFirstEntries(constraints, 0, firstEntry), firstEntry);
        ModelBuilder builder = Model.builder().name(name);
        addColumns(builder, firstEntry, notices);
        for (Constraint constraint : constraints) {
            addRows(builder, constraint);
        }
        addObjective(builder, objectives, notices);
        takenAsInfinite.report(notices, "A bound or limit of 1e20 or more counts as infinite");
        model = builder.build();
    }

    public Model model() {
        return model;
    }

    /** For each indexed variable and constraint, the names of the sets that its subscripts run over. */
    public Map<String, List<String>> indexSets() {
        Map<String, List<String>> sets = new LinkedHashMap<>();
        for (List<? extends Family> families : List.of(variables, constraints)) {
            for (Family family : families) {
                if (family.arity() > 0) {
                    sets.put(
                            family.name,
                            family.indexSets().stream().map(IndexSet::name).toList());
                }
            }
        }
        return Collections.unmodifiableMap(sets);
    }

    /** {@link #NO_COLUMN} for a variable without coefficients, or one first mentioned after {@code solve}. */
    int column(int variable) {
        return variable < columnOf.length ? columnOf[variable] : NO_COLUMN;
    }

    Symbols symbols() {
        return environment.symbols;
    }

    /** Counts on through the entries of these families, and gives each variable the count at its first, or leaves 0. */
    private int noteFirstEntries(List<Constraint> families, int before, int[] firstEntry) {
        if (families.isEmpty()) {
            return before;
        }
        Rows rows = families.get(0).rows();
        int entries = rows.start(rows.count());
        environment.budget.charge((long) BYTES_PER_NONZERO * entries);
        for (int entry = 0; entry < entries; entry++) {
            if (firstEntry[rows.variable(entry)] == 0) {
                firstEntry[rows.variable(entry)] = before + entry + 1;
            }
        }
        return before + entries;
    }

    /** The members that have coefficients, each in the low half of a long, in the order of their first entries. */
    private static long[] columnMembers(Variable variable, int[] firstEntry) {
        long[] members = new long[variable.members().size()];
        int count = 0;
        for (int member = 0; member < members.length; member++) {
            long first = firstEntry[variable.id(member)];
            if (first > 0) {
                members[count++] = (first << Integer.SIZE) | member;
            }
        }
        Arrays.sort(members, 0, count);
        return Arrays.copyOf(members, count);
    }

    private void addColumns(ModelBuilder builder, int[] firstEntry, List<String> notices) {
        Examples integers = new Examples();
        Examples crossed = new Examples();
        for (Variable variable : variables) {
            MemberNames names = new MemberNames(variable, environment.symbols);
            for (long keyed : columnMembers(variable, firstEntry)) {
                int member = (int) keyed;
                int id = variable.id(member);
                String name = counted(names.of(member));
                double lower = limit(variable.lower(member), true, name, variable);
                double upper = limit(variable.upper(member), false, name, variable);
                columnOf[id] = builder.addColumn(name, 0, lower, upper);
                if (variable.isInteger()) {
                    builder.integer(columnOf[id], !environment.isRelaxed());
                    integers.add(name);
                }
                if (lower > upper) {
                    crossed.add(name + " (lower " + Decimals.text(lower) + ", upper " + Decimals.text(upper) + ")");
                }
            }
        }
        crossed.report(notices, "The model is infeasible because bounds cross");
        integers.report(
                notices,
                environment.isRelaxed()
                        ? "The option relax_integrality makes the integer variables continuous"
                        : "The LP relaxation is solved, so integer variables may take fractional values unless Options.withIntegers asks for whole numbers");
    }

    private void addRows(ModelBuilder builder, Constraint constraint) {
        Rows rows = constraint.rows();
        MemberNames names = new MemberNames(constraint, environment.symbols);
        for (int member = 0; member < constraint.members().size(); member++) {
            int row = constraint.row(member);
            String name = counted(names.of(member));
            builder.addRow(
                    name,
                    limit(rows.lower(row), true, name, constraint),
                    limit(rows.upper(row), false, name, constraint));
            for (int entry = rows.start(row); entry < rows.start(row + 1); entry++) {
                builder.addEntry(row, columnOf[rows.variable(entry)], rows.coefficient(entry));
            }
        }
    }

    /** Among the objectives' rows. */
    int objectiveRow() {
        return objectiveRow;
    }

    private void addObjective(ModelBuilder builder, List<Constraint> objectives, List<String> notices) {
        Examples ignored = new Examples();
        boolean isChosen = false;
        for (Constraint objective : objectives) {
            MemberNames names = new MemberNames(objective, environment.symbols);
            Rows rows = objective.rows();
            for (int member = 0; member < objective.members().size(); member++) {
                environment.budget.tick();
                if (objective.isDropped(member)) {
                    continue;
                } else if (isChosen) {
                    ignored.add(names.of(member));
                    continue;
                }
                isChosen = true;
                int row = objective.row(member);
                objectiveRow = row;
                builder.objectiveName(names.of(member))
                        .sense(Objects.requireNonNull(objective.sense()))
                        .offset(rows.constant(row) + 0.0);
                for (int entry = rows.start(row); entry < rows.start(row + 1); entry++) {
                    builder.cost(columnOf[rows.variable(entry)], rows.coefficient(entry));
                }
            }
        }
        ignored.report(notices, "Only the first objective is optimised, and not");
    }

    private String counted(String name) {
        environment.budget.tick(1 + name.length() / 16);
        environment.budget.charge(BYTES_PER_ROW_OR_COLUMN + name.length());
        return name;
    }

    private double limit(double value, boolean isLower, String name, Family family) {
        double size = Math.abs(value);
        if (size >= Numbers.INFINITE && (value > 0) == isLower) {
            throw family.span.error(
                    "The " + (isLower ? "lower limit of " : "upper limit of ") + ModelError.brief(name) + " is "
                            + (isLower ? "+" : "-") + "infinity, which no value can meet.",
                    "Check the sign; a size of 1e20 or more counts as infinite.");
        } else if (size >= Numbers.INFINITE && size < PLAINLY_INFINITE) {
            takenAsInfinite.add(Decimals.text(value) + " in " + name);
        }
        return Numbers.limit(value) + 0.0;
    }
}
