package org.blockplex.workbench.people;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.List;
import org.blockplex.workbench.database.Database;
import org.blockplex.workbench.library.Ids;
import org.blockplex.workbench.library.Times;
import org.blockplex.workbench.refusal.Refusal;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Who did what to a problem: the latest few deeds of each. */
public final class Activity {
    private static final Logger LOG = LoggerFactory.getLogger(Activity.class);
    private static final int KEPT = 30;

    /** Its deed reads as in "saved a version". */
    public record Entry(String by, String deed, Instant at) {}

    private final Database database;

    public Activity(Database database) {
        this.database = database;
    }

    /** The deed is done, so its request must not fail for want of a record. Without a login there is nobody to tell apart. */
    public void record(Actor actor, List<String> problemIds, String deed) {
        try {
            if (!actor.equals(Actor.LOCAL_USER)) {
                add(actor, problemIds, deed);
            }
        } catch (Refusal e) {
            LOG.warn("An entry of a problem's activity was lost: {}", e.getMessage());
        }
    }

    /** Passes over a problem that has been purged meanwhile. */
    private void add(Actor actor, List<String> problemIds, String deed) {
        database.note(handle -> problemIds.stream().sorted().forEach(problemId -> {
            if (handle.select("select id from problem where id = ? for update", problemId)
                    .mapTo(String.class)
                    .findOne()
                    .isPresent()) {
                handle.createUpdate(
                                "insert into activity (id, problem_id, person_id, deed, done_at) values (:id, :problem, :person, :deed, :now)")
                        .bind("id", Ids.next())
                        .bind("problem", problemId)
                        .bind("person", actor.personId())
                        .bind("deed", deed)
                        .bind("now", Times.now())
                        .execute();
                handle.execute("""
                        delete from activity where problem_id = ? and done_at < (
                        select done_at from activity where problem_id = ? order by done_at desc limit 1 offset ?)""", problemId, problemId, KEPT - 1);
            }
        }));
    }

    /** Newest first. */
    public List<Entry> of(String problemId) {
        return database.read(handle -> handle.select("""
                select u.name, a.deed, a.done_at from activity a left join person u on u.id = a.person_id
                where a.problem_id = ? order by a.done_at desc""", problemId)
                .map((row, context) -> new Entry(
                        requireNonNullElse(row.getString("name"), Actor.OPERATOR.name()),
                        row.getString("deed"),
                        Times.required(row, "done_at")))
                .list());
    }
}
