package org.blockplex.workbench.library;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.blockplex.workbench.database.Database;
import org.jdbi.v3.core.Handle;

/**
 * Stores a result in steps between which others may write. Each step first locks the solve and checks the run's claim,
 * so a run that has lost it changes nothing. A payload exists once its first chunk does, and that one goes in last,
 * with the solve's end.
 */
final class ResultParts {
    private static final String OF_RESULT = "c.kind = '" + Payloads.Kind.RESULT.word() + "'";

    private static final String UNFINISHED = """
            select id from solve s where status not in ('queued', 'running')
            and exists (select 1 from payload_chunk c where c.owner_id = s.id and %1$s and c.ordinal > 0)
            and not exists (select 1 from payload_chunk c where c.owner_id = s.id and %1$s and c.ordinal = 0)
            """.formatted(OF_RESULT);

    private final Database database;
    private final Runs.Run run;
    private final Predicate<Handle> claim;
    private final List<Payloads.Chunk> unwritten = new ArrayList<>();

    /** @param claim tells whether the run has the solve, and if so keeps it until the transaction ends */
    ResultParts(Database database, Runs.Run run, Predicate<Handle> claim) {
        this.database = database;
        this.run = run;
        this.claim = claim;
    }

    /** Removes what runs have stored towards a result for solves that then ended without one. */
    static void removeOrphans(Database database) {
        database.read(handle -> handle.select(UNFINISHED).mapTo(String.class).list())
                .forEach(solveId -> removeOrphans(database, solveId));
    }

    /** The solve must have ended without a result. */
    static void removeOrphans(Database database, String solveId) {
        remove(database, solveId, handle -> true);
    }

    /** Replaces an earlier run's parts, and keeps back what {@link #complete} is to write. */
    void write(Payloads.Encoder encoder) {
        remove(database, run.solveId(), claim);
        Payloads.cut(run.problemId(), run.solveId(), Payloads.Kind.RESULT, encoder, chunk -> {
            unwritten.add(chunk);
            if (unwritten.size() > Payloads.CHUNKS_PER_STEP) {
                List<Payloads.Chunk> step = unwritten.subList(1, unwritten.size());
                database.note(handle -> {
                    if (claim.test(handle)) {
                        Payloads.insert(handle, step);
                    }
                });
                step.clear();
            }
        });
    }

    /** For the transaction in which the run ends its solve. A claim never comes back, so no step was left out. */
    void complete(Handle handle) {
        Payloads.insert(handle, unwritten);
    }

    private static void remove(Database database, String solveId, Predicate<Handle> allowed) {
        Payloads.removeInSteps(database, "c.owner_id = ? and " + OF_RESULT, solveId, allowed);
    }
}
