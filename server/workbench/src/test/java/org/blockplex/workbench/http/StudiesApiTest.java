package org.blockplex.workbench.http;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.blockplex.workbench.testing.Await;
import org.blockplex.workbench.testing.Models;
import org.junit.jupiter.api.Test;

class StudiesApiTest extends ServerFixture {
    @Test
    void aSweepVariesItsLastAxisFastestAndMarksWhatIsInfeasible() {
        String base = client.solvedPlants();
        String study = client.study(
                base,
                "{'sweep': [{'set': 'input', 'of': 'gain[Riga]', 'values': [1, 5]},"
                        + " {'set': 'rhs', 'of': 'power', 'values': [-1, 2, 6]}], 'watch': ['make[Riga]']}");
        JsonNode rows = client.awaitStudy(study).get("rows");
        assertEquals(List.of("null", "6.0", "14.0", "null", "10.0", "26.0"), column(rows, "/objective"));
        assertEquals(List.of("null", "0.0", "2.0", "null", "2.0", "4.0"), column(rows, "/watched/make[Riga]"));
        assertEquals("infeasible", rows.at("/0/status").asText());
        assertEquals("gain[Riga] = 1, rhs power = 2", rows.at("/1/name").asText());
        assertEquals(
                1,
                get("/api/problems/" + client.solve(base).get("problemId").asText())
                        .get("solves")
                        .size());

        String opened = post(study + "/rows/2/solve", "").expect(202).field("id");
        assertEquals(14, objective(opened));
        assertEquals(opened, post(study + "/rows/2/solve", "").field("id"));
        post(study + "/rows/6/solve", "").expect(404);
    }

    @Test
    void casesOfAnIntegerModelAreWholeAndARefusedOneSaysWhy() {
        String problem = client.add(
                "param fuel >= 0, default 5; var vans integer >= 0; maximize load: 3 * vans; s.t. tank: 2 * vans <= fuel;");
        String base = client.awaitEnd(client.submit(problem, "{\"integer\": true}"))
                .get("id")
                .asText();
        String study = client.study(
                base,
                "{'scenarios': [{'name': '=more', 'changes': [{'set': 'input', 'of': 'fuel', 'plus': 2}]},"
                        + " {'changes': [{'set': 'input', 'of': 'fuel', 'to': -1}]}, {}]}");
        JsonNode rows = client.awaitStudy(study).get("rows");
        assertEquals(List.of("9.0", "null", "6.0"), column(rows, "/objective"));
        assertMentions("fuel = -1 is not >= 0", rows.at("/1/error").asText());
        assertMentions(
                "\"'=more\",\"fuel +2\",optimal,9",
                client.get(study + "/exports/study.csv").text());

        String link = URI.create(post(study + "/shares", "").field("url")).getPath();
        for (String path : List.of(link, link + "/exports/study.csv")) {
            String shown = client.get(path).expect(200).text();
            assertMentions("=more", shown);
            assertFalse(shown.contains("is not") || shown.contains("/solves/"), shown);
        }
        client.send("DELETE", study + "/shares", "").expect(204);
        client.get(link).expect(404);
    }

    @Test
    void theTornadoLowersAndRaisesEachInput() {
        JsonNode rows = client.awaitStudy(client.study(client.solvedPlants(), "{'tornado': 'gain'}"))
                .get("rows");
        assertEquals(
                List.of("gain[Riga] -10%", "gain[Riga] +10%", "gain[Oslo] -10%", "gain[Oslo] +10%"),
                column(rows, "/name"));
        assertEquals(List.of("24.0", "28.0", "25.4", "26.6"), column(rows, "/objective"));
    }

    @Test
    void aStudyThatIsTooLargeOrNamesNothingIsRefusedAtOnce() {
        String studies = "/api/solves/" + client.solvedPlants() + "/studies";
        String axis = "{'set': 'input', 'of': '%s', 'values': "
                + IntStream.range(0, 45).boxed().toList() + "}";
        Map.of(
                        "{'sweep': [" + axis.formatted("gain[Riga]") + "," + axis.formatted("gain[Oslo]") + "]}",
                        "would have 2,025",
                        "{'sweep': [" + axis.formatted("gain[Rome]") + "]}",
                        "no input “gain[Rome]”",
                        "{'sweep': [" + axis.formatted("gain[Riga]") + "], 'watch': ['made']}",
                        "no variable “made”",
                        "{'scenarios': [{'changes': [{'set': 'rhs', 'of': 'powr', 'to': 1}]}]}",
                        "Did you mean “power”?",
                        "{'scenarios': []}",
                        "would have 0",
                        "{}",
                        "needs one of")
                .forEach((body, reason) ->
                        assertMentions(reason, post(studies, body).expect(400).field("error")));
    }

    @Test
    void aLongStudyLetsASolveThroughAndCanBeCancelled() {
        String slow = "param n default 1; var x >= 0; maximize z: x; s.t. c: x <= n + sum {i in 1..3000000} (i mod 2);";
        String study = client.study(
                client.solved(client.add(slow)),
                "{'sweep': [{'set': 'input', 'of': 'n', 'values': "
                        + IntStream.range(0, 2000).boxed().toList() + "}]}");
        Await.until(() -> get(study).get("done").asInt() > 0);
        assertEquals(Models.FARM_OPTIMUM, objective(client.submit(client.add(Models.FARM), "")), 1e-9);

        assertEquals("cancelled", post(study + "/cancel", "").field("status"));
        assertEquals(
                Set.of("optimal", "cancelled"), Set.copyOf(column(get(study).get("rows"), "/status")));
        Await.until(() -> server.database()
                        .read(handle -> handle.select("select count(*) from scheduled_tasks")
                                .mapTo(int.class)
                                .one())
                == 0);
    }

    private static List<String> column(JsonNode rows, String pointer) {
        return rows.valueStream().map(row -> row.requiredAt(pointer).asText()).toList();
    }
}
