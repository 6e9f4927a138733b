package org.blockplex.workbench.library;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.blockplex.workbench.refusal.Refusal.Kind.INVALID;
import static org.blockplex.workbench.refusal.Refusal.Kind.NOT_FOUND;
import static org.blockplex.workbench.refusal.Refusal.Kind.UNAVAILABLE;
import static org.blockplex.workbench.refusal.Refusal.Kind.UNREADABLE;
import static org.blockplex.workbench.testing.LibraryFixture.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.blockplex.workbench.Components;
import org.blockplex.workbench.json.Shape;
import org.blockplex.workbench.library.ProblemQuery.Sort;
import org.blockplex.workbench.testing.LibraryFixture;
import org.blockplex.workbench.testing.Models;
import org.junit.jupiter.api.Test;

class ProblemsTest extends LibraryFixture {
    @Test
    void aLargeUploadIsKeptByteForByte() throws IOException {
        String text = Models.plants(3000, 1);
        Problem problem = library.intake().add(Models.source("C:\\plans\\plants.mps", text), null, "", "");
        Components uncached = libraryOn(database);

        assertEquals(List.of("plants", "plants.mps"), List.of(problem.name(), problem.fileName()));
        assertEquals(new Shape(9002, 12_000, 60_000, 2, 0, 3000), problem.shape());
        assertTrue(rowsIn("payload_chunk where kind = 'original'") > 1);
        assertArrayEquals(
                text.getBytes(UTF_8), uncached.problems().original(problem).readAllBytes());
        assertEquals("p2999x3", uncached.problems().model(problem).columnName(11_999));
    }

    @Test
    void aRefusedOrBrokenUploadLeavesNothing() {
        AtomicInteger opened = new AtomicInteger();
        Source vanishing = new Source("farm.lp", 1, () -> {
            if (opened.incrementAndGet() > 1) {
                throw new IOException("gone");
            }
            return new ByteArrayInputStream(Models.FARM.getBytes(UTF_8));
        });
        Source wrongDec = Models.source("farm.dec", Models.FARM_DEC.replace("south", "east"));

        assertRefused(UNREADABLE, "bad.mps, line 4", () -> add("bad.mps", Models.BROKEN, ""));
        assertRefused(
                UNREADABLE,
                "farm.dec, line 6",
                () -> library.intake().add(Models.source("farm.lp", Models.FARM), wrongDec, "", ""));
        assertThrows(UncheckedIOException.class, () -> library.intake().add(vanishing, null, "", ""));
        assertEquals(0, rowsIn("problem") + rowsIn("decomposition") + rowsIn("payload_chunk"));
    }

    @Test
    void aDamagedModelIsReportedAndNotUsed() {
        Problem farm = addFarm();
        database.change(handle -> {
            byte[] content = handle.select("select content from payload_chunk where kind = 'model'")
                    .mapTo(byte[].class)
                    .one();
            content[content.length - 1] ^= 1;
            handle.execute("update payload_chunk set content = ? where kind = 'model'", (Object) content);
        });

        assertRefused(
                UNAVAILABLE,
                "stored model cannot be read",
                () -> libraryOn(database).problems().model(farm));
    }

    @Test
    void searchMatchesEveryWordLiterallyInAnyCase() {
        add("Ферма Север.lp", Models.FARM, "100% of the water");
        add("mill_2.lp", Models.FARM, "it's dry");
        add("mills2.lp", Models.FARM, "nul \0 inside");

        assertEquals(List.of("Ферма Север"), names("сЕВЕР water", Sort.NAME));
        assertEquals(List.of("Ферма Север"), names("%", Sort.NAME));
        assertEquals(List.of("mill_2"), names("mill_", Sort.NAME));
        assertEquals(List.of("mill_2"), names("'", Sort.NAME));
        assertEquals(List.of("mills2"), names("\0", Sort.NAME));
        assertEquals(List.of(), names("mill water", Sort.NAME));
    }

