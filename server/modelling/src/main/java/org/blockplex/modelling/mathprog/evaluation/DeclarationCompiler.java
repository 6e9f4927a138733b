package org.blockplex.modelling.mathprog.evaluation;

import java.util.List;
import org.blockplex.modelling.mathprog.syntax.Expr;
import org.blockplex.modelling.mathprog.syntax.ModelError;
import org.blockplex.modelling.mathprog.syntax.Span;
import org.blockplex.modelling.mathprog.syntax.Statement;
import org.blockplex.modelling.mathprog.syntax.Token;
import org.jspecify.annotations.Nullable;

/** Turns declarations into the model's objects. A set, parameter or variable is in scope in its own attributes. */
public final class DeclarationCompiler {
    /** 0 − c would lose the sign of zero that glpsol shows in a row's limit, and −0 − c is −c exactly. */
    private static final double RIGHT_SIDE = -0.0;

    private final ExpressionCompiler compiler;
    private final Scope scope;
    private final Environment environment;

    public DeclarationCompiler(ExpressionCompiler compiler) {
        this.compiler = compiler;
        scope = compiler.scope;
        environment = compiler.environment;
    }

    public void declare(Statement.SetDeclaration declaration) {
        SetFamily set =
                register(new SetFamily(declaration.span(), begin(declaration, declaration.domain()), environment));
        for (Statement.Attribute attribute : declaration.attributes()) {
            if (attribute.keyword().equals("dimen")) {
                requireFirst(set.dimension() == 0, attribute);
                set.components = IndexSet.componentsOf(set.name, dimension(attribute.value()), true);
            }
        }
        for (Statement.Attribute attribute : declaration.attributes()) {
            switch (attribute.keyword()) {
                case "dimen" -> {}
                case "within", "in" -> {
                    SetNode superset = compiler.sets.superset(attribute.value(), set.dimension());
                    adoptIndexSets(set, superset, attribute, set.supersets.isEmpty());
                    set.supersets.add(
                            new SetFamily.Superset(superset, attribute.value().span()));
                }
                case ":=", "default" -> {
                    requireFirst(set.formula == null, attribute);
                    set.computed = attribute.keyword().equals(":=");
                    set.formula = set.dimension() == 0
                            ? compiler.sets.set(attribute.value())
                            : compiler.sets.set(attribute.value(), set.dimension());
                    adoptIndexSets(set, set.formula, attribute, set.computed && set.supersets.isEmpty());
                }
                default -> throw misplaced(attribute, "A set takes dimen, within, := and default.");
            }
        }
        if (set.dimension() == 0) {
            set.components = IndexSet.componentsOf(set.name, 1, true);
        }
        scope.endDeclaration(set);
    }

    public void declare(Statement.ParameterDeclaration declaration) {
        boolean symbolic = false;
        for (Statement.Attribute attribute : declaration.attributes()) {
            symbolic |= attribute.keyword().equals("symbolic");
        }
        Domain domain = begin(declaration, declaration.domain());
        Parameter parameter = register(new Parameter(declaration.span(), domain, symbolic, environment));
        for (Statement.Attribute attribute : declaration.attributes()) {
            switch (attribute.keyword()) {
                case "symbolic" -> {}
                case ":=", "default" -> {
                    requireFirst(parameter.formula == null, attribute);
                    parameter.computed = attribute.keyword().equals(":=");
                    parameter.formula = valueFor(parameter, attribute.value());
                }
                default -> parameter.restrictions.add(restriction(parameter, attribute));
            }
        }
        scope.endDeclaration(parameter);
    }

    public void declare(Statement.VariableDeclaration declaration) {
        requireBeforeSolve(declaration);
        Variable variable =
                register(new Variable(declaration.span(), begin(declaration, declaration.domain()), environment));
        for (Statement.Attribute attribute : declaration.attributes()) {
            String keyword = attribute.keyword();
            switch (keyword) {
                case "integer" -> variable.integer = true;
                case "binary", "logical" -> variable.binary = true;
                case ">=", "<=", "=" -> {
                    Numeric bound = compiler.numeric(attribute.value());
                    if (!keyword.equals("<=")) {
                        requireFirst(variable.lowerBound == null, attribute);
                        variable.lowerBound = bound;
                    }
                    if (!keyword.equals(">=")) {
                        requireFirst(variable.upperBound == null, attribute);
                        variable.upperBound = bound;
                    }
                }
                default -> throw misplaced(attribute, "A variable takes integer, binary, >=, <= and =.");
            }
        }
        scope.endDeclaration(variable);
    }

