package org.blockplex.workbench.cli.console;

import java.util.Locale;
import org.blockplex.solver.BarrierIterate;
import org.blockplex.solver.Options;
import org.blockplex.solver.Phase;
import org.blockplex.solver.Progress;
import org.blockplex.solver.SearchProgress;
import org.blockplex.workbench.codec.ProgressHistory;
import org.blockplex.workbench.json.Words;

/** Prints a line of progress about once a second, so that a short solve prints none. */
public final class ProgressLines {
    private final Terminal terminal;
    private double lastPrinted;

    public ProgressLines(Terminal terminal) {
        this.terminal = terminal;
    }

    public Options hearing(Options options) {
        return options.withListener(this::hear).withBarrierListener(this::hear).withSearchListener(this::hear);
    }

    /** The latest of what a server tells. */
    public void hear(ProgressHistory history) {
        if (!history.searchPath().isEmpty()) {
            hear(history.searchPath().getLast());
        } else if (!history.samples().isEmpty() && history.samples().getLast().phase() != Phase.BARRIER) {
            hear(history.samples().getLast());
        } else if (!history.barrierPath().isEmpty()) {
            hear(history.barrierPath().getLast());
        }
    }

    private void hear(Progress progress) {
        if (progress.phase() != Phase.BARRIER && progress.phase() != Phase.SEARCH && isDue(progress.seconds())) {
            String iterate = Double.isNaN(progress.infeasibility())
                    ? ""
                    : String.format(
                            Locale.ROOT,
                            "  objective %.8g  infeasibility %.3g",
                            progress.objective(),
                            progress.infeasibility());
            print(progress.phase(), progress.pivots(), "pivots" + iterate);
        }
    }

    private void hear(BarrierIterate iterate) {
        if (isDue(iterate.seconds())) {
            print(
                    Phase.BARRIER,
                    iterate.iteration(),
                    String.format(Locale.ROOT, "steps   objective %.8g  gap %.1e", iterate.objective(), iterate.gap()));
        }
    }

    private void hear(SearchProgress search) {
        if (isDue(search.seconds())) {
            print(
                    Phase.SEARCH,
                    search.nodes(),
                    String.format(
                            Locale.ROOT,
                            "nodes   %,d open  best plan %s  best possible %s",
                            search.openNodes(),
                            known(search.objective()),
                            known(search.bound())));
        }
    }

    private static String known(double figure) {
        return Double.isFinite(figure) ? String.format(Locale.ROOT, "%.8g", figure) : "none";
    }

    private boolean isDue(double seconds) {
        boolean due = seconds >= lastPrinted + 1;
        // An earlier time means that the next repeat has begun.
        lastPrinted = due || seconds < lastPrinted ? seconds : lastPrinted;
        return due;
    }

    private void print(Phase phase, long count, String rest) {
        terminal.warn(String.format(Locale.ROOT, "%6.0f s  %-14s %,11d %s", lastPrinted, Words.of(phase), count, rest));
    }
}
