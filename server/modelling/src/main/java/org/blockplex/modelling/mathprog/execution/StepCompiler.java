package org.blockplex.modelling.mathprog.execution;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.blockplex.modelling.mathprog.data.DataSection;
import org.blockplex.modelling.mathprog.evaluation.Assignment;
import org.blockplex.modelling.mathprog.evaluation.Choice;
import org.blockplex.modelling.mathprog.evaluation.Constraint;
import org.blockplex.modelling.mathprog.evaluation.DeclarationCompiler;
import org.blockplex.modelling.mathprog.evaluation.Environment;
import org.blockplex.modelling.mathprog.evaluation.ExpressionCompiler;
import org.blockplex.modelling.mathprog.evaluation.Symbolic;
import org.blockplex.modelling.mathprog.syntax.ModelError;
import org.blockplex.modelling.mathprog.syntax.Script;
import org.blockplex.modelling.mathprog.syntax.SourceText;
import org.blockplex.modelling.mathprog.syntax.Span;
import org.blockplex.modelling.mathprog.syntax.Statement;
import org.blockplex.modelling.mathprog.syntax.Statement.Flow;
import org.blockplex.solver.format.text.Examples;
import org.jspecify.annotations.Nullable;

/**
 * Turns statements into steps, and declares the model's objects on the way. A script is not refused for a statement that
 * its first solve does not need: one that only prints is skipped, and any other ends the report.
 */
final class StepCompiler {
    private static final Command NOTHING = output -> {};

    final Examples skipped = new Examples();
    /** The first of those faults, for which a MathProg model is refused. */
    @Nullable
    ModelError firstFault;

    private final Script script;
    private final Environment environment;
    private final ExpressionCompiler expressions;
    private final DeclarationCompiler declarations;
    private final ControlFlow control;
    private final Set<Span> failed = new HashSet<>();
    private final Map<String, Command> tables = new HashMap<>();

    StepCompiler(Script script, Environment environment) {
        this.script = script;
        this.environment = environment;
        expressions = new ExpressionCompiler(environment);
        declarations = new DeclarationCompiler(expressions);
        control = new ControlFlow(expressions, environment, this::compile);
    }

    Step compile(Statement statement) {
        Runnable restorer = expressions.restorer();
        boolean isPastSolve = expressions.isPastSolve();
        try {
            return statement instanceof Statement.Unreadable unreadable ? faulty(unreadable) : step(statement);
        } catch (ModelError error) {
            boolean printsOnly = statement instanceof Statement.Printing || statement instanceof Statement.Close;
            if (error.isLimit() || !environment.isAmpl() || !(printsOnly || isPastSolve)) {
                throw (firstFault == null || environment.isAmpl() ? error : firstFault).orAt(statement.span());
            }
            restorer.run();
            return faulty(new Statement.Unreadable(statement.span(), error, printsOnly));
        }
    }

    private Step faulty(Statement.Unreadable statement) {
        firstFault = firstFault == null ? statement.error() : firstFault;
        if (statement.printsOnly()) {
            skip(statement.error(), statement.span());
            return Step.of(statement, false, NOTHING);
        }
        return Step.of(statement, true, output -> {
            throw statement.error();
        });
    }

    private Step step(Statement statement) {
        expressions.setInScript(false);
        Command declaration = declare(statement);
        if (declaration != null) {
            return Step.of(statement, false, declaration);
        }
        expressions.setInScript(environment.isAmpl());
        if (statement instanceof Statement.Solve) {
            expressions.passSolve();
            return new Step(statement, true, (output, remaining) -> Flow.SOLVE);
        } else if (statement instanceof Statement.Jump jump) {
            return new Step(statement, false, (output, remaining) -> jump.flow());
        } else if (statement instanceof Statement.For loop) {
            return control.loop(loop);
        } else if (statement instanceof Statement.If branch) {
            return control.branch(branch);
        } else if (statement instanceof Statement.Repeat repeat) {
            return control.repeat(repeat);
        } else if (statement instanceof Statement.Let let) {
            return let(let);
        }
        if (statement instanceof Statement.Printing && environment.isAmpl() && !expressions.isPastSolve()) {
            return Step.of(statement, false, forgiving(inspection(statement), statement.span()));
        }
        Command change = change(statement);
        return Step.of(statement, change != null, change == null ? inspection(statement) : change);
    }

