package org.blockplex.solver;

import java.util.Locale;
import java.util.Optional;
import org.blockplex.solver.Attempt.RetrySettings;
import org.blockplex.solver.basis.SingularBasis;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.presolve.Presolve;
import org.blockplex.solver.presolve.Presolved;
import org.blockplex.solver.program.Program;
import org.blockplex.solver.structure.Decomposition;
import org.blockplex.solver.structure.Detector;

/** One solve from end to end: detection, presolve, the simplex method, postsolve, and verification with its retries. */
final class Solve {
    private final Model model;
    private final Options options;
    private final Recorder recorder;
    private final Findings findings;

    Solve(Model model, Options options) {
        this.model = model;
        this.options = options;
        recorder = new Recorder(options);
        findings = new Findings(model, options.method);
    }

    Result run() {
        try {
            findVerdict();
        } catch (Stop stop) {
            findings.status = stop.status;
        } catch (SingularBasis singular) {
            findings.end(Status.FAILED, "Rounding errors stopped the solve: " + singular.getMessage() + ".");
        } catch (OutOfMemoryError exhausted) {
            findings.end(
                    Status.FAILED,
                    "The solve ran out of memory. Give Java more (-Xmx), or use the method auto, which needs least.");
        }
        return new SolveResult(findings, recorder.statistics(), recorder.heldEntries(), recorder.seconds());
    }

    private void findVerdict() {
        recorder.checkpoint();
        Decomposition decomposition =
                options.decomposition == null ? Detector.best(model, recorder::checkpoint) : options.decomposition;
        findings.decomposition = decomposition;
        Attempt attempt = new Attempt(
                options,
                model.sense().sign(),
                recorder,
                recorder.countBlocks(decomposition.blockCount()),
                findings.strategy);
        Optional<String> refusal = Memory.refusal(model, decomposition, options);
        if (refusal.isPresent()) {
            findings.end(Status.REFUSED, refusal.get());
            return;
        }
        recorder.enter(Phase.PRESOLVE);
        if (!CrossedLimits.settle(model, findings)) {
            Program program = Program.of(model, decomposition);
            verify(firstClaim(program, attempt), program, attempt);
        }
    }

    private UnverifiedSolution firstClaim(Program program, Attempt attempt) {
        if (options.start != null) {
            findings.strategy.add("The solve began at the given basis, without presolve.");
            return attempt.run(program, Statuses.of(options.start), RetrySettings.USUAL);
        }
        if (options.method == Method.PAPER || options.method == Method.FULL) {
            return attempt.run(program, null, RetrySettings.USUAL);
        }
        Presolved presolved = Presolve.run(program, recorder::checkpoint);
        Program reduced = presolved.reduced();
        if (reduced.variables() == program.variables()) {
            return attempt.run(program, null, RetrySettings.USUAL);
        }
        findings.strategy.add(String.format(
                Locale.ROOT,
                "Presolve left %,d of %,d rows and %,d of %,d columns.",
                reduced.rows(),
                program.rows(),
                reduced.columns(),
                program.columns()));
        UnverifiedSolution claim = attempt.run(reduced, null, RetrySettings.USUAL);
        if (claim.status != Status.OPTIMAL) {
            findings.strategy.add("That had no optimum, so the model was solved as given, to get the proof.");
            return attempt.run(program, null, RetrySettings.USUAL);
        }
        recorder.enter(Phase.POSTSOLVE);
        return new UnverifiedSolution(Status.OPTIMAL, presolved.restore(claim.solution), claim.certificate);
    }

    private void verify(UnverifiedSolution first, Program program, Attempt attempt) {
        Verifier verifier = new Verifier(program);
        UnverifiedSolution claim = first;
        for (int retries = 0; ; retries++) {
            recorder.enter(Phase.VERIFICATION);
            Verification residuals = claim.measure(verifier);
            if (claim.isProvenBy(residuals)) {
                findings.accept(claim, residuals);
                return;
            }
            if (retries == RetrySettings.GREATER.size()) {
                findings.end(Status.FAILED, complaint(claim, residuals));
                return;
            }
            if (retries == 0) {
                findings.strategy.add("The first answer failed verification, so the solve went on with more care.");
            }
            claim = attempt.run(program, claim.solution.status, RetrySettings.GREATER.get(retries));
        }
    }

    private static String complaint(UnverifiedSolution claim, Verification residuals) {
        String remedy = " Units that bring the model's numbers closer together may help.";
        if (!claim.status.isVerdict()) {
            return "Rounding errors kept the simplex method from ending, even with tightened tolerances." + remedy;
        }
        return String.format(
                Locale.ROOT,
                "The model seems %s, but that could not be verified (primal residual %.1e, dual residual %.1e,"
                        + " duality gap %.1e, margin %.1e).%s",
                claim.status == Status.OPTIMAL ? "solved" : claim.status.name().toLowerCase(Locale.ROOT),
                residuals.primalResidual(),
                residuals.dualResidual(),
                residuals.dualityGap(),
                residuals.margin(),
                remedy);
    }
}