    public Constraint declare(Statement.ConstraintDeclaration declaration) {
        requireBeforeSolve(declaration);
        Domain domain = begin(declaration, declaration.domain());
        List<Expr> sides = declaration.sides();
        Token relation = declaration.relation();
        Site site = scope.site(declaration.span());
        Constraint.Body body;
        if (sides.size() == 2) {
            Linear difference = new Linear.Difference(linear(sides.get(0)), linear(sides.get(1)));
            Numeric zero = new Numeric.Constant(RIGHT_SIDE);
            body = new Constraint.Body(
                    relation == Token.AT_MOST ? null : zero,
                    difference,
                    relation == Token.AT_LEAST ? null : zero,
                    site);
        } else {
            Numeric left = outerSide(sides.get(0));
            Linear middle = linear(sides.get(1));
            Numeric right = outerSide(sides.get(2));
            body = relation == Token.AT_MOST
                    ? new Constraint.Body(left, middle, right, site)
                    : new Constraint.Body(right, middle, left, site);
        }
        return finish(new Constraint(declaration.span(), domain, body, null, environment));
    }

    public Constraint declare(Statement.ObjectiveDeclaration declaration) {
        requireBeforeSolve(declaration);
        Domain domain = begin(declaration, declaration.domain());
        Constraint.Body body =
                new Constraint.Body(null, linear(declaration.form()), null, scope.site(declaration.span()));
        return finish(new Constraint(declaration.span(), domain, body, declaration.sense(), environment));
    }

    private Domain begin(Statement declaration, Expr.@Nullable Braces indexing) {
        Span name = declaration.span();
        Family earlier = environment.family(name.text());
        if (earlier != null) {
            throw name.error(
                    name.brief() + " is already declared on line " + earlier.span.line() + ".",
                    "Choose another name. If these are data, put the statement data; before them.");
        }
        scope.beginDeclaration(name.text());
        Domain domain = compiler.open(indexing);
        SetCompiler.requireDimension(domain.arity(), name);
        scope.ownDummies();
        return domain;
    }

    private <F extends Family> F register(F family) {
        environment.families.put(family.name, family);
        return family;
    }

    private Constraint finish(Constraint constraint) {
        scope.endDeclaration(constraint);
        return register(constraint);
    }

    /** Settles the set's dimension and, if it lies within the source, what its components run over. */
    private static void adoptIndexSets(SetFamily set, SetNode source, Statement.Attribute attribute, boolean within) {
        if (set.dimension() == 0) {
            set.components = IndexSet.componentsOf(set.name, source.arity, true);
        } else if (set.dimension() != source.arity) {
            throw attribute
                    .span()
                    .error(
                            set.name + " is recursive, so its dimension must be stated.",
                            "Add dimen " + source.arity + ".");
        }
        IndexSet first = source.indexSets.get(0);
        if (within && source.arity == 1 && first.declared()) {
            set.components = List.of(new IndexSet(set.name, first.root(), true));
        } else if (within && source.arity > 1 && (first.declared() || source instanceof CrossProduct)) {
            set.components = source.indexSets;
        }
    }

    private static int dimension(Expr written) {
        double value = written instanceof Expr.Numeral numeral ? numeral.value() : 0;
        if (value != (int) value || value < 1 || value > SetCompiler.GREATEST_DIMENSION) {
            throw written.span()
                    .error(
                            "The dimension is not a whole number from 1 to " + SetCompiler.GREATEST_DIMENSION + ".",
                            "Write it in digits, as in dimen 2.");
        }
        return (int) value;
    }

    private Restriction restriction(Parameter parameter, Statement.Attribute attribute) {
        String keyword = attribute.keyword();
        for (Token token : Token.values()) {
            if (token.isComparison() && token.spelling.equals(keyword)) {
                return new Restriction.Bound(token, valueFor(parameter, attribute.value()));
            }
        }
        if (keyword.equals("in")) {
            return new Restriction.InSet(
                    compiler.sets.superset(attribute.value(), 1),
                    attribute.value().span(),
                    parameter);
        } else if (attribute.operand() == null && !parameter.symbolic) {
            return new Restriction.Whole(!keyword.equals("integer"));
        }
        throw misplaced(
                attribute, "A parameter takes one of integer, binary and symbolic, comparisons, in, := and default.");
    }

    private Node valueFor(Parameter parameter, Expr expr) {
        return parameter.symbolic ? compiler.symbolic(expr) : compiler.numeric(expr);
    }

    private Linear linear(Expr expr) {
        return compiler.asLinear(compiler.compile(expr), expr.span());
    }

    private Numeric outerSide(Expr expr) {
        Node side = compiler.compile(expr);
        if (side instanceof Linear) {
            throw expr.span()
                    .error(
                            "Only the middle of a double inequality may hold variables.",
                            "Write it as two constraints.");
        }
        return compiler.asNumeric(side, expr.span());
    }

    private void requireBeforeSolve(Statement declaration) {
        if (scope.solved) {
            throw declaration
                    .span()
                    .error(
                            declaration.span().brief() + " is declared after solve.",
                            "Move every variable, constraint and objective above the solve statement.");
        }
    }

    private static void requireFirst(boolean first, Statement.Attribute attribute) {
        if (!first) {
            throw attribute
                    .span()
                    .error(
                            "\"" + attribute.keyword() + "\" repeats or contradicts an earlier attribute.",
                            "Keep one of them.");
        }
    }

    private static ModelError misplaced(Statement.Attribute attribute, String remedy) {
        return attribute.span().error("\"" + attribute.keyword() + "\" is no attribute of this declaration.", remedy);
    }
}
