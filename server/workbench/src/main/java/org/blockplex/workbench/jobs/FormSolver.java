package org.blockplex.workbench.jobs;

import static org.blockplex.workbench.refusal.Refusal.Kind.BUSY;
import static org.blockplex.workbench.refusal.Refusal.Kind.UNREADABLE;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.blockplex.solver.format.text.Numbers;
import org.blockplex.solver.program.Figures;
import org.blockplex.workbench.library.Adjustment;
import org.blockplex.workbench.library.CaseOutcome;
import org.blockplex.workbench.library.FormDesign;
import org.blockplex.workbench.library.Forms;
import org.blockplex.workbench.library.SolveStatus;
import org.blockplex.workbench.refusal.Refusal;
import org.blockplex.workbench.study.Baseline;
import org.blockplex.workbench.study.StudyParts;

/**
 * Solves for the visitors of forms, on their requests' threads, and stores nothing. All forms together get one core, and
 * each a few places in the line for it, so that a flood on one leaves the library and the other forms usable.
 */
public final class FormSolver {
    public static final int SOLVES_PER_MINUTE = 60;
    public static final Duration TIME_LIMIT = Duration.ofSeconds(10);

    private static final int MOST_WAITING_PER_FORM = 4;
    private static final int MOST_WAITING = 24;
    private static final Duration PATIENCE = TIME_LIMIT.multipliedBy(2);
    private static final Duration MINUTE = Duration.ofMinutes(1);

    /** What a form has asked for in the minute that began with its first request. */
    private static final class Use {
        Instant since = Instant.MIN;
        int begun;
        int waiting;
    }

    private final Forms forms;
    private final StudyParts parts;
    private final MemoryBudget memory;
    private final InstantSource clock;
    private final Map<String, Use> uses = new HashMap<>();
    private final Semaphore core = new Semaphore(1, true);

    public FormSolver(Forms forms, StudyParts parts, MemoryBudget memory, InstantSource clock) {
        this.forms = forms;
        this.parts = parts;
        this.memory = memory;
        this.clock = clock;
    }

    /** A form that has had its share is refused before the database is asked. */
    public Forms.Form open(String token) {
        requireShare(token);
        return forms.open(token);
    }

    /** The outcome has no reason for a refusal, which might quote the model. */
    public CaseOutcome solve(Forms.Form form, List<Double> values) {
        List<Adjustment> adjustments = adjustments(form.design().fields(), values);
        Use use = admit(form.token());
        try {
            if (!core.tryAcquire(PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
                throw busy();
            }
            try {
                CaseOutcome outcome = solve(
                        parts.variants().baseline(parts.solves().get(form.solveId())),
                        adjustments,
                        form.design().watch());
                return new CaseOutcome(outcome.status(), outcome.objective(), outcome.watched(), null);
            } finally {
                core.release();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw busy();
        } finally {
            leave(use);
        }
    }

    private CaseOutcome solve(Baseline baseline, List<Adjustment> adjustments, List<String> watch) {
        long bytes = Math.min(
                memory.solveLimit(),
                baseline.caseBytes()
                        + (baseline.solve().isSearch() ? memory.solveLimit() / (2 * SolveJob.PARTS_OF_MEMORY) : 0));
        try (MemoryBudget.Reservation _ = memory.forRequest(bytes, TIME_LIMIT)) {
            return baseline.solveCase(
                    adjustments,
                    watch,
                    options -> options.withThreads(1).withMemoryLimit(Math.max(1, bytes)),
                    TIME_LIMIT,
                    () -> false);
        } catch (Refusal refusal) {
            if (refusal.kind() != Refusal.Kind.UNREADABLE) {
                throw refusal;
            }
            return CaseOutcome.unsolved(SolveStatus.FAILED, watch.size(), null);
        }
    }

    private static List<Adjustment> adjustments(List<FormDesign.Field> fields, List<Double> values) {
        if (values.size() != fields.size()) {
            throw UNREADABLE.because(
                    "This form takes " + Figures.counted(fields.size(), "value") + ", not " + values.size() + ".");
        }
        List<Adjustment> adjustments = new ArrayList<>();
        for (FormDesign.Field field : fields) {
            double value = values.get(adjustments.size());
            if (!(value >= field.min() && value <= field.max())) {
                throw UNREADABLE.because("“" + field.label() + "” must lie between " + Numbers.text(field.min())
                        + " and " + Numbers.text(field.max()) + ".");
            }
            adjustments.add(new Adjustment(field.number(), Adjustment.Way.TO, value));
        }
        return adjustments;
    }

    private synchronized void requireShare(String token) {
        Use use = uses.get(token);
        if (use != null && use.begun >= SOLVES_PER_MINUTE && !isOver(use)) {
            throw BUSY.because(
                    "This form solves " + SOLVES_PER_MINUTE + " times a minute at most. Wait a little, and try again.");
        } else if (use != null && use.waiting >= MOST_WAITING_PER_FORM) {
            throw busy();
        }
    }

    private synchronized Use admit(String token) {
        uses.values().removeIf(use -> use.waiting == 0 && isOver(use));
        requireShare(token);
        if (uses.values().stream().mapToInt(use -> use.waiting).sum() >= MOST_WAITING) {
            throw busy();
        }
        Use use = uses.computeIfAbsent(token, _ -> new Use());
        if (isOver(use)) {
            use.since = clock.instant();
            use.begun = 0;
        }
        use.begun++;
        use.waiting++;
        return use;
    }

    private synchronized void leave(Use use) {
        use.waiting--;
    }

    private boolean isOver(Use use) {
        return !clock.instant().isBefore(use.since.plus(MINUTE));
    }

    private static Refusal busy() {
        return BUSY.because("Others are using this form just now. Try again in a moment.");
    }
}
