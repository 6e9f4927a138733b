package org.blockplex.workbench.people;

import static org.blockplex.workbench.refusal.Refusal.Kind.INVALID;

import java.util.List;
import org.blockplex.workbench.library.ProblemEdit;
import org.blockplex.workbench.library.ProblemQuery;
import org.blockplex.workbench.library.Problems;

/** Edits and deletes problems, one or several, in an actor's name. If any of them is refused, none is changed. */
public record ProblemChanges(Problems problems, Rights rights, Activity activity) {
    public void edit(Actor actor, List<String> ids, ProblemEdit edit) {
        List<String> checked = checked(actor, ids, edit.changesAccess() ? Right.OWN : Right.EDIT);
        problems.edit(checked, edit);
        activity.record(actor, checked, deedOf(edit));
    }

    public void delete(Actor actor, List<String> ids) {
        List<String> checked = checked(actor, ids, Right.EDIT);
        problems.delete(checked);
        activity.record(actor, checked, "put it in the bin");
    }

    private List<String> checked(Actor actor, List<String> ids, Right needed) {
        if (ids.isEmpty() || ids.size() > ProblemQuery.MAX_LIMIT) {
            throw INVALID.because(
                    "Choose 1 to " + ProblemQuery.MAX_LIMIT + " problems; " + ids.size() + " were chosen.");
        }
        return ids.stream()
                .distinct()
                .map(id -> rights.require(actor, Rights.Subject.PROBLEM, id, needed)
                        .problemId())
                .toList();
    }

    private static String deedOf(ProblemEdit edit) {
        if (edit.ownerId() != null) {
            return "gave it a new owner";
        }
        return switch (edit.visibility()) {
            case PRIVATE -> "made it private";
            case TEAM_READS -> "let the team read it";
            case TEAM_EDITS -> "let the team edit it";
            case null ->
                edit.name() == null && edit.notes() == null ? "changed its tags" : "changed its name, notes or tags";
        };
    }
}
