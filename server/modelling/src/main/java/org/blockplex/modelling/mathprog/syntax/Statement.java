package org.blockplex.modelling.mathprog.syntax;

import java.util.List;
import java.util.Objects;
import org.blockplex.solver.model.Sense;
import org.jspecify.annotations.Nullable;

/** A statement of the model section as written. Its span is its first word, or the name that it declares. */
public sealed interface Statement {
    Span span();

    /** @param keyword a word such as {@code integer} or {@code default}, or the usual spelling of an operator */
    record Attribute(Span span, String keyword, @Nullable Expr operand) {
        public Expr value() {
            return Objects.requireNonNull(operand);
        }
    }

    record SetDeclaration(Span span, Expr.@Nullable Braces domain, List<Attribute> attributes) implements Statement {}

    record ParameterDeclaration(Span span, Expr.@Nullable Braces domain, List<Attribute> attributes)
            implements Statement {}

    record VariableDeclaration(Span span, Expr.@Nullable Braces domain, List<Attribute> attributes)
            implements Statement {}

    /** @param sides two expressions, or the three of a double inequality */
    record ConstraintDeclaration(Span span, Expr.@Nullable Braces domain, Token relation, List<Expr> sides)
            implements Statement {}

    record ObjectiveDeclaration(Span span, Expr.@Nullable Braces domain, Sense sense, Expr form) implements Statement {}

    record Solve(Span span) implements Statement {}

    record Check(Span span, Expr.@Nullable Braces domain, Expr condition) implements Statement {}

    record Display(Span span, Expr.@Nullable Braces domain, List<Expr> items) implements Statement {}

    record Printf(
            Span span,
            Expr.@Nullable Braces domain,
            Expr format,
            List<Expr> arguments,
            @Nullable Expr file,
            boolean append)
            implements Statement {}

    record For(Span span, Expr.Braces domain, List<Statement> body) implements Statement {}

    /** A field of a table, and the parameter that it fills or the expression that fills it. */
    record Field(String name, Expr value) {}

    /** @param driver the driver's name, then its arguments */
    record TableIn(
            Span span, List<Expr> driver, Expr.@Nullable Reference controlSet, List<String> keys, List<Field> fields)
            implements Statement {}

    /** @param driver the driver's name, then its arguments */
    record TableOut(Span span, Expr.Braces domain, List<Expr> driver, List<Field> fields) implements Statement {}
}
