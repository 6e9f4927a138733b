package org.blockplex.workbench.http;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.blockplex.workbench.testing.Client;
import org.blockplex.workbench.testing.Models;
import org.junit.jupiter.api.Test;

class InputsApiTest extends ServerFixture {
    private static final String WEEKS = """
            param weeks integer, >= 1, default 2;
            param price default 3;
            param net := price - 1;
            var sell {1..weeks} >= 0;
            maximize income: sum {w in 1..weeks} net * sell[w];
            s.t. stock {w in 1..weeks}: sell[w] <= w;
            solve;
            printf "%g", income;
            """;

    @Test
    void inputsAreListedSearchedAndPaged() {
        String inputs = "/api/problems/"
                + client.solve(client.solvedPlants()).get("problemId").asText() + "/inputs";
        assertEquals(4, get(inputs).get("total").asInt());
        assertEquals(
                Client.parse(
                        "{\"total\": 2, \"items\": [{\"name\": \"gain[Oslo]\", \"label\": \"\", \"value\": 3.0}]}"),
                get(inputs + "?q=GAIN&offset=1"));
        assertEquals(
                0,
                get("/api/problems/" + client.add(Models.FARM) + "/inputs")
                        .get("total")
                        .asInt());
    }

    @Test
    void aChangedInputMayChangeTheRowsAndChangesAddUp() {
        String base = client.solved(client.add(WEEKS));
        String capped = vary(base, "{'set': 'rhs', 'of': 'stock[2]', 'to': 10}");
        String longer =
                vary(capped, "{'set': 'input', 'of': 'weeks', 'plus': 1}, {'set': 'rhs', 'of': 'stock[3]', 'plus': 2}");
        assertEquals(2 * (1 + 10 + 5), objective(longer), 1e-9);
        assertEquals(3, client.solve(longer).get("rows").size());
        assertMentions("From the stored basis", client.get("/solves/" + longer).text());
        assertEquals(
                Client.parse(
                        "[{'set': 'input', 'of': 'weeks', 'from': 2.0, 'to': 3.0}, {'set': 'row-upper', 'of': 'stock[3]', 'from': 3.0, 'to': 5.0}]"
                                .replace('\'', '"')),
                get("/api/solves/" + longer + "/comparison").get("changes"));

        String dearer = vary(longer, "{'set': 'input', 'of': 'price', 'percent': 100}");
        assertEquals(5 * 16, objective(dearer), 1e-9);
        assertEquals(80, objective(post("/api/solves/" + dearer + "/again", "").field("id")), 1e-9);
        String printed = get("/api/solves/" + dearer + "/report").get("printed").asText();
        assertMentions("weeks: from 2 to 3\n  price: from 3 to 6", printed);
        assertMentions("Upper limit of stock[2]: from 2 to 10", printed);
        assertTrue(printed.endsWith("\n80"), printed);
        for (String page :
                List.of("/solves/" + dearer, "/solves/" + dearer + "/model", "/comparisons/" + base + "/" + dearer)) {
            client.get(page).expect(200);
        }
        assertMentions("no “stock[2]”", refusal(capped, "{'set': 'input', 'of': 'weeks', 'to': 1}"));
    }

    @Test
    void aChangedCostGivesAReportOfTheScenario() {
        String cheap = vary(client.solvedPlants(), "{'set': 'cost', 'of': 'make[Riga]', 'to': 1}");
        assertEquals(14, objective(cheap), 1e-9);
        assertMentions(
                "gain[Riga]: from 5 to 1",
                get("/api/solves/" + cheap + "/report").get("printed").asText());
    }

    @Test
    void whatCannotBeChangedIsRefusedWithItsReason() {
        String base = client.solved(client.add(WEEKS));
        assertMentions("net is computed", refusal(base, "{'set': 'input', 'of': 'net', 'to': 1}"));
        assertMentions("Did you mean “price”?", refusal(base, "{'set': 'input', 'of': 'prise', 'to': 1}"));
        assertMentions("weeks = 0 is not >= 1", refusal(base, "{'set': 'input', 'of': 'weeks', 'to': 0}"));
        assertMentions("finite", refusal(base, "{'set': 'input', 'of': 'price', 'to': null}"));
        assertMentions(
                "Only a MathProg model or a workbook",
                refusal(client.solved(client.add(Models.FARM)), "{'set': 'input', 'of': 'water', 'to': 1}"));
    }

    @Test
    void theCurveOfAnInputIsSolvedPointByPoint() {
        JsonNode curve = get("/api/solves/" + client.solved(client.add(WEEKS))
                + "/curve?vary=input&of=price&from=0&to=10&timeLimit=60");
        assertEquals(21, curve.get("points").size());
        curve.get("points")
                .forEach(point -> assertEquals(
                        3 * Math.max(0, point.get("at").asDouble() - 1),
                        point.get("objective").asDouble(),
                        1e-9));
    }

    private String vary(String solve, String changes) {
        String id = post("/api/solves/" + solve + "/variants", "{'changes': [" + changes + "]}")
                .expect(202)
                .field("id");
        client.awaitEnd(id);
        return id;
    }

    private String refusal(String solve, String changes) {
        return post("/api/solves/" + solve + "/variants", "{'changes': [" + changes + "]}")
                .expect(400)
                .field("error");
    }
}
