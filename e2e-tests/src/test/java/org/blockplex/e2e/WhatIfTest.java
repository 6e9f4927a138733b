package org.blockplex.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Inputs, studies, the history and forms, as a planner uses them on an integer model. */
class WhatIfTest extends BrowserTest {
    private static final String MODEL = """
            set KIND;
            param earns {KIND};     # euros a trip
            param burns {KIND};
            param fuel >= 0;        # litres in the tank
            param trips;            # promised
            var use {KIND} integer >= 0;
            maximize income: sum {k in KIND} earns[k] * use[k];
            s.t. tank: sum {k in KIND} burns[k] * use[k] <= fuel;
            s.t. promise: sum {k in KIND} use[k] >= trips;
            data;
            param : KIND : earns burns := lorry 50 40  van 20 20;
            param fuel := 100;
            param trips := 2;
            end;
            """;

    private String result;

    @BeforeEach
    void solve() {
        owner.upload("fleet.mod", MODEL);
        owner.solve("auto", "Optimal");
        result = page.url();
    }

    @Test
    void inputsAreChangedAcrossSearchesPlottedAndRanked() {
        owner.follow(owner.at(".ways a", "Change inputs"));
        page.getByLabel("New value of fuel").fill("-5");
        page.getByLabel("Search names and labels").fill("euros");
        assertThat(owner.at("#inputs-list tbody th")).containsText(new String[] {"fuel", "earns[lorry]", "earns[van]"});
        assertThat(owner.at("#inputs-list tbody tr")).hasCount(3);
        page.getByLabel("New value of earns[van]").fill("+50%");
        owner.follow(owner.button("Solve the scenario"));
        owner.expectStatus(400);
        assertThat(owner.at("main > .refusal")).containsText("fuel = -5 is not >= 0");
        assertThat(page.getByLabel("New value of earns[van]")).hasValue("+50%");
        owner.assertAccessible();

        page.getByLabel("New value of fuel").fill("120");
        owner.button("Solve the scenario").dblclick();
        owner.awaitVerdict("Optimal");
        assertThat(owner.at("#variant .finding")).containsText("from 120 to 180");
        assertThat(owner.at("#variant-inputs tbody tr")).hasCount(2);

        page.navigate(result + "?vary=input&of=fuel");
        assertThat(owner.at("#whatif-curve tbody tr")).hasCount(21);
        page.navigate(result + "/inputs");
        owner.follow(owner.button("Rank the inputs"));
        assertThat(owner.at(".study-progress .badge")).hasText("12 cases");
        assertThat(owner.at(".tornado .name").last()).hasText("trips");
        owner.assertAccessible();
    }

    @Test
    void aSweepFillsItsHeatMapSortsOpensAndCompares() throws Exception {
        owner.follow(owner.at(".ways a", "Run a study"));
        owner.assertAccessible();
        owner.at("summary", "A second number").click();
        fillLines(owner.at("#sweep"), Map.of("name", "trips fuel", "from", "1 40", "to", "5 120", "count", "3 5"));
        owner.at("#sweep [name=watch]").first().fill("use*");
        owner.follow(owner.button("Run the sweep"));
        assertThat(owner.at(".study-progress .badge")).hasText("15 cases");
        assertThat(owner.at(".heat rect.infeasible")).hasCount(4);
        owner.assertAccessible();

        owner.link("Objective").click();
        assertThat(owner.at("#study tbody th").first()).hasText("trips = 1, fuel = 40");
        owner.at("summary", "Share").click();
        owner.follow(owner.button("Make the link"));
        try (Person visitor = new Person(Server.shared())) {
            visitor.page.navigate(page.getByLabel("Share link").inputValue());
            assertThat(visitor.at("#study tbody tr")).hasCount(15);
            assertThat(visitor.at("form[method=post]")).hasCount(0);
        }
        page.getByLabel("Compare trips = 1, fuel = 40").check();
        page.getByLabel("Compare trips = 5, fuel = 120").check();
        owner.button("Compare the two").click();
        page.waitForURL("**/comparisons/**");
        assertThat(owner.at("main")).containsText("from 50 to 130");
    }

    @Test
    void aPastedListIsOneEntryOfAHistoryThatIsPinnedRenamedAndTidied() {
        owner.at("summary", "Manage").click();
        owner.follow(owner.button("Pin as the base"));
        page.navigate(result + "/studies");
        owner.at("#list textarea").fill("Case\tfuel\tearns[*]\nShort\t-20%\t\nBoom\t\t+100%");
        owner.follow(owner.button("Run the list"));
        assertThat(owner.at("#study tbody td:nth-child(2)")).hasText(new String[] {"100", "240"});
        owner.button("Boom").click();
        owner.awaitVerdict("Optimal");
        owner.at("summary", "Manage").click();
        page.getByLabel("Name in the history").fill("Doubled");
        owner.follow(owner.button("Rename"));
        owner.follow(owner.at(".trail a").last());
        assertThat(owner.at(".history tbody tr"))
                .containsText(new String[] {"Base", "+120 on the base", "2 scenarios"});

        owner.follow(owner.at(".history tr", "Doubled").getByRole(AriaRole.LINK));
        owner.at("summary", "Manage").click();
        owner.follow(owner.button("Move to the bin"));
        assertThat(owner.at(".history tbody tr")).hasCount(2);
        page.navigate("/bin");
        owner.follow(owner.at("tr", "Doubled").getByText("Restore"));
        assertThat(owner.at(".history tbody tr")).hasCount(3);
    }

    @Test
    void aColleagueSolvesAFormUntilItIsRevoked() throws Exception {
        owner.follow(owner.at(".ways a", "Hand over a form"));
        fillLines(owner.at("main"), Map.of("name", "fuel", "label", "Litres", "min", "0", "max", "200"));
        owner.at("[name=watch]").first().fill("use[lorry]");
        owner.follow(owner.button("Make the link"));
        owner.assertAccessible();
        try (Person colleague = new Person(Server.shared())) {
            colleague.page.navigate(page.getByLabel("Share link").inputValue());
            colleague.page.getByLabel("Litres").fill("170");
            colleague.follow(colleague.button("Solve"));
            assertThat(colleague.at("#plan tbody td")).hasText(new String[] {"120", "200", "+80", "2", "4", "+2"});
            colleague.assertAccessible();

            owner.follow(owner.button("Revoke"));
            colleague.follow(colleague.button("Solve"));
            colleague.expectStatus(404);
            assertThat(colleague.at("h1")).hasText("This link opens nothing");
        }
    }

    /** Each field has a word for each line. */
    private static void fillLines(Locator form, Map<String, String> fields) {
        fields.forEach((field, words) -> {
            String[] lines = words.split(" ", -1);
            for (int line = 0; line < lines.length; line++) {
                form.locator("[name=" + field + "]").nth(line).fill(lines[line]);
            }
        });
    }
}
