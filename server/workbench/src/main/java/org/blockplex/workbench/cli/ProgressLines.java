package org.blockplex.workbench.cli;

import java.util.Locale;
import org.blockplex.solver.BarrierIterate;
import org.blockplex.solver.Phase;
import org.blockplex.solver.Progress;
import org.blockplex.workbench.json.Words;

/** Prints a line of progress about once a second, so that a short solve prints none. */
final class ProgressLines {
    private final Terminal terminal;
    private double lastPrinted;

    ProgressLines(Terminal terminal) {
        this.terminal = terminal;
    }

    void hear(Progress progress) {
        if (progress.phase() != Phase.BARRIER && isDue(progress.seconds())) {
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

    void hear(BarrierIterate iterate) {
        if (isDue(iterate.seconds())) {
            print(
                    Phase.BARRIER,
                    iterate.iteration(),
                    String.format(Locale.ROOT, "steps   objective %.8g  gap %.1e", iterate.objective(), iterate.gap()));
        }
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
