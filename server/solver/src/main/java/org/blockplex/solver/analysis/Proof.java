package org.blockplex.solver.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.blockplex.solver.Result;
import org.blockplex.solver.model.BasisStatus;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.model.Vertex;
import org.blockplex.solver.program.Tolerances;

/**
 * The limits that a Farkas vector y calls on. With w = (−Aᵀy, y), w·z = 0 holds for every z = (x, Ax); yet w·z is
 * positive if each z keeps the lower limit where w is positive, and the upper one where it is negative.
 *
 * @param terms the faintest first
 * @param margin the least w·z within those limits
 * @param isOnlyDependence whether w is known to be the only dependence among the terms' variables
 */
record Proof(List<Term> terms, double margin, boolean isOnlyDependence) {
    /**
     * A limit's part in the proof.
     *
     * @param share its weight's size as a share of the largest product in Aᵀy
     * @param basic whether its variable is in the basis that the solver ended with
     */
    record Term(Limit limit, double share, boolean basic) {}

    /**
     * Reads the proof off an infeasible result.
     *
     * @param renumbered gives a variable of the model the number that it is to have in the proof
     */
    static Proof of(Model model, Result infeasible, IntUnaryOperator renumbered) {
        return of(model, infeasible.farkas(), infeasible.basis().orElseThrow(), 1, renumbered);
    }

    /** The same off the optimum of an {@link ElasticProof}. */
    static Proof ofPrices(Model elastic, Result optimal, IntUnaryOperator renumbered) {
        return of(elastic, optimal.duals(), optimal.basis().orElseThrow(), 0, renumbered);
    }

    /** Nonbasic variables are linearly independent, so the given number of basic terms leaves room for one dependence. */
    private static Proof of(Model model, double[] farkas, Vertex basis, int basicTerms, IntUnaryOperator renumbered) {
        Variables variables = new Variables(model);
        double[] weight = Variables.join(new double[model.columnCount()], farkas);
        double[] size = new double[weight.length];
        double largest = Double.MIN_NORMAL;
        for (int column = 0; column < model.columnCount(); column++) {
            double terms = 0;
            for (int entry = model.columnStart(column); entry < model.columnStart(column + 1); entry++) {
                int row = variables.ofRow(model.entryRow(entry));
                double product = model.entryValue(entry) * weight[row];
                weight[column] -= product;
                terms += Math.abs(product);
                size[row] = Math.max(size[row], Math.abs(product));
                largest = Math.max(largest, Math.abs(product));
            }
            size[column] = Math.abs(weight[column]);
            if (size[column] <= Tolerances.ROUNDING * terms) {
                weight[column] = 0;
            }
        }
        List<Term> terms = new ArrayList<>();
        double margin = 0;
        for (int variable = 0; variable < weight.length; variable++) {
            Side side = weight[variable] > 0 ? Side.LOWER : Side.UPPER;
            if (weight[variable] != 0 && Double.isFinite(variables.limit(variable, side))) {
                margin += weight[variable] * variables.limit(variable, side);
                terms.add(new Term(
                        new Limit(renumbered.applyAsInt(variable), side),
                        size[variable] / largest,
                        variables.status(basis, variable) == BasisStatus.BASIC));
            }
        }
        terms.sort(Comparator.comparingDouble(Term::share));
        return new Proof(terms, margin, terms.stream().filter(Term::basic).count() == basicTerms);
    }

    List<Limit> limits() {
        return terms.stream().map(Term::limit).toList();
    }

    /**
     * The limits that the proof alone does not show to be needed, the faintest first.
     *
     * <p>If w is the only dependence, then without any one term the others are independent, and can all be set to their
     * limits. That leaves in doubt only the weights that may be noise.
     */
    List<Limit> doubtful() {
        return terms.stream()
                .filter(term -> !isOnlyDependence || term.share < Tolerances.CLEAR_WEIGHT)
                .map(Term::limit)
                .toList();
    }
}
