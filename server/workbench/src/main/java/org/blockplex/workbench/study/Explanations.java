package org.blockplex.workbench.study;

import static org.blockplex.workbench.refusal.Refusal.Kind.CONFLICT;
import static org.blockplex.workbench.refusal.Refusal.Kind.INVALID;

import java.time.Duration;
import java.util.Optional;
import org.blockplex.solver.Result;
import org.blockplex.solver.analysis.Curve;
import org.blockplex.solver.analysis.Diagnosis;
import org.blockplex.solver.analysis.Economics;
import org.blockplex.solver.analysis.Range;
import org.blockplex.solver.analysis.Ranging;
import org.blockplex.solver.analysis.Sensitivity;
import org.blockplex.solver.analysis.Uncertainty;
import org.blockplex.solver.format.Scenarios;
import org.blockplex.solver.model.Model;
import org.blockplex.workbench.codec.DiagnosisCodec;
import org.blockplex.workbench.codec.UncertaintyCodec;
import org.blockplex.workbench.library.Analyses;
import org.blockplex.workbench.library.Problems;
import org.blockplex.workbench.library.Quantity;
import org.blockplex.workbench.library.Solve;
import org.blockplex.workbench.library.SolveStatus;
import org.blockplex.workbench.library.Solves;
import org.blockplex.workbench.library.Versions;
import org.blockplex.workbench.process.Cancellations;
import org.blockplex.workbench.process.MemoryCache;
import org.blockplex.workbench.process.Turns;

/** The analyses of stored results, worked out when they are first asked for. Cancelling a solve cuts them short. */
public final class Explanations {
    /** For a search that someone is waiting for without having named a time. */
    public static final Duration BRIEF = Duration.ofSeconds(5);

    public static final Duration LONGEST = Duration.ofMinutes(1);

    private static final String DIAGNOSIS = "diagnosis";

    private static final String UNCERTAINTY = "uncertainty";

    private final Versions versions;
    private final Cancellations cancellations;
    private final Solves solves;
    private final Variants variants;
    private final Analyses analyses;
    private final MemoryCache cache;

    private final Turns searches = new Turns("analyses");

    public Explanations(
            Versions versions,
            Solves solves,
            Variants variants,
            Analyses analyses,
            MemoryCache cache,
            Cancellations cancellations) {
        this.versions = versions;
        this.cancellations = cancellations;
        this.solves = solves;
        this.variants = variants;
        this.analyses = analyses;
        this.cache = cache;
    }

    /** Cached. */
    public Sensitivity sensitivity(Solve solve) {
        Result optimum = priced(solve);
        Model model = solves.model(solve);
        return cache.get(
                "sensitivity/" + solve.id(),
                Sensitivity.class,
                factors -> 4 * Problems.bytes(model),
                () -> Sensitivity.of(model, optimum));
    }

    public Economics economics(Solve solve) {
        return Economics.of(solves.model(solve), priced(solve));
    }

    /** The ranges of the columns and rows from one index up to another, or as many as there is time for. */
    public Ranging ranges(Solve solve, int from, int to, Duration timeLimit) {
        Sensitivity sensitivity = sensitivity(solve);
        return cancellations.run(solve.id(), () -> Ranging.of(sensitivity, from, to, timeLimit));
    }

    /** The stored one, or else that of a brief search. */
    public Diagnosis diagnosis(Solve solve) {
        return stored(solve)
                .orElseGet(() -> searches.take(() -> stored(solve).orElseGet(() -> diagnose(solve, BRIEF))));
    }

    /** The stored one unless it was cut short, or else that of a new search. */
    public Diagnosis diagnosis(Solve solve, Duration timeLimit) {
        return stored(solve)
                .filter(found -> !found.cutShort())
                .orElseGet(() -> searches.take(() -> diagnose(solve, timeLimit)));
    }

    /** The optimum over an interval of the named row's right-hand side, column's cost or input. */
    public Curve curve(Solve solve, Quantity quantity, String name, Range interval, Duration timeLimit) {
        if (quantity == Quantity.INPUT) {
            return searches.take(() -> cancellations.run(
                    solve.id(), () -> InputCurve.of(variants.baseline(solve), name, interval, timeLimit)));
        } else if (quantity != Quantity.RHS && quantity != Quantity.COST) {
            throw INVALID.because("A curve varies a right-hand side (rhs), a cost or an input.");
        }
        Result optimum = plan(solve);
        Model model = solves.model(solve);
        int index = quantity.find(model, name);
        try {
            return searches.take(() -> cancellations.run(
                    solve.id(),
                    () -> quantity == Quantity.RHS
                            ? Curve.ofRhs(model, optimum, index, interval, timeLimit)
                            : Curve.ofCost(model, optimum, index, interval, timeLimit)));
        } catch (IllegalArgumentException e) {
            throw INVALID.because(String.valueOf(e.getMessage()), e);
        }
    }

    /** What has been worked out of a two-stage model's values so far. */
    public Optional<Uncertainty> storedUncertainty(Solve solve) {
        return analyses.find(solve, UNCERTAINTY).map(UncertaintyCodec::read);
    }

    /** The stored values unless time ran out on them, or else new ones. */
    public Uncertainty uncertainty(Solve solve, Duration timeLimit) {
        Result optimum = result(solve, SolveStatus.OPTIMAL);
        Scenarios scenarios = versions.scenarios(versions.of(solve))
                .filter(Uncertainty::suits)
                .orElseThrow(() -> CONFLICT.because("These values need a two-stage model that was given in SMPS."));
        return storedUncertainty(solve)
                .filter(known -> !Double.isNaN(known.waitAndSee()))
                .orElseGet(() -> searches.take(() -> {
                    Model model = solves.model(solve);
                    Uncertainty found =
                            cancellations.run(solve.id(), () -> Uncertainty.of(model, scenarios, optimum, timeLimit));
                    analyses.save(solve, UNCERTAINTY, UncertaintyCodec.write(found));
                    return found;
                }));
    }

    private Optional<Diagnosis> stored(Solve solve) {
        return analyses.find(solve, DIAGNOSIS).map(DiagnosisCodec::read);
    }

    /** A search that was cut short does not replace one that got further. */
    private Diagnosis diagnose(Solve solve, Duration timeLimit) {
        Model model = solves.model(solve);
        Result proof = result(solve, SolveStatus.INFEASIBLE);
        Diagnosis found = cancellations.run(solve.id(), () -> Diagnosis.of(model, proof, timeLimit));
        Diagnosis best = stored(solve)
                .filter(earlier -> found.cutShort() && size(earlier) <= size(found))
                .filter(earlier ->
                        earlier.conflict().irreducible() || !found.conflict().irreducible())
                .orElse(found);
        analyses.save(solve, DIAGNOSIS, DiagnosisCodec.write(best));
        return best;
    }

    private static int size(Diagnosis diagnosis) {
        return diagnosis.conflict().rows().size()
                + diagnosis.conflict().bounds().size();
    }

    /** An optimum, or an integer plan. */
    private Result plan(Solve solve) {
        return result(solve, solve.hasPlan() ? solve.status() : SolveStatus.OPTIMAL);
    }

    private Result priced(Solve solve) {
        Result plan = plan(solve);
        if (plan.basis().isEmpty()) {
            throw CONFLICT.because("The search was stopped before its plan had prices.");
        }
        return plan;
    }

    private Result result(Solve solve, SolveStatus needed) {
        if (solve.status() != needed) {
            throw CONFLICT.because("This needs a solve that is " + needed.word() + ", and this one is "
                    + solve.status().word() + ".");
        }
        return solves.result(solve).orElseThrow();
    }
}