    private Command forgiving(Command printing, Span span) {
        return output -> {
            try {
                printing.run(output);
            } catch (ModelError error) {
                if (error.isLimit()) {
                    throw error;
                } else if (failed.add(span)) {
                    environment.notice("Some output is missing, for a fault on " + error.summary(span) + ".");
                }
            }
        };
    }

    private void skip(ModelError error, Span statement) {
        skipped.add(error.summary(statement));
    }

    /** What generates the declaration's rows, if it has any; null for a statement that is no declaration. */
    private @Nullable Command declare(Statement statement) {
        return switch (statement) {
            case Statement.SetDeclaration set -> {
                declarations.declare(set);
                yield NOTHING;
            }
            case Statement.ParameterDeclaration parameter -> {
                declarations.declare(parameter);
                yield NOTHING;
            }
            case Statement.VariableDeclaration variable ->
                declarations.declare(variable).map(StepCompiler::generation).orElse(NOTHING);
            case Statement.ConstraintDeclaration constraint -> generation(declarations.declare(constraint));
            case Statement.ObjectiveDeclaration objective -> generation(declarations.declare(objective));
            default -> null;
        };
    }

    private static Command generation(Constraint constraint) {
        return output -> constraint.generate();
    }

    private Step let(Statement.Let let) {
        Assignment assignment = new Assignment(let.domain(), let.target(), let.value(), expressions);
        return Step.of(let, assignment.shapesModel(), output -> assignment.run());
    }

    /** Null unless the statement changes the model or its data. */
    private @Nullable Command change(Statement statement) {
        return switch (statement) {
            case Statement.Select select -> {
                Choice choice = new Choice(select, expressions);
                yield output -> choice.run();
            }
            case Statement.Relax relax -> output -> environment.relax(relax.isOn());
            case Statement.ResetData reset -> new ResetDataCommand(reset, environment);
            case Statement.Data data -> output -> DataSection.read(data.span(), environment);
            case Statement.DataFile file -> {
                Symbolic path = expressions.symbolic(file.path());
                yield output -> {
                    SourceText source = script.files().open(path.text(), file.span());
                    DataSection.read(new Span(source, 0, source.length()), environment);
                };
            }
            case Statement.ReadTable read -> table(read.span());
            default -> null;
        };
    }

    private Command table(Span name) {
        Command table = tables.get(name.text());
        if (table == null) {
            throw name.error(name.brief() + " is no input table.", "Declare it above, with IN.");
        }
        return table;
    }

    private Command inspection(Statement statement) {
        if (statement instanceof Statement.Check check) {
            return new CheckCommand(check, expressions);
        } else if (statement instanceof Statement.Display display) {
            return new DisplayCommand(display, expressions, environment, this::skip);
        } else if (statement instanceof Statement.Printf printf) {
            return new PrintfCommand(printf, expressions, environment);
        } else if (statement instanceof Statement.Print print) {
            return new PrintCommand(print, expressions, environment);
        } else if (statement instanceof Statement.Expand expand) {
            return new ExpandCommand(expand, expressions, environment);
        } else if (statement instanceof Statement.Close close) {
            return Destination.closing(close.file(), expressions, environment);
        } else if (statement instanceof Statement.TableOut table) {
            return new WriteTableCommand(table, expressions, environment);
        }
        Command reading = new ReadTableCommand((Statement.TableIn) statement, expressions, script.files(), environment);
        tables.put(statement.span().text(), reading);
        return script.tablesReadOnCommand().contains(statement.span().text()) ? NOTHING : reading;
    }
}
