package org.blockplex.workbench.jobs;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import org.blockplex.workbench.library.Bin;
import org.blockplex.workbench.library.Scope;
import org.blockplex.workbench.testing.LibraryFixture;
import org.junit.jupiter.api.Test;

class JanitorTest extends LibraryFixture {
    @Test
    void theBinKeepsAProblemForSevenDaysAndThenNothingOfIt() {
        addFarm();
        String younger = addFarm().id();
        int chunks = rowsIn("payload_chunk");
        String older = addFarm().id();
        finish(queue.submit(older, AUTO));
        deleteEarlier(younger, Duration.ofDays(7).minusHours(1));
        deleteEarlier(older, Duration.ofDays(7).plusMinutes(1));

        new Janitor(database, library.runs(), library.versions(), library.bin(), Duration.ofMinutes(1)).purgeBin();

        assertEquals(
                List.of(younger),
                library.bin().list(Scope.ALL).stream().map(Bin.Item::id).toList());
        assertEquals(List.of(2, 0, chunks), List.of(rowsIn("problem"), rowsIn("solve"), rowsIn("payload_chunk")));
        assertEquals(younger, library.problems().restore(younger).id());
    }

    private void deleteEarlier(String id, Duration ago) {
        library.problems().delete(id);
        Instant due = library.bin().list(Scope.ALL).stream()
                .filter(item -> item.id().equals(id))
                .findFirst()
                .orElseThrow()
                .purgeAfter();
        database.change(handle -> handle.execute(
                "update problem set purge_after = ? where id = ?",
                due.minus(ago).atOffset(ZoneOffset.UTC),
                id));
    }
}
