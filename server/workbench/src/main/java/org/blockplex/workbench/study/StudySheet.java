package org.blockplex.workbench.study;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.blockplex.solver.export.sheet.Sheet;
import org.blockplex.workbench.library.Adjustment;
import org.blockplex.workbench.library.CaseOutcome;
import org.blockplex.workbench.library.Solve;
import org.blockplex.workbench.library.Study;
import org.blockplex.workbench.library.StudyDesign;

/** A study's table as a spreadsheet has it. */
public final class StudySheet {
    private StudySheet() {}

    /** The reasons why cases were refused may quote the model. */
    public static Sheet of(Study study, List<Study.Case> cases, Solve base, boolean withReasons) {
        List<StudyDesign.Axis> axes = study.design().axes();
        List<String> headings = new ArrayList<>(List.of("Scenario", "Changes"));
        axes.forEach(axis ->
                headings.add(axis.number().title() + (axis.way() == Adjustment.Way.PERCENT ? ", % change" : "")));
        headings.addAll(List.of("Status", "Objective"));
        headings.addAll(study.design().watch());
        if (withReasons) {
            headings.add("Reason");
        }
        Sheet sheet = new Sheet("Study", headings, cases.size(), place -> {
            List<Adjustment> adjustments = cases.get(place).scenario().adjustments();
            CaseOutcome outcome = study.outcomeOf(cases.get(place));
            List<Object> line =
                    new ArrayList<>(List.of(cases.get(place).scenario().name(), changes(cases.get(place))));
            adjustments.stream().limit(axes.size()).map(Adjustment::amount).forEach(line::add);
            line.addAll(List.of(outcome.status().word(), outcome.objective()));
            line.addAll(outcome.watched());
            if (withReasons) {
                line.add(requireNonNullElse(outcome.error(), ""));
            }
            return line;
        });
        return base.relaxed()
                ? sheet.withNote("These are LP relaxations: integer variables may be fractional.")
                : sheet;
    }

    public static String changes(Study.Case one) {
        return one.scenario().adjustments().stream().map(Adjustment::text).collect(Collectors.joining(", "));
    }
}
