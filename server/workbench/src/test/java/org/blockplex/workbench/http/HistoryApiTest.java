package org.blockplex.workbench.http;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.blockplex.workbench.library.Bin;
import org.blockplex.workbench.library.HistoryBin;
import org.blockplex.workbench.testing.Models;
import org.junit.jupiter.api.Test;

class HistoryApiTest extends ServerFixture {
    private static final String DEARER = "{'changes': [{'set': 'input', 'of': 'gain[Riga]', 'to': 6}]}";

    @Test
    void aDeletedSolveTakesItsLinksAndStudiesAlongAndComesBackWithThem() {
        String base = client.solvedPlants();
        String problem = "/api/problems/" + client.solve(base).get("problemId").asText();
        String child = post("/api/solves/" + base + "/variants", DEARER).field("id");
        String study = client.study(base, "{'scenarios': [" + DEARER + "]}");
        client.awaitStudy(study);
        client.awaitEnd(child);
        List<String> reached = List.of(
                "/api/solves/" + base,
                client.share(base),
                client.link("/api/comparisons/" + base + "/" + child, true),
                study);

        client.send("DELETE", "/api/solves/" + base, "").expect(204);
        reached.forEach(path -> client.get(path).expect(404));
        assertTrue(get(problem).get("lastSolve").isNull());
        assertEquals(base, get("/api/bin").at("/entries/0/id").asText());
        client.get("/shares").expect(200);

        post("/api/solves/" + base + "/restore", "").expect(200);
        reached.forEach(path -> client.get(path).expect(200));
        assertEquals(base, get(problem).at("/lastSolve/id").asText());

        client.send("DELETE", "/api/solves/" + base, "").expect(204);
        new HistoryBin(server.database())
                .purgeDue(Instant.now().plus(Bin.KEEPS_FOR).minusSeconds(60));
        assertEquals(1, get("/api/bin").get("entries").size());
        client.send("DELETE", "/api/bin", "").expect(204);
        post("/api/solves/" + base + "/restore", "").expect(404);
        assertEquals(0, (int) server.database()
                .read(handle -> handle.select("select count(*) from payload_chunk where owner_id = ?", base)
                        .mapTo(int.class)
                        .one()));
        assertEquals(30, objective(child));
        client.get("/solves/" + child).expect(200);
    }

    @Test
    void theBaseStaysInTheCompareMenuAndOnEveryPageOfTheHistory() {
        String problem = client.add(Models.FARM);
        List<String> solves =
                Stream.generate(() -> client.solved(problem)).limit(24).toList();
        edit(solves.get(1), "{'pinned': true}");
        edit(solves.get(0), "{'pinned': true, 'name': 'Spring plan'}");
        edit(solves.get(2), "{'name': 'Dry year'}");
        assertFalse(client.solve(solves.get(1)).get("pinned").asBoolean());

        assertMentions(
                "/comparisons/" + solves.getFirst(),
                client.get("/solves/" + solves.getLast()).text());
        assertEquals(21, listed("/problems/" + problem, solves).size());
        assertEquals(solves.subList(0, 4), listed("/problems/" + problem + "?solves-list=2", solves));
        assertEquals(List.of(solves.get(0), solves.get(2)), listed("/problems/" + problem + "?q=dry", solves));
    }

    private void edit(String solve, String json) {
        client.send("PATCH", "/api/solves/" + solve, json.replace('\'', '"')).expect(200);
    }

    private List<String> listed(String page, List<String> solves) {
        String html = client.get(page).expect(200).text();
        return solves.stream().filter(id -> html.contains("/solves/" + id)).toList();
    }
}
