package org.blockplex.solver.exact;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.blockplex.solver.program.BasicSolution;
import org.blockplex.solver.program.Program;
import org.blockplex.solver.program.Tolerances;
import org.blockplex.solver.simplex.Observer;
import org.blockplex.solver.simplex.Outcome;
import org.blockplex.solver.simplex.Tally;
import org.blockplex.solver.verify.Certificates;
import org.blockplex.solver.verify.ExactValues;
import org.blockplex.solver.verify.Residuals;
import org.blockplex.solver.verify.UnverifiedSolution;
import org.blockplex.solver.verify.Verdict;
import org.blockplex.solver.verify.Verifier;

/**
 * Settles a program in exact fractions, from a basis that doubles have found.
 *
 * <p>Data such as 0.333333333 for a third can make rows contradict each other by a hair. Such a contradiction is forgiven,
 * if the optimum that follows passes verification in doubles; that verdict does not count as exact.
 */
public final class ExactFinish {
    /**
     * In counted operations.
     *
     * @param perOperation fractions only grow, so one that costs more than this shows early that the total will not do
     */
    public record Budget(double total, double perOperation) {}

    private final ExactProgram program;
    private final ExactIterate iterate;
    private final ExactSimplex simplex;

    private ExactFinish(Program given, byte[] start, Arithmetic arithmetic, Tally tally, Observer observer) {
        program = new ExactProgram(given);
        iterate = new ExactIterate(program, start, arithmetic);
        simplex = new ExactSimplex(iterate, arithmetic, tally, observer);
    }

    /** A proven verdict; none if it would take more than the budget. */
    public static Optional<Verdict> run(Program given, byte[] start, Budget budget, Tally tally, Observer observer) {
        try {
            return Optional.of(
                    new ExactFinish(given, start, new Arithmetic(tally.meter, budget), tally, observer).settle());
        } catch (Arithmetic.OverBudget spent) {
            return Optional.empty();
        }
    }

    private Verdict settle() {
        if (simplex.findFeasiblePoint()) {
            return optimise();
        }
        double shortfall = shortfall();
        double terms = farkasTerms();
        Verdict infeasible = verdict(Outcome.INFEASIBLE, normalised(iterate.dual), shortfall / terms);
        double rowWeights = Arrays.stream(rounded(iterate.dual, 0, iterate.dual.length))
                .map(Math::abs)
                .sum();
        boolean isSlight =
                shortfall <= Tolerances.VERIFIED * Math.min(terms, rowWeights) || isRounding(shortfall / terms);
        if (!isSlight) {
            return infeasible;
        }
        widenBrokenBounds();
        return verifiedInDoubles(optimise()).orElse(infeasible);
    }

    private Verdict optimise() {
        if (simplex.findOptimum()) {
            return verdict(Outcome.OPTIMAL, new double[0], 0);
        }
        BigFraction gain = BigFraction.ZERO;
        double terms = 0;
        for (int column = 0; column < program.given.columns(); column++) {
            BigFraction term = program.cost[column].multiply(simplex.ray[column]);
            gain = gain.subtract(term);
            terms += Math.abs(term.doubleValue());
        }
        double[] ray = normalised(Arrays.copyOf(simplex.ray, program.given.columns()));
        Verdict unbounded = verdict(Outcome.UNBOUNDED, ray, gain.doubleValue() / terms);
        if (!isRounding(unbounded.residuals().margin())) {
            return unbounded;
        }
        levelRay();
        Verdict levelled = optimise();
        return verifiedInDoubles(levelled).orElse(unbounded);
    }

    /** Whether a proof with this margin rests on the last digit of numbers that were themselves rounded. */
    private boolean isRounding(double margin) {
        return program.hasRoundedNumbers() && margin <= Tolerances.RESOLUTION;
    }

    private Optional<Verdict> verifiedInDoubles(Verdict ofChangedProgram) {
        return Optional.of(Verdict.of(ofChangedProgram.claim(), new Verifier(program.given)))
                .filter(Verdict::isProven);
    }

    private double shortfall() {
        double sum = 0;
        for (int variable : iterate.basis.variableAt) {
            int side = iterate.brokenSide(variable);
            BigFraction bound = iterate.bound(variable, side > 0);
            if (side != 0 && bound != null) {
                sum += side * iterate.value[variable].subtract(bound).doubleValue();
            }
        }
        return sum;
    }

    /** The sizes of the terms of the weighted sum of limits, which the shortfall is what remains of. */
    private double farkasTerms() {
        double sum = 0;
        for (int variable = 0; variable < iterate.value.length; variable++) {
            BigFraction weight = iterate.reducedCost[variable].subtract(iterate.cost[variable]);
            sum += Math.abs(weight.multiply(iterate.value[variable]).doubleValue());
        }
        return Math.max(sum, shortfall());
    }

    private void widenBrokenBounds() {
        for (int variable : iterate.basis.variableAt) {
            int side = iterate.brokenSide(variable);
            if (side != 0) {
                (side > 0 ? program.upper : program.lower)[variable] = iterate.value[variable];
            }
        }
    }

    /** Changes the cost of the ray's nonbasic variable so that the ray gains nothing. */
    private void levelRay() {
        for (int variable = 0; variable < simplex.ray.length; variable++) {
            if (!Arithmetic.isZero(simplex.ray[variable])) {
                program.cost[variable] = program.cost[variable].subtract(iterate.reducedCost[variable]);
            }
        }
    }

    private Verdict verdict(Outcome outcome, double[] certificate, double margin) {
        int columns = program.given.columns();
        int rows = program.given.rows();
        BasicSolution solution = new BasicSolution(rows, columns);
        System.arraycopy(iterate.status, 0, solution.status, 0, columns + rows);
        System.arraycopy(rounded(iterate.value, 0, columns), 0, solution.value, 0, columns);
        System.arraycopy(rounded(iterate.dual, 0, rows), 0, solution.dual, 0, rows);
        ExactValues sums = new ExactValues(
                iterate.objective().doubleValue(),
                rounded(iterate.value, columns, columns + rows),
                rounded(iterate.reducedCost, 0, columns));
        return new Verdict(new UnverifiedSolution(outcome, solution, certificate), Residuals.none(margin), sums);
    }

    private static double[] rounded(BigFraction[] vector, int from, int to) {
        return Arrays.stream(vector, from, to)
                .mapToDouble(BigFraction::doubleValue)
                .toArray();
    }

    private static double[] normalised(BigFraction[] vector) {
        return Certificates.normalised(rounded(vector, 0, vector.length));
    }

    /** Whether some number has all the digits of a double, so that taking it exactly would not be taking it as meant. */
    public static boolean seemsRounded(Program given) {
        return new ExactProgram(given).hasRoundedNumbers();
    }
}
