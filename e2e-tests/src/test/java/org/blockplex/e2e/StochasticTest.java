package org.blockplex.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.options.FilePayload;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("one-page")
class StochasticTest extends BrowserTest {
    private static final String CORE = """
            NAME stall
            ROWS
             N cost
             L van
             L stock
             L demand
            COLUMNS
             buy cost 1 van 1
             buy stock -1
             sell cost -3 stock 1
             sell demand 1
            RHS
             B van 90
            ENDATA""";
    private static final String TIME = "TIME stall\nPERIODS\n buy van dawn\n sell stock day\nENDATA";

    @Test
    void threeFilesBecomeScenariosAResultAndALink() throws Exception {
        choose("SCENARIOS\n SC rain ROOT 0.5 day\n  B demand 10\n SC sun ROOT 0.5 day\n  B demand 30\n");
        page.waitForURL("**/problems/*");
        assertThat(owner.at("main")).containsText("2 blocks, 1 linking column, 1 linking row");
        assertThat(owner.at("#blocks")).containsText("Scenario rain");
        owner.solve("paper", "Optimal");
        assertThat(owner.at(".section > h2").nth(1)).hasText("Shared decisions");
        owner.follow(owner.button("Work it out"));
        owner.assertAccessible();
        String link = owner.share();
        try (Person colleague = new Person(Server.shared())) {
            colleague.page.navigate(link);
            assertThat(colleague.at("#decisions-shared tbody td").first()).hasText("30");
            assertThat(colleague.at("#decisions-blocks tbody tr").first()).containsText("Scenario sun");
            assertThat(colleague.at("#decisions .facts dd")).hasText(new String[] {"5", "10"});
        }
    }

    @Test
    void tooManyScenariosLeadToASampleThatSaysItIsOne() {
        choose("INDEP\n"
                + IntStream.range(0, 300)
                        .mapToObj(k -> " "
                                + List.of("B demand", "B stock", "sell cost").get(k / 100) + " " + k % 100 + " 0.01\n")
                        .collect(Collectors.joining()));
        assertThat(owner.at("#drop .refusal")).containsText("1,000,000 scenarios");
        owner.expectStatus(422);
        page.getByLabel("Scenarios to draw").fill("25");
        owner.button("Add a sample").click();
        page.waitForURL("**/problems/*");
        owner.solve("auto", "Optimal");
        assertThat(owner.at(".notices").first()).containsText("This is a sample: 25 draws");
    }

    private void choose(String sections) {
        page.navigate("/");
        owner.at("#drop [type=file]").setInputFiles(new FilePayload[] {
            Person.file("stall.cor", CORE),
            Person.file("stall.tim", TIME),
            Person.file("stall.sto", "STOCH stall\n" + sections + "ENDATA")
        });
    }
}
