package org.blockplex.modelling.mathprog.execution;

import java.util.ArrayList;
import java.util.List;
import org.blockplex.modelling.mathprog.evaluation.Constraint;
import org.blockplex.modelling.mathprog.evaluation.Cursor;
import org.blockplex.modelling.mathprog.evaluation.DeclarationCompiler;
import org.blockplex.modelling.mathprog.evaluation.Domain;
import org.blockplex.modelling.mathprog.evaluation.Environment;
import org.blockplex.modelling.mathprog.evaluation.ExpressionCompiler;
import org.blockplex.modelling.mathprog.syntax.ModelError;
import org.blockplex.modelling.mathprog.syntax.Span;
import org.blockplex.modelling.mathprog.syntax.Statement;

/** A model's commands, before and after its solve statement. Compiling it declares the model's objects. */
public final class Program {
    private final ExpressionCompiler expressions;
    private final DeclarationCompiler declarations;
    private final Environment environment;
    private final TableFiles tables;
    private final List<Step> beforeSolve = new ArrayList<>();
    private final List<Step> afterSolve = new ArrayList<>();

    private record Step(Span span, Command command) {}

    public Program(List<Statement> statements, TableFiles tables, Environment environment) {
        this.environment = environment;
        this.tables = tables;
        expressions = new ExpressionCompiler(environment);
        declarations = new DeclarationCompiler(expressions);
        for (Statement statement : statements) {
            try {
                add(statement);
            } catch (ModelError error) {
                throw error.orAt(statement.span());
            }
        }
    }

    /** Generates the rows, among the other statements that stand before {@code solve}. */
    public void runBeforeSolve(Output output) {
        run(beforeSolve, output);
    }

    public boolean hasStatementsAfterSolve() {
        return !afterSolve.isEmpty();
    }

    public void runAfterSolve(Output output) {
        run(afterSolve, output);
    }

    private static void run(List<Step> steps, Output output) {
        for (Step step : steps) {
            try {
                step.command().run(output);
            } catch (ModelError error) {
                throw error.orAt(step.span());
            }
        }
    }

    private void add(Statement statement) {
        if (statement instanceof Statement.SetDeclaration set) {
            declarations.declare(set);
        } else if (statement instanceof Statement.ParameterDeclaration parameter) {
            declarations.declare(parameter);
        } else if (statement instanceof Statement.VariableDeclaration variable) {
            declarations.declare(variable);
        } else if (!(statement instanceof Statement.Solve)) {
            (expressions.isPastSolve() ? afterSolve : beforeSolve).add(new Step(statement.span(), command(statement)));
        } else if (expressions.isPastSolve()) {
            throw statement
                    .span()
                    .error("The model has a second solve statement.", "Remove it; a model is solved once.");
        } else {
            expressions.passSolve();
        }
    }

    private Command command(Statement statement) {
        if (statement instanceof Statement.ConstraintDeclaration constraint) {
            return new Generation(declarations.declare(constraint));
        } else if (statement instanceof Statement.ObjectiveDeclaration objective) {
            return new Generation(declarations.declare(objective));
        } else if (statement instanceof Statement.Check check) {
            return new CheckCommand(check, expressions);
        } else if (statement instanceof Statement.Display display) {
            return new DisplayCommand(display, expressions, environment.symbols);
        } else if (statement instanceof Statement.Printf printf) {
            return new PrintfCommand(printf, expressions);
        } else if (statement instanceof Statement.TableIn table) {
            return new ReadTableCommand(table, expressions, tables, environment);
        } else if (statement instanceof Statement.TableOut table) {
            return new WriteTableCommand(table, expressions, environment.symbols);
        }
        return loop((Statement.For) statement);
    }

    private Command loop(Statement.For statement) {
        Domain domain = expressions.open(statement.domain());
        List<Step> body = new ArrayList<>();
        for (Statement inner : statement.body()) {
            body.add(new Step(inner.span(), command(inner)));
        }
        expressions.close(domain);
        return new Loop(domain, body);
    }

    private record Generation(Constraint constraint) implements Command {
        @Override
        public void run(Output output) {
            constraint.generate();
        }
    }

    private record Loop(Domain domain, List<Step> body) implements Command {
        @Override
        public void run(Output output) {
            for (Cursor cursor = domain.open(); cursor.next(); ) {
                Program.run(body, output);
            }
        }
    }
}
