package org.blockplex.modelling.mathprog.execution;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.blockplex.modelling.mathprog.evaluation.Cursor;
import org.blockplex.modelling.mathprog.evaluation.DataFamily;
import org.blockplex.modelling.mathprog.evaluation.Domain;
import org.blockplex.modelling.mathprog.evaluation.Environment;
import org.blockplex.modelling.mathprog.evaluation.ExpressionCompiler;
import org.blockplex.modelling.mathprog.evaluation.Logical;
import org.blockplex.modelling.mathprog.evaluation.Member;
import org.blockplex.modelling.mathprog.evaluation.Node;
import org.blockplex.modelling.mathprog.evaluation.Numeric;
import org.blockplex.modelling.mathprog.evaluation.Parameter;
import org.blockplex.modelling.mathprog.evaluation.SetFamily;
import org.blockplex.modelling.mathprog.evaluation.SetNode;
import org.blockplex.modelling.mathprog.evaluation.Suffix;
import org.blockplex.modelling.mathprog.evaluation.Suffixed;
import org.blockplex.modelling.mathprog.evaluation.Symbolic;
import org.blockplex.modelling.mathprog.syntax.Expr;
import org.blockplex.modelling.mathprog.syntax.ModelError;
import org.blockplex.modelling.mathprog.syntax.Span;
import org.blockplex.modelling.mathprog.syntax.Statement;
import org.blockplex.modelling.mathprog.value.Decimals;
import org.blockplex.modelling.mathprog.value.Symbols;
import org.blockplex.modelling.mathprog.value.TupleSet;
import org.jspecify.annotations.Nullable;

/** {@code display}, in glpsol's layout. */
final class DisplayCommand implements Command {
    private static final String INDENT = "   ";

    private final Span span;
    private final Environment environment;
    private final Symbols symbols;
    private final Destination destination;
    private final Domain domain;
    private final List<Item> items = new ArrayList<>();

    private interface Item {
        void show(Output.Channel out);
    }

    /** In a script, an item that cannot be shown, such as a solver's own suffix, is skipped alone. */
    DisplayCommand(
            Statement.Display statement,
            ExpressionCompiler compiler,
            Environment environment,
            BiConsumer<ModelError, Span> skip) {
        this.environment = environment;
        symbols = environment.symbols;
        destination = new Destination(statement, compiler, environment);
        span = statement.span();
        domain = compiler.open(statement.domain());
        for (Expr item : statement.items()) {
            Runnable restorer = compiler.restorer();
            try {
                items.add(item(item, compiler));
            } catch (ModelError error) {
                if (error.isLimit() || !environment.isAmpl()) {
                    throw error;
                }
                restorer.run();
                skip.accept(error, span);
            }
        }
        compiler.close(domain);
    }

    @Override
    public void run(Output output) {
        Output.Channel out = destination.open(output);
        out.line("Display statement at line " + span.line());
        for (Cursor cursor = domain.open(); cursor.next(); ) {
            for (Item item : items) {
                item.show(out);
            }
        }
    }

    private Item item(Expr item, ExpressionCompiler compiler) {
        if (item instanceof Expr.Reference name) {
            return named(name, compiler);
        } else if (item instanceof Expr.Tuple tuple) {
            List<Symbolic> components =
                    tuple.components().stream().map(compiler::symbolic).toList();
            return out -> out.line(
                    symbols.tuple(components.stream().mapToInt(Symbolic::atom).toArray()));
        }
        return value("", compiler.value(item));
    }

    private Item value(String label, Node node) {
        return switch (node) {
            case Numeric number -> out -> out.line(text(number.number()));
            case Symbolic symbol -> out -> out.line(label + symbols.literal(symbol.atom()));
            case Logical condition -> out -> out.line(Boolean.toString(condition.test()));
            default -> out -> showSet(null, ((SetNode) node).value(), out);
        };
    }

    private Item named(Expr.Reference name, ExpressionCompiler compiler) {
        Member member = compiler.displayed(name);
        if (member == null) {
            return value(name.name() + " = ", compiler.value(name));
        }
        Suffix suffix = member.family instanceof Suffixed ? compiler.suffix(name) : Suffix.VAL;
        boolean isWhole = name.isBare() || (name.subscripts().isEmpty() && member.family.arity() > 0);
        return isWhole ? out -> showAll(member, suffix, out) : out -> showMember(member, member.tuple(), suffix, out);
    }

    /** glpsol shows the members that have been used, and AMPL all that there are. */
    private void showAll(Member whole, Suffix suffix, Output.Channel out) {
        if (whole.family instanceof DataFamily data) {
            data.expand(whole);
        }
        boolean listsDomain = environment.isAmpl() && (!(whole.family instanceof DataFamily data) || data.hasFormula());
        TupleSet members = listsDomain ? whole.family.allMembers() : whole.family.members();
        if (members.size() == 0) {
            out.line(whole.family.name + " has empty content");
        }
        for (int position = 0; position < members.size(); position++) {
            showMember(whole, members.tuple(position), suffix, out);
        }
        if (listsDomain) {
            members.release();
        }
    }

    private String text(double number) {
        return environment.isAmpl() ? Decimals.shown(number) : Decimals.text(number);
    }

    private void showMember(Member member, int[] subscripts, Suffix suffix, Output.Channel out) {
        String name = symbols.member(member.family.name, subscripts);
        if (member.family instanceof SetFamily set) {
            showSet(name, set.value(subscripts, member), out);
        } else if (member.family instanceof Parameter parameter) {
            double value = parameter.value(subscripts, member);
            out.line(name + " = " + (parameter.symbolic ? parameter.literal(value) : text(value)));
        } else {
            double value = ((Suffixed) member.family).value(subscripts, suffix, member);
            out.line(name + "." + suffix.spelling() + " = " + text(value));
        }
    }

    private void showSet(@Nullable String name, TupleSet set, Output.Channel out) {
        if (set.size() == 0) {
            out.line((name == null ? "set" : name) + " is empty");
        } else if (name != null) {
            out.line(name + ":");
        }
        for (int position = 0; position < set.size(); position++) {
            out.line(INDENT + symbols.tuple(set.tuple(position)));
        }
    }
}
