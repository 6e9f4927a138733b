package org.blockplex.workbench.people;

import static org.blockplex.workbench.refusal.Refusal.Kind.FORBIDDEN;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.blockplex.workbench.database.Database;
import org.blockplex.workbench.library.Problems;
import org.blockplex.workbench.library.Scope;
import org.blockplex.workbench.library.Solves;
import org.blockplex.workbench.library.Studies;
import org.blockplex.workbench.refusal.Refusal;

/** The one rule of who may do what. It is a condition in SQL, so that a single problem and every list are decided by the same text. */
public final class Rights {
    /** The kinds of thing that an address can name. */
    public enum Subject {
        PROBLEM("select id from problem where id = ?", Problems::notFound),
        SOLVE("select problem_id from solve where id = ?", Solves::notFound),
        STUDY("select problem_id from study where id = ?", Studies::notFound);

        private final String problemQuery;

        @SuppressWarnings("ImmutableEnumChecker") // a reference to a static method
        private final Supplier<Refusal> notFound;

        Subject(String problemQuery, Supplier<Refusal> notFound) {
            this.problemQuery = problemQuery;
            this.notFound = notFound;
        }
    }

    /** An actor's right to the problem that a subject belongs to. */
    public record Grant(String problemId, Right right) {}

    private final Database database;

    public Rights(Database database) {
        this.database = database;
    }

    /** The problems to which the actor has this right, deleted ones too. */
    public static Scope scope(Actor actor, Right right) {
        return actor.isAdministrator() ? Scope.ALL : asMember(actor, right);
    }

    /** The same without an administrator's powers, for where a problem is chosen by a guess, as by its name. */
    public static Scope asMember(Actor actor, Right right) {
        Scope own = Scope.ownedBy(actor.personId());
        return new Scope(
                switch (right) {
                    case NONE -> own.condition() + " or true";
                    case READ -> own.condition() + " or p.visibility <> 'private'";
                    case EDIT -> own.condition() + " or p.visibility = 'team-edits'";
                    case OWN -> own.condition();
                },
                own.arguments());
    }

    /** What the actor may not see is refused in the same words as what does not exist. */
    public Grant require(Actor actor, Subject subject, String id, Right needed) {
        Grant grant = find(actor, subject, id)
                .filter(found -> found.right().includes(Right.READ))
                .orElseThrow(subject.notFound);
        if (!grant.right().includes(needed)) {
            throw FORBIDDEN.because(
                    needed == Right.OWN
                            ? "Only this problem’s owner or an administrator can do that."
                            : "You can read this problem, but not change or solve it. Ask its owner to let the team edit it.");
        }
        return grant;
    }

    private Optional<Grant> find(Actor actor, Subject subject, String id) {
        List<Object> arguments = new ArrayList<>();
        StringBuilder query = new StringBuilder("select p.id, case");
        for (Right right : List.of(Right.OWN, Right.EDIT, Right.READ)) {
            Scope scope = scope(actor, right);
            query.append(" when ")
                    .append(scope.condition())
                    .append(" then '")
                    .append(right)
                    .append('\'');
            arguments.addAll(scope.arguments());
        }
        arguments.add(id);
        query.append(" else 'NONE' end as held from problem p where p.id = (")
                .append(subject.problemQuery)
                .append(')');
        return database.read(handle -> handle.select(query.toString(), arguments.toArray())
                .map((row, context) -> new Grant(
                        row.getString("id"), Right.valueOf(row.getString("held").strip())))
                .findOne());
    }
}
