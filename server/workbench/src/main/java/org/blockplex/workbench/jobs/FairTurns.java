package org.blockplex.workbench.jobs;

import static java.util.Objects.requireNonNullElse;

import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.blockplex.workbench.library.Author;
import org.jdbi.v3.core.Handle;

/**
 * Lets people take turns in the queue, which workers serve by time. The waiting solves form rounds: everyone's first, everyone's second,
 * and so on. A new solve goes to the end of its round, by being dated just before the first of a later one.
 */
final class FairTurns {
    private record Waiting(String personId, OffsetDateTime time) {}

    private FairTurns() {}

    /** Moves a solve that has just been scheduled. */
    static void place(Handle handle, String solveId) {
        List<Waiting> queue = handle.select("""
                select coalesce(s.made_by, '') as person, t.execution_time from solve s join scheduled_tasks t on t.task_instance = s.id
                where s.status = 'queued' and s.id <> ? order by t.execution_time""", solveId)
                .map((row, context) ->
                        new Waiting(row.getString("person"), row.getObject("execution_time", OffsetDateTime.class)))
                .list();
        String person = requireNonNullElse(Author.id(), "");
        long round = queue.stream()
                .filter(waiting -> waiting.personId.equals(person))
                .count();
        Map<String, Integer> seen = new HashMap<>();
        for (Waiting waiting : queue) {
            boolean isPastOwn = seen.getOrDefault(person, 0) == round;
            if (seen.merge(waiting.personId, 1, Integer::sum) > round + 1 && isPastOwn) {
                handle.execute(
                        "update scheduled_tasks set execution_time = ? where task_instance = ?",
                        waiting.time.minus(1, ChronoUnit.MICROS),
                        solveId);
                return;
            }
        }
    }
}
