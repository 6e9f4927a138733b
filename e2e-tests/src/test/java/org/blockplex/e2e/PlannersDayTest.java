package org.blockplex.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import org.junit.jupiter.api.Test;

/** Writing a model, mending it, changing it, and sending on what that did. */
class PlannersDayTest extends BrowserTest {
    /** Wheat fills the north (4) and rice takes the 6 units of water that are left: 27. */
    private static final String FARMS = """
            Maximize
             profit: 3 wheat + 2 corn + 5 rice + 2 oats
            Subject To
             water: wheat + 2 corn + 2 rice + oats <= 10
             land_north: wheat + corn <= 4
             land_south: rice + oats <= 5
            End
            """;

    @Test
    void aModelIsTypedMendedVersionedVariedComparedAndShared() throws Exception {
        typeMendAndSolve();
        String firstLink = owner.share();

        owner.follow(owner.at("#plan a", "water"));
        assertThat(owner.at(".algebra li")).containsText("wheat + 2 corn + 2 rice + oats ≤ 10");
        assertThat(owner.at(".algebra .found")).containsText("price 2.5");
        owner.assertAccessible();
        owner.follow(owner.link("Edit the model"));
        owner.type(0, FARMS.replace("<= 10", "<= 12"));
        page.keyboard().press("Control+s");
        assertThat(owner.at(".checked")).containsText("Saved as version 2.");
        page.keyboard().press("Control+Enter");
        owner.awaitVerdict("Optimal");
        assertThat(owner.at("#verdict h2")).hasText("32");

        owner.at("#whatif [name=name]").first().fill("land_*");
        owner.at("#whatif [name=value]").first().fill("-50%");
        page.getByLabel("Name of the scenario").fill("Half the land");
        owner.follow(owner.button("Solve the scenario"));
        owner.awaitVerdict("Optimal");
        assertThat(owner.at(".byline")).containsText("Version 2 · Half the land");

        owner.at("summary", "Compare").click();
        owner.follow(owner.at(".choices a", "Version 1"));
        assertThat(owner.at("#edits tbody th")).hasText(new String[] {"water", "land_north", "land_south"});
        owner.assertAccessible();
        try (Person colleague = new Person(Server.shared())) {
            colleague.page.navigate(owner.share());
            assertThat(colleague.at("#outcome h2")).hasText("The optimum fell by 8.5, from 27 to 18.5.");
            assertThat(colleague.at("#ceased tbody th")).containsText("water");
            assertThat(colleague.at("#began tbody th")).containsText("land_south");
            assertThat(colleague.at("a[href]:not([href^='#'], [href^='/s/']), form"))
                    .hasCount(0);
            colleague.page.navigate(firstLink);
            assertThat(colleague.at("#verdict h2")).hasText("27");
        }
    }

    private void typeMendAndSolve() {
        page.navigate("/");
        owner.follow(owner.link("Write or paste a model"));
        owner.type(0, FARMS.replace("wheat + corn", "wheat corn"));
        assertThat(owner.at(".checked")).containsText("line 5");
        page.reload();
        assertThat(owner.at(".restored")).isVisible();
        assertThat(owner.at(".ace_gutter-cell.ace_error")).containsText("5");
        assertThat(owner.at(".ace_keyword").first()).hasText("Maximize");
        owner.assertAccessible();

        owner.type(0, FARMS);
        assertThat(owner.at(".checked")).hasText("No mistakes: 3 rows, 4 columns, 8 nonzeros.");
        page.keyboard().press("Control+Enter");
        owner.awaitVerdict("Optimal");
        assertThat(owner.at("#verdict h2")).hasText("27");
    }
}
