package org.blockplex.workbench.library;

import static org.blockplex.workbench.refusal.Refusal.Kind.NOT_FOUND;
import static org.blockplex.workbench.testing.LibraryFixture.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.blockplex.workbench.testing.LibraryFixture;
import org.blockplex.workbench.testing.Models;
import org.junit.jupiter.api.Test;

class BinTest extends LibraryFixture {
    /** Takes several steps even when deflated. */
    private static final byte[] BULKY = (new Random(1)
                            .longs(300_000)
                            .mapToObj(noise -> "\\ " + noise + "\n")
                            .collect(Collectors.joining())
                    + Models.FARM)
            .getBytes(StandardCharsets.UTF_8);

    @Test
    void emptyingTheBinSparesTheLibrary() {
        Problem kept = addFarm();
        int chunks = rowsIn("payload_chunk");
        Problem deleted = library.intake().add(Source.of("bulky.lp", BULKY), null, "", "");
        finish(queue.submit(deleted.id(), AUTO));
        library.problems().delete(deleted.id());
        assertEquals(
                List.of("bulky"),
                library.bin().list(Scope.ALL).stream().map(Bin.Item::name).toList());

        library.bin().purgeDeleted(kept.id());
        library.bin().empty(Scope.ALL);

        assertEquals(List.of(), library.bin().list(Scope.ALL));
        assertEquals(List.of(1, 0, chunks), List.of(rowsIn("problem"), rowsIn("solve"), rowsIn("payload_chunk")));
        assertRefused(NOT_FOUND, "no such problem", () -> library.problems().restore(deleted.id()));
        assertRefused(NOT_FOUND, "no such problem", () -> library.bin().purge(deleted.id()));
    }

    @Test
    void aRestoredProblemIsNeverDue() {
        Problem farm = addFarm();
        library.problems().delete(farm.id());
        library.problems().restore(farm.id());

        assertEquals(0, library.bin().purgeDue(farm.createdAt().plus(Duration.ofDays(365))));
    }

    @Test
    void aSolveIsCancelledInTheMidstOfStoringAnUpload() throws IOException {
        Solve waiting = queue.submit(addFarm().id(), AUTO);
        Problem stored = library.intake()
                .add(
                        interruptedWhileStored(() -> {
                            Solve cancelled = CompletableFuture.supplyAsync(
                                            () -> library.solves().cancel(waiting.id()))
                                    .orTimeout(30, TimeUnit.SECONDS)
                                    .join();
                            assertEquals(SolveStatus.CANCELLED, cancelled.status());
                            assertEquals(
                                    1,
                                    library.problems()
                                            .list(new ProblemQuery("", ProblemQuery.Sort.NEWEST, 0, 10), Scope.ALL)
                                            .total());
                            assertEquals(List.of(), library.bin().list(Scope.ALL));
                        }),
                        null,
                        "",
                        "");

        assertEquals(SolveStatus.CANCELLED, library.solves().get(waiting.id()).status());
        try (InputStream original = library.problems().original(stored)) {
            assertArrayEquals(BULKY, original.readAllBytes());
        }
    }

    @Test
    void anUploadThatFailsHalfStoredLeavesNothing() {
        Source failing = interruptedWhileStored(() -> {
            assertTrue(rowsIn("payload_chunk") > 0);
            throw new UncheckedIOException(new IOException("The disk is gone."));
        });

        assertThrows(UncheckedIOException.class, () -> library.intake().add(failing, null, "", ""));
        assertEquals(0, rowsIn("problem") + rowsIn("payload_chunk"));
    }

    /** Runs the event at the end of the file, when it is read to be stored. */
    private Source interruptedWhileStored(Runnable event) {
        return new Source(
                "bulky.lp",
                BULKY.length,
                () -> new SequenceInputStream(
                        new ByteArrayInputStream(BULKY),
                        new Trigger(rowsIn("problem where incomplete") == 0 ? () -> {} : event)));
    }

    private static final class Trigger extends InputStream {
        private final Runnable event;

        Trigger(Runnable event) {
            this.event = event;
        }

        @Override
        public int read() {
            event.run();
            return -1;
        }

        @Override
        public int read(byte[] bytes, int offset, int length) {
            return read();
        }
    }
}
