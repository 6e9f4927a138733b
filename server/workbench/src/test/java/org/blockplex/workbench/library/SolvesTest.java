package org.blockplex.workbench.library;

import static org.blockplex.workbench.refusal.Refusal.Kind.BUSY;
import static org.blockplex.workbench.refusal.Refusal.Kind.INVALID;
import static org.blockplex.workbench.refusal.Refusal.Kind.NOT_FOUND;
import static org.blockplex.workbench.testing.LibraryFixture.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.blockplex.solver.BarrierIterate;
import org.blockplex.solver.Phase;
import org.blockplex.solver.Progress;
import org.blockplex.solver.Result;
import org.blockplex.solver.SearchProgress;
import org.blockplex.solver.Solver;
import org.blockplex.workbench.codec.ProgressHistory;
import org.blockplex.workbench.library.Change.Target;
import org.blockplex.workbench.testing.LibraryFixture;
import org.blockplex.workbench.testing.Models;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SolvesTest extends LibraryFixture {
    private Solves solves;
    private String farm;

    @BeforeEach
    void addProblem() {
        solves = library.solves();
        farm = addFarm().id();
    }

    @Test
    void theQueueIsOrderedAndBounded() {
        List<Solve> waiting = queue.submitAll(farm, Collections.nCopies(QUEUE_CAPACITY - 1, AUTO));
        assertEquals(
                List.of(1, 2, 3, 4), waiting.stream().map(solves::queuePosition).toList());
        assertRefused(BUSY, "queue is full", () -> queue.submitAll(farm, List.of(AUTO, AUTO)));
        assertEquals(4, rowsIn("solve"));

        assertEquals(SolveStatus.CANCELLED, solves.cancel(waiting.get(0).id()).status());
        assertEquals(3, solves.queuePosition(waiting.get(3)));
        assertEquals(2, queue.submitAll(farm, List.of(AUTO, AUTO)).size());
    }

    @Test
    void onlyTheRunBegunLastCanWrite() {
        Solve solve = queue.submit(farm, AUTO);
        Runs runs = library.runs();
        Runs.Run presumedDead = runs.begin(solve).orElseThrow();
        Runs.Run current = runs.begin(solve).orElseThrow();
        ProgressHistory samples = new ProgressHistory(
                List.of(new Progress(Phase.PRESOLVE, 3, Double.NaN, 0.5, 9, 0.25)),
                List.of(new BarrierIterate(3, 1.5, 0.25, 1e-9, 0, 0.5)),
                List.of(new SearchProgress(0.5, 7, 3, Double.NaN, 12)));
        Result result = Solver.solve(solves.model(solve));

        runs.report(presumedDead, samples);
        assertEquals(ProgressHistory.NONE, solves.progress(solve.id()));
        runs.report(current, samples);
        assertEquals(samples, solves.progress(solve.id()));

        assertFalse(runs.isWanted(presumedDead));
        assertFalse(runs.finish(presumedDead, solves.model(solve), result));
        assertTrue(runs.finish(current, solves.model(solve), result));
        assertFalse(runs.finish(current, solves.model(solve), result));
        assertEquals(Optional.empty(), runs.begin(solve));
        assertEquals(SolveStatus.OPTIMAL, solves.cancel(solve.id()).status());
        assertEquals(1, rowsIn("payload_chunk where kind = 'result'") + rowsIn("solve_progress"));
    }

    @Test
    void aVariantAddsToItsParentsChangesAndLeavesTheOriginal() {
        Solve original = finish(queue.submit(farm, AUTO));
        Change moreWater = new Change(Target.ROW_UPPER, 0, 12);
        Change lessWheat = new Change(Target.COLUMN_UPPER, 0, 3);
        Change someWheat = new Change(Target.COLUMN_LOWER, 0, 1);

        Solve wetter = finish(queue.submit(farm, AUTO, library.variants().changing(original, List.of(moreWater))));
        Solve capped =
                finish(queue.submit(farm, AUTO, library.variants().changing(wetter, List.of(lessWheat, someWheat))));

        assertEquals(Models.FARM_OPTIMUM + 2 * 2.5, wetter.objective(), 1e-9);
        assertEquals(3 * 3 + 9 * 2.5, capped.objective(), 1e-9);
        assertEquals(wetter.id(), capped.parentId());
        assertEquals(List.of(moreWater, lessWheat, someWheat), solves.changes(capped));
        assertEquals(
                solves.result(wetter).orElseThrow().basis().orElseThrow(),
                solves.start(capped).orElseThrow());
        assertEquals(10, solves.model(original).rowUpper(0));
        assertEquals(original.id(), library.problems().get(farm).lastSolve().id());
    }

    @Test
    void aChangeThatNoModelCanHoldIsRefused() {
        Solve parent = finish(queue.submit(farm, AUTO));

        assertRefused(
                INVALID,
                "does not have",
                () -> library.variants().changing(parent, List.of(new Change(Target.ROW_LOWER, 3, 0))));
        assertRefused(
                INVALID,
                "wheat",
                () -> library.variants().changing(parent, List.of(new Change(Target.COST, 0, Double.NaN))));
    }

    @Test
    void anAnalysisIsKeptByNameAndCanBeReplaced() {
        Solve solve = queue.submit(farm, AUTO);
        library.analyses().save(solve, "conflict", new byte[] {1});
        library.analyses().save(solve, "conflict", new byte[] {2, 3});

        assertArrayEquals(
                new byte[] {2, 3}, library.analyses().find(solve, "conflict").orElseThrow());
        assertEquals(Optional.empty(), library.analyses().find(solve, "ranges"));
    }

    @Test
    void aRevokedLinkNeverComesBack() {
        Solve solve = queue.submit(farm, AUTO);
        Shares shares = library.shares();
        String token = shares.create(solve.id(), null).token();
        assertEquals(token, shares.create(solve.id(), null).token());
        assertEquals(
                List.of(token),
                shares.list(Scope.ALL).stream().map(Share::token).toList());

        shares.revoke(solve.id(), null);
        assertNotEquals(token, shares.create(solve.id(), null).token());
        assertRefused(NOT_FOUND, "revoked", () -> shares.open(token));
    }
}
