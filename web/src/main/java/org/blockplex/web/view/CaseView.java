package org.blockplex.web.view;

import java.util.List;

/**
 * The summary of a scenario in a study or a form. A figure that it lacks is NaN.
 *
 * @param isSearch whether it was solved in whole numbers, and so to within a gap
 * @param isRelaxed whether integer marks were ignored
 */
public record CaseView(Outcome outcome, double objective, List<Double> watched, boolean isSearch, boolean isRelaxed) {
    public boolean hasPlan() {
        return !Double.isNaN(objective);
    }

    /** The objective for 0, and else a watched value, counted from 1. */
    public double figure(int number) {
        return number == 0 ? objective : watched.get(number - 1);
    }

    public String label() {
        if (outcome == Outcome.OPTIMAL) {
            return isRelaxed ? "Relaxation’s optimum" : isSearch ? "Plan within the gap" : outcome.label();
        }
        return outcome.label() + (hasPlan() ? ", with a plan" : "");
    }
}
