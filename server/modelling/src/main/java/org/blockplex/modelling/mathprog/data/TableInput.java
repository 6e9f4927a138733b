package org.blockplex.modelling.mathprog.data;

import java.util.ArrayList;
import java.util.List;
import org.blockplex.modelling.mathprog.evaluation.Environment;
import org.blockplex.modelling.mathprog.evaluation.Parameter;
import org.blockplex.modelling.mathprog.evaluation.SetFamily;
import org.blockplex.modelling.mathprog.syntax.Characters;
import org.blockplex.modelling.mathprog.syntax.Expr;
import org.blockplex.modelling.mathprog.syntax.SourceText;
import org.blockplex.modelling.mathprog.syntax.Span;
import org.blockplex.modelling.mathprog.syntax.Statement;
import org.blockplex.modelling.mathprog.value.TupleTable;
import org.blockplex.solver.format.text.Refusal;
import org.jspecify.annotations.Nullable;

/** What an input table fills: a control set, and parameters whose subscripts are the key fields. */
public final class TableInput {
    /** The implicit field that counts the records from 1. */
    private static final String RECORD_NUMBER = "RECNO";

    private final Statement.TableIn statement;
    private final Environment environment;
    private final @Nullable SetFamily controlSet;
    private final List<Parameter> parameters = new ArrayList<>();

    public TableInput(Statement.TableIn statement, Environment environment) {
        this.statement = statement;
        this.environment = environment;
        Expr control = statement.controlSet();
        controlSet = control == null ? null : controlSet(control.span());
        for (Statement.Field field : statement.fields()) {
            parameters.add(parameter(field.value().span()));
        }
    }

    public void read(SourceText source) {
        CsvTable table = new CsvTable(source);
        int[] keyColumns = columns(table, statement.keys());
        int[] valueColumns = columns(
                table, statement.fields().stream().map(Statement.Field::name).toList());
        TupleTable set = controlSet == null ? null : controlSet.give(new int[0], statement.span());
        int[] key = new int[keyColumns.length];
        for (int record = 1; table.next(); record++) {
            environment.budget.tick(key.length + valueColumns.length);
            Span place = table.place();
            for (int at = 0; at < key.length; at++) {
                key[at] = keyColumns[at] < 0 ? record : atom(table, keyColumns[at]);
            }
            if (controlSet != null && set != null) {
                SetBlock.add(set, key, controlSet.name, place, environment.symbols);
            }
            for (int at = 0; at < valueColumns.length; at++) {
                Parameter parameter = parameters.get(at);
                parameter.give(key, valueColumns[at] < 0 ? record : value(table, valueColumns[at], parameter), place);
            }
        }
        environment.clearCaches();
    }

    private static int[] columns(CsvTable table, List<String> names) {
        int[] columns = new int[names.size()];
        for (int at = 0; at < columns.length; at++) {
            columns[at] = table.column(names.get(at));
            if (columns[at] < 0 && !names.get(at).equals(RECORD_NUMBER)) {
                throw table.missing(names.get(at));
            }
        }
        return columns;
    }

    private int atom(CsvTable table, int column) {
        double number = table.number(column);
        return Double.isNaN(number) ? environment.symbols.atom(table.text(column)) : environment.symbols.atom(number);
    }

    private double value(CsvTable table, int column, Parameter parameter) {
        if (parameter.symbolic) {
            return atom(table, column);
        }
        // Only a number will do here, so quotes and spaces around one leave no doubt.
        String text = table.text(column);
        double number = Characters.number(text.strip());
        if (!Double.isFinite(number)) {
            throw table.place()
                    .error(
                            parameter.name + " needs a number, but the table has " + Refusal.quote(text) + ".",
                            "Write numbers plainly, as in 1234.5, or declare the parameter symbolic.");
        }
        return number;
    }

    private SetFamily controlSet(Span name) {
        int keys = statement.keys().size();
        if (environment.family(name.text()) instanceof SetFamily set && set.arity() == 0 && set.dimension() == keys) {
            set.requireOpenToData(name);
            return set;
        }
        throw name.error(
                name.brief() + " is not a simple set of dimension " + keys + ".",
                "Declare it before the table, with one dimension for each field in the brackets.");
    }

    private Parameter parameter(Span name) {
        int keys = statement.keys().size();
        if (environment.family(name.text()) instanceof Parameter parameter && parameter.arity() == keys) {
            parameter.requireOpenToData(name);
            return parameter;
        }
        throw name.error(
                name.brief() + " is not a parameter with " + keys + (keys == 1 ? " subscript." : " subscripts."),
                "Declare it before the table, with one subscript for each field in the brackets.");
    }
}
