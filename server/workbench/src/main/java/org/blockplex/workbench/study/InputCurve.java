package org.blockplex.workbench.study;

import static org.blockplex.workbench.refusal.Refusal.Kind.INVALID;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.blockplex.solver.analysis.Curve;
import org.blockplex.solver.analysis.Range;
import org.blockplex.workbench.library.Adjustment;
import org.blockplex.workbench.library.CaseOutcome;
import org.blockplex.workbench.library.NamedNumber;
import org.blockplex.workbench.library.SolveStatus;

/** The optimum over an interval of an input. An input may act on anything, so the model is generated and solved at each point. */
final class InputCurve {
    private InputCurve() {}

    /** The points that there is time for, from the left. */
    static Curve of(Baseline baseline, String name, Range interval, Duration timeLimit) {
        if (!(interval.low() < interval.high() && Double.isFinite(interval.high() - interval.low()))) {
            throw INVALID.because("The interval from " + interval.low() + " to " + interval.high()
                    + " must be finite, and its first end below its second.");
        }
        InputWhatIf.find(baseline.source(), name);
        long start = System.nanoTime();
        Thread asker = Thread.currentThread();
        List<Curve.Point> points = new ArrayList<>();
        List<String> refusals = new ArrayList<>();
        for (double at : StudyDrafts.evenlySpaced(interval.low(), interval.high(), Curve.INTEGER_POINTS)) {
            Duration left = timeLimit.minusNanos(System.nanoTime() - start);
            if (!left.isPositive()) {
                break;
            }
            CaseOutcome outcome = baseline.solveCase(
                    List.of(new Adjustment(NamedNumber.input(name), Adjustment.Way.TO, at)),
                    List.of(),
                    UnaryOperator.identity(),
                    left,
                    () -> asker.isInterrupted() || Thread.currentThread().isInterrupted());
            if (outcome.status().isVerdict()) {
                points.add(new Curve.Point(at, outcome.objective()));
            } else if (outcome.status() == SolveStatus.REFUSED) {
                refusals.add(String.valueOf(outcome.error()));
            }
        }
        if (points.isEmpty() && !refusals.isEmpty()) {
            throw INVALID.because(refusals.getFirst());
        }
        return new Curve(points, false);
    }
}
