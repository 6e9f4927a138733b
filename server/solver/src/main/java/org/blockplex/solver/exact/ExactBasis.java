package org.blockplex.solver.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.blockplex.solver.exact.ExactElimination.Step;

/** A basis in fractions: a sparse LU, and a product form of the exchanges since. */
final class ExactBasis {
    /** The column g that replaced a position, without its pivot. */
    private record Eta(int position, BigFraction pivot, ExactLine rest) {}

    private static final int MOST_ETAS = 100;

    final int[] variableAt;

    private final ExactProgram program;
    private final Arithmetic arithmetic;
    private final List<Eta> etas = new ArrayList<>();
    private List<Step> steps = List.of();
    private long entries;
    private long etaEntries;

    /** Where the columns depend on each other, logical ones take their positions. */
    ExactBasis(ExactProgram program, int[] variableAt, Arithmetic arithmetic) {
        this.program = program;
        this.variableAt = variableAt;
        this.arithmetic = arithmetic;
        factor();
        if (steps.size() < variableAt.length) {
            replaceDependentColumns();
            factor();
        }
    }

    /** The solution of B·g = a, which spoils a. */
    BigFraction[] solveRight(BigFraction[] a) {
        for (Step step : steps) {
            step.lower().subtractFrom(a, a[step.row()], arithmetic);
        }
        BigFraction[] g = Arithmetic.zeros(a.length);
        for (int k = steps.size() - 1; k >= 0; k--) {
            Step step = steps.get(k);
            g[step.position()] =
                    arithmetic.quotient(step.upper().subtractDot(a[step.row()], g, arithmetic), step.pivot());
        }
        for (Eta eta : etas) {
            g[eta.position] = arithmetic.quotient(g[eta.position], eta.pivot);
            eta.rest.subtractFrom(g, g[eta.position], arithmetic);
        }
        arithmetic.spend(entries + etaEntries);
        return g;
    }

    /** The solution of y·B = c, which spoils c. */
    BigFraction[] solveLeft(BigFraction[] c) {
        for (int k = etas.size() - 1; k >= 0; k--) {
            Eta eta = etas.get(k);
            c[eta.position] = arithmetic.quotient(eta.rest.subtractDot(c[eta.position], c, arithmetic), eta.pivot);
        }
        BigFraction[] y = Arithmetic.zeros(c.length);
        for (Step step : steps) {
            y[step.row()] = arithmetic.quotient(c[step.position()], step.pivot());
            step.upper().subtractFrom(c, y[step.row()], arithmetic);
        }
        for (int k = steps.size() - 1; k >= 0; k--) {
            Step step = steps.get(k);
            y[step.row()] = step.lower().subtractDot(y[step.row()], y, arithmetic);
        }
        arithmetic.spend(entries + etaEntries);
        return y;
    }

    /** Puts a variable, whose column solves to g, at a position. This spoils g. */
    void replace(int position, int variable, BigFraction[] g) {
        variableAt[position] = variable;
        BigFraction pivot = g[position];
        g[position] = BigFraction.ZERO;
        ExactLine rest = ExactLine.nonzerosOf(g);
        etas.add(new Eta(position, pivot, rest));
        etaEntries += 1 + rest.index.length;
        if (etaEntries > entries || (etas.size() > MOST_ETAS && 10 * etaEntries > entries)) {
            factor();
        }
    }

    private void factor() {
        steps = ExactElimination.of(
                Arrays.stream(variableAt)
                        .mapToObj(variable -> program.columns[variable])
                        .toList(),
                arithmetic);
        etas.clear();
        etaEntries = 0;
        entries = steps.stream()
                .mapToLong(step -> 2L + step.upper().index.length + step.lower().index.length)
                .sum();
    }

    private void replaceDependentColumns() {
        BitSet pivotRows = new BitSet();
        BitSet pivotPositions = new BitSet();
        for (Step step : steps) {
            pivotRows.set(step.row());
            pivotPositions.set(step.position());
        }
        int row = -1;
        for (int at = pivotPositions.nextClearBit(0);
                at < variableAt.length;
                at = pivotPositions.nextClearBit(at + 1)) {
            row = pivotRows.nextClearBit(row + 1);
            variableAt[at] = program.given.columns() + row;
        }
    }
}