    @Test
    void listsAreSortedAndPaged() {
        Problem middle = add("b.mps", Models.plants(20, 1), "");
        add("C.mps", Models.plants(30, 1), "");
        add("a.mps", Models.plants(10, 1), "");
        queue.submit(middle.id(), AUTO);

        assertEquals(List.of("a", "C", "b"), names("", Sort.NEWEST));
        assertEquals(List.of("b", "C", "a"), names("", Sort.OLDEST));
        assertEquals(List.of("a", "b", "C"), names("", Sort.NAME));
        assertEquals(List.of("C", "b", "a"), names("", Sort.SIZE));
        assertEquals(List.of("C", "b", "a"), names("", Sort.BLOCKS));
        assertEquals(List.of("b", "a", "C"), names("", Sort.LAST_SOLVED));
        ProblemQuery.Page second = library.problems().list(new ProblemQuery("", Sort.NAME, 1, 1), Scope.ALL);
        assertEquals(3, second.total());
        assertEquals(
                List.of(middle.id()), second.items().stream().map(Problem::id).toList());
        assertEquals(SolveStatus.QUEUED, second.items().get(0).lastSolve().status());
    }

    @Test
    void anEditChangesOnlyWhatItNames() {
        String id = add("farm.lp", Models.FARM, "dry year").id();

        assertEquals("dry year", edit(id, " Ranch\n", null).notes());
        assertEquals("Ranch", edit(id, null, "wet year").name());
        assertEquals(List.of("Ranch"), names("ranch wet", Sort.NAME));
        assertRefused(INVALID, "A name needs", () -> edit(id, " ", null));
        assertRefused(INVALID, "Notes can hold", () -> edit(id, null, "x".repeat(Problems.MAX_NOTES_LENGTH + 1)));
    }

    @Test
    void aDeletionHidesEverythingUntilItIsUndoneOrPurged() {
        Problem farm = addFarm();
        Solve solve = queue.submit(farm.id(), AUTO);
        String token = library.shares().create(solve.id(), null).token();

        library.problems().delete(farm.id());
        assertEquals(List.of(), names("", Sort.NAME));
        assertRefused(NOT_FOUND, "no such problem", () -> queue.submit(farm.id(), AUTO));
        assertRefused(NOT_FOUND, "no such solve", () -> library.solves().get(solve.id()));
        assertRefused(NOT_FOUND, "link", () -> library.shares().open(token));
        assertEquals(0, library.bin().purgeDue(Instant.now().plus(Bin.KEEPS_FOR).minusSeconds(60)));

        library.problems().restore(farm.id());
        assertEquals(SolveStatus.CANCELLED, library.shares().open(token).solve().status());

        library.problems().delete(farm.id());
        assertEquals(1, library.bin().purgeDue(Instant.now().plus(Bin.KEEPS_FOR).plusSeconds(1)));
        assertEquals(0, rowsIn("solve") + rowsIn("share") + rowsIn("decomposition") + rowsIn("payload_chunk"));
    }

    @Test
    void aSolveKeepsItsBlocksWhenOthersAreChosen() {
        Problem farm = addFarm();
        Solve before = queue.submit(farm.id(), AUTO);
        Decompositions decompositions = library.decompositions();
        assertEquals(
                SavedDecomposition.Origin.FILE,
                decompositions.get(farm.id(), farm.decompositionId()).origin());

        Problem changed = library.blockChoice().choosePattern(farm.id(), "*th");
        assertEquals(new Shape(3, 4, 8, 2, 0, 1), changed.shape());
        assertArrayEquals(new byte[] {1}, changed.thumbnail());
        assertEquals(
                changed.decompositionId(),
                library.blockChoice().choosePattern(farm.id(), "*th").decompositionId());
        assertEquals(2, library.solves().decomposition(before).blockCount());

        assertEquals(
                farm.shape(),
                library.blockChoice().choose(farm.id(), farm.decompositionId()).shape());
        assertRefused(UNREADABLE, "east", () -> library.blockChoice().choosePattern(farm.id(), "east"));
        assertRefused(
                NOT_FOUND,
                "no such decomposition",
                () -> library.blockChoice().choose(farm.id(), addFarm().decompositionId()));
    }

    private Problem add(String fileName, String text, String notes) {
        return library.intake().add(Models.source(fileName, text), null, "", notes);
    }

    private List<String> names(String search, Sort sort) {
        return library.problems().list(new ProblemQuery(search, sort, 0, 10), Scope.ALL).items().stream()
                .map(Problem::name)
                .toList();
    }

    private Problem edit(String id, String name, String notes) {
        library.problems().edit(List.of(id), ProblemEdit.ofLabels(name, notes, null));
        return library.problems().get(id);
    }
}
