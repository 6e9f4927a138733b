package org.blockplex.web.view;

import java.time.Instant;
import java.util.Locale;
import org.blockplex.solver.Method;
import org.blockplex.web.wording.Numbers;
import org.blockplex.web.wording.Words;
import org.jspecify.annotations.Nullable;

/**
 * A line of a problem's history. The figures are absent until the solve has ended with them.
 *
 * @param gap between the plan and the bound of a search for whole numbers
 * @param fractional how many integer variables its optimum left fractional, if that was counted
 * @param changeCount how many numbers of a variant's model were changed; 0 for the problem's own
 * @param scenario the name that its owner gave to it
 * @param pinned whether it is its problem's base
 */
public record SolveSummary(
        String id,
        Method method,
        Outcome outcome,
        @Nullable Double objective,
        SolveSettings settings,
        @Nullable Integer fractional,
        @Nullable Double gap,
        @Nullable Long pivots,
        @Nullable Double seconds,
        Instant createdAt,
        boolean shared,
        boolean inSharedComparison,
        int changeCount,
        int version,
        @Nullable String scenario,
        boolean pinned,
        @Nullable String madeBy) {
    /** Whether integer marks are ignored. */
    public boolean relaxed() {
        return settings.hasIntegers() && !settings.wholeNumbers();
    }

    /** A plan within a gap is not known to be the best one. */
    public boolean isBest() {
        return outcome == Outcome.OPTIMAL && (!settings.isSearch() || (gap != null && gap == 0));
    }

    /** The outcome, and what it is worth if the model is an integer one. */
    public String label() {
        if (settings.isSearch() && objective != null && !isBest()) {
            String plan = gap == null ? "with a plan" : "plan within " + Numbers.gap(gap);
            return outcome == Outcome.OPTIMAL && gap != null
                    ? "Plan within " + Numbers.gap(gap)
                    : ending() + ", " + plan;
        }
        if (relaxed() && outcome == Outcome.OPTIMAL) {
            return fractional == null
                    ? "Relaxation’s optimum"
                    : fractional == 0
                            ? "Optimal, all integers whole"
                            : "Relaxation’s bound, " + Numbers.count(fractional) + " fractional";
        }
        return relaxed() && outcome == Outcome.UNBOUNDED ? "Relaxation unbounded" : outcome.label();
    }

    /** A mere bound does not get the colour of success. */
    public String mood() {
        boolean isBound = relaxed() && outcome == Outcome.OPTIMAL && (fractional == null || fractional > 0);
        return isBound ? "quiet" : objective != null && outcome != Outcome.OPTIMAL ? "busy" : outcome.mood();
    }

    /** Which model it ran on: "Version 2 · Dry year". The version is left out where the problem has only one. */
    public String subject(boolean withVersion) {
        String variant = scenario != null ? scenario : changeCount > 0 ? Words.variant(changeCount) : "";
        if (!withVersion) {
            return variant.isEmpty() ? "As given" : variant;
        }
        return "Version " + version + (variant.isEmpty() ? "" : " · " + variant);
    }

    /** How the optimum went from an earlier solve to this one. */
    public String changeFrom(SolveSummary earlier) {
        Double before = earlier.objective();
        Double after = objective;
        if (before == null || after == null) {
            String from = earlier.outcome().label().toLowerCase(Locale.ROOT);
            String to = outcome.label().toLowerCase(Locale.ROOT);
            return from.equals(to)
                    ? "The status stayed " + to + "."
                    : "The status went from " + from + " to " + to + ".";
        }
        String from = Numbers.objective(before);
        String to = Numbers.objective(after);
        String subject = isBest() && earlier.isBest() ? "The optimum " : "The objective ";
        return from.equals(to)
                ? subject + "stayed at " + to + "."
                : subject + (after > before ? "rose" : "fell") + " by " + Numbers.value(Math.abs(after - before))
                        + ", from " + from + " to " + to + ".";
    }

    /** Without what a link to the result alone keeps back. */
    SolveSummary shownTo(boolean seesModel) {
        return Disclosure.SCENARIO_NAME.isShown(seesModel)
                ? this
                : new SolveSummary(
                        id,
                        method,
                        outcome,
                        objective,
                        settings,
                        fractional,
                        gap,
                        pivots,
                        seconds,
                        createdAt,
                        shared,
                        inSharedComparison,
                        0,
                        version,
                        null,
                        false,
                        null);
    }

    private String ending() {
        return switch (outcome) {
            case OPTIMAL -> "Solved";
            case CANCELLED -> "Stopped";
            default -> outcome.label();
        };
    }
}
