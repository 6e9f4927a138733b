package org.blockplex.workbench.jobs;

import static org.blockplex.workbench.refusal.Refusal.Kind.BUSY;
import static org.blockplex.workbench.refusal.Refusal.Kind.INVALID;

import java.util.List;
import java.util.Optional;
import org.blockplex.workbench.database.Database;
import org.blockplex.workbench.library.Origin;
import org.blockplex.workbench.library.Runs;
import org.blockplex.workbench.library.Solve;
import org.blockplex.workbench.library.SolveRequest;
import org.blockplex.workbench.library.SolveStatus;
import org.blockplex.workbench.library.Solves;
import org.blockplex.workbench.library.Study;
import org.blockplex.workbench.study.StudyParts;
import org.jdbi.v3.core.Handle;

/** Accepts solves and studies for any worker of the same database. */
public final class SolveQueue {
    static final String TASK = "solve";

    private final Database database;
    private final Solves solves;
    private final StudyParts parts;
    private final Runs runs;
    private final int capacity;
    private final Runnable wakeWorkers;

    /**
     * @param capacity the most solves that may wait; an unfinished study counts as one
     * @param wakeWorkers spares this process's own workers the wait for their next poll
     */
    public SolveQueue(Database database, StudyParts parts, Runs runs, int capacity, Runnable wakeWorkers) {
        this.database = database;
        this.parts = parts;
        solves = parts.solves();
        this.runs = runs;
        this.capacity = capacity;
        this.wakeWorkers = wakeWorkers;
    }

    public Solve submit(String problemId, SolveRequest request) {
        return submit(problemId, request, Origin.COLD);
    }

    /** Queues a variant, or a solve from a given basis. */
    public Solve submit(String problemId, SolveRequest request, Origin origin) {
        return submitAll(problemId, List.of(request), origin).get(0);
    }

    /** The same, unless a solve of the problem has been queued under this key, as by a request whose answer was lost. */
    public synchronized Solve submitOnce(String problemId, SolveRequest request, Origin origin, String key) {
        if (!key.matches("[\\w-]{1,64}")) {
            throw INVALID.because("An Idempotency-Key has 1 to 64 letters, digits, hyphens and underscores.");
        }
        if (database.write(handle -> runs.keyed(handle, problemId, key)).isEmpty()) {
            requirePlaces(1);
        }
        Solve solve = solves.get(database.write(handle -> runs.keyed(handle, problemId, key)
                .orElseGet(() -> {
                    String id = runs.enqueue(handle, problemId, request, origin);
                    runs.setKey(handle, id, key);
                    scheduleInTurn(handle, id);
                    return id;
                })));
        wakeWorkers.run();
        return solve;
    }

    /** Queues all of the solves in this order, or none if they do not all fit. */
    public List<Solve> submitAll(String problemId, List<SolveRequest> requests) {
        return submitAll(problemId, requests, Origin.COLD);
    }

    /** The same, all from one origin. */
    public synchronized List<Solve> submitAll(String problemId, List<SolveRequest> requests, Origin origin) {
        requirePlaces(requests.size());
        List<String> ids = database.write(handle -> {
            List<String> added = requests.stream()
                    .map(request -> runs.enqueue(handle, problemId, request, origin))
                    .toList();
            added.forEach(id -> scheduleInTurn(handle, id));
            return added;
        });
        List<Solve> queued = ids.stream().map(solves::get).toList();
        wakeWorkers.run();
        return queued;
    }

    public synchronized Study submit(Solve base, Study.Draft draft) {
        requirePlaces(1);
        Study study = parts.studies().get(database.write(handle -> {
            String id = parts.studies().add(handle, base, draft);
            StudyJob.schedule(handle, "y.id = ?", id);
            return id;
        }));
        wakeWorkers.run();
        return study;
    }

    /** A case as a full solve, which is queued unless the case has been opened before. */
    public Solve open(Study study, int ordinal) {
        Study.Case opened = parts.cases().get(study, ordinal);
        Solve base = solves.get(study.solveId());
        Study.Scenario scenario = opened.scenario();
        Optional<Solve> known = scenario.adjustments().isEmpty()
                ? Optional.of(base)
                : Optional.ofNullable(opened.solveId())
                        .flatMap(solves::find)
                        .filter(solve -> solve.status() != SolveStatus.CANCELLED);
        return known.orElseGet(() -> {
            SolveRequest usual = base.request().withoutLimits();
            Solve solve = submit(
                    base.problemId(),
                    new SolveRequest(usual.method(), study.design().timeLimit(), null, usual.search()),
                    parts.variants().adjusting(base, scenario.adjustments(), scenario.name()));
            parts.cases().noteOpened(study, opened, solve);
            return solve;
        });
    }

    private static void scheduleInTurn(Handle handle, String solveId) {
        schedule(handle, solveId);
        FairTurns.place(handle, solveId);
    }

    private void requirePlaces(int count) {
        int waiting = solves.count(SolveStatus.QUEUED) + parts.studies().countUnfinished();
        if (waiting + count > capacity) {
            throw BUSY.because("The queue is full: " + waiting + " of at most " + capacity
                    + " solves are waiting. Try again when some have run, or cancel some.");
        }
        database.requireRoom(0);
    }

    /** Makes the queue hold exactly the solves and studies that have not ended, as it must after a restore. */
    public static void rebuild(Handle handle) {
        handle.execute("delete from scheduled_tasks");
        handle.execute(
                "update solve set status = 'queued', run_id = null, attempts = 0, started_at = null where status = 'running'");
        handle.select("select id from solve where status = 'queued'")
                .mapTo(String.class)
                .list()
                .forEach(id -> schedule(handle, id));
        StudyJob.schedule(handle, "true");
    }

    /** Writes db-scheduler's row here and not through its client, so that a solve and its task commit together. */
    static void schedule(Handle handle, String solveId) {
        handle.execute("""
                insert into scheduled_tasks (task_name, task_instance, execution_time, picked, version, priority)
                select ?, id, created_at, false, 1, 0 from solve where id = ?""", TASK, solveId);
    }
}
