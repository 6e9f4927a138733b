package org.blockplex.solver.plan;

import java.util.Optional;
import org.blockplex.solver.exact.ExactFinish;
import org.blockplex.solver.program.NumberRanges;
import org.blockplex.solver.program.Program;
import org.blockplex.solver.program.Tolerances;
import org.blockplex.solver.simplex.PhaseName;
import org.blockplex.solver.simplex.Tally;
import org.blockplex.solver.verify.Residuals;
import org.blockplex.solver.verify.UnverifiedSolution;
import org.blockplex.solver.verify.Verdict;
import org.blockplex.solver.verify.Verifier;

/** Takes a claim to a verdict: verifies it, goes on with more care if that fails, and turns to exact fractions in doubt. */
final class VerdictProver {
    /** Rows and nonzeros of a program so small that exact fractions take about a millisecond. */
    private static final int SMALL = 400;
    /** Of one for which they are sooner than a row of retries. */
    private static final int MODEST = 2_000;
    /** Beyond this, fractions would need far more memory than was set aside for the solve. */
    private static final int MOST_EXACT = 1_000_000;

    /** Operations in fractions for a claim that is not proven: about half a minute. */
    private static final double LAST_RESORT = 5e9;
    /** For a proven claim that is in doubt: this many, and so many more for each row and nonzero. */
    private static final double SECOND_OPINION = 2e6;

    private static final double SECOND_OPINION_PER_ENTRY = 1000;

    /** Entries or costs this far apart, or a limit this large, can make a small program's tolerated violations matter. */
    private static final double WIDE = 1e4;

    /** A solve from a basis that failed verification. */
    interface Retry {
        UnverifiedSolution from(byte[] status, RetrySettings settings);
    }

    private final Program program;
    private final Verifier verifier;
    private final Monitor monitor;
    private final Logbook log;
    private final Tally tally;
    private final long size;

    VerdictProver(Program program, Monitor monitor, Logbook log, Tally tally) {
        this.program = program;
        this.monitor = monitor;
        this.log = log;
        this.tally = tally;
        verifier = new Verifier(program);
        size = (long) program.rows() + program.matrix.nonzeros();
    }

    /** The verdict is not proven only if everything failed, and then holds the best point. */
    Verdict prove(UnverifiedSolution first, Retry retry) {
        Verdict verdict = verify(first);
        Verdict best = verdict;
        for (int k = 0; !verdict.isProven() && size > MODEST && k < RetrySettings.LATER.size(); k++) {
            log.note("The first answer failed verification, so the solve went on with more care.");
            verdict = verify(retry.from(verdict.claim().solution.status, RetrySettings.LATER.get(k)));
            best = verdict.isProven() ? verdict : best.orBetter(verdict, verifier);
        }
        if (size > MOST_EXACT || (best.isProven() && !isInDoubt(best.residuals()))) {
            return best;
        }
        return finishExactly(best);
    }

    private Verdict verify(UnverifiedSolution claim) {
        monitor.entered(PhaseName.VERIFICATION);
        return Verdict.of(claim, verifier);
    }

    private boolean isInDoubt(Residuals residuals) {
        // Decimals that do not quite cancel in binary leave traces in most large models.
        boolean isTrace =
                residuals.margin() == 0 && Math.max(residuals.primal(), residuals.dual()) <= Tolerances.ROUNDING;
        if (residuals.exceedRounding() && !isTrace) {
            return size <= SMALL || NumberRanges.of(program).areExtreme();
        }
        return size <= SMALL
                && (residuals.exceedRounding() || NumberRanges.of(program).widestSpread() >= WIDE)
                && !ExactFinish.seemsRounded(program);
    }

    private Verdict finishExactly(Verdict inDoubles) {
        double total = inDoubles.isProven() ? SECOND_OPINION + SECOND_OPINION_PER_ENTRY * size : LAST_RESORT;
        boolean mayEndEarly = inDoubles.isProven() && size > MODEST;
        ExactFinish.Budget budget = new ExactFinish.Budget(total, mayEndEarly ? total / program.rows() : total);
        log.begin(Logbook.Kind.SIMPLEX, "The simplex method in exact fractions");
        long pivots = tally.pivots + tally.boundFlips;
        Optional<Verdict> exact = ExactFinish.run(program, inDoubles.claim().solution.status, budget, tally, monitor);
        if (exact.isEmpty()) {
            log.end("was given up, as it had spent its budget");
            return inDoubles;
        }
        log.end(
                tally.pivots + tally.boundFlips == pivots
                        ? "confirmed the basis"
                        : "went on from the last basis to the verdict");
        if (exact.get().exact() == null) {
            log.note(
                    "Taken exactly, the model has no optimum, but by a margin that the rounding of its numbers explains.");
        }
        return exact.get();
    }
}
