package org.blockplex.workbench.study;

import static org.blockplex.workbench.refusal.Refusal.Kind.INVALID;

import java.util.List;
import org.blockplex.workbench.library.FormDesign;
import org.blockplex.workbench.library.NamedNumber;
import org.blockplex.workbench.library.Problems;

/** Checks what an analyst asks of a form, and adds the base's figures to it. */
public final class FormDrafts {
    public static final int MOST_FIELDS = 20;

    /** A blank label stands for the number's own name. */
    public record Wanted(NamedNumber number, String label, double min, double max) {}

    private FormDrafts() {}

    /** A blank title stands for one that says nothing of the model. */
    public static FormDesign of(Baseline baseline, String title, List<Wanted> fields, List<String> watch) {
        if (fields.isEmpty() || fields.size() > MOST_FIELDS) {
            throw INVALID.because("A form has 1 to " + MOST_FIELDS + " inputs; this one has " + fields.size() + ".");
        } else if (fields.stream().map(Wanted::number).distinct().count() < fields.size()) {
            throw INVALID.because("The form has the same input twice.");
        }
        List<String> watched = Watch.of(baseline.model(), watch);
        return new FormDesign(
                title.isBlank() ? "What if" : Problems.name(title),
                fields.stream().map(field -> field(baseline, field)).toList(),
                watched,
                baseline.outcome(watched));
    }

    private static FormDesign.Field field(Baseline baseline, Wanted wanted) {
        String title = wanted.number().title();
        if (!(Double.isFinite(wanted.min()) && Double.isFinite(wanted.max()) && wanted.min() <= wanted.max())) {
            throw INVALID.because("“" + title + "” needs a range: a least value, and a greatest that is no smaller.");
        }
        return new FormDesign.Field(
                wanted.number(),
                Problems.name(wanted.label().isBlank() ? title : wanted.label()),
                wanted.min(),
                wanted.max(),
                baseline.valueOf(wanted.number()));
    }
}
