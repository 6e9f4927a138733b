package org.blockplex.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.RequestOptions;
import java.net.URI;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What was typed, ticked or pressed is what counts. */
@Tag("one-page")
class OnScreenTest extends BrowserTest {
    @Test
    void aRefusedFormKeepsWhatWasTyped() {
        owner.upload("typed.lp", Models.farms(4));
        owner.at("summary", "Rename").click();
        page.getByLabel("Name", new Page.GetByLabelOptions().setExact(true)).fill(" ");
        owner.at("[name=notes]").fill("A long story");
        owner.follow(owner.button("Save"));
        owner.expectStatus(400);
        assertThat(owner.at(".menu .refusal")).containsText("A name needs");
        assertThat(owner.at("[name=notes]")).hasValue("A long story");
        owner.assertAccessible();

        page.keyboard().press("Escape");
        page.getByLabel("Time limit in seconds").fill("77");
        owner.at("[name=basis]").setInputFiles(Person.file("bad.bas", "nonsense"));
        owner.at("[name=method][value=paper]").check();
        owner.follow(owner.button("Solve"));
        owner.expectStatus(422);
        assertThat(page.getByLabel("Time limit in seconds")).hasValue("77");
        assertThat(owner.at("[name=method][value=paper]")).isChecked();
    }

    @Test
    void aPlusSignAddsAndARefusalNamesItsField() {
        owner.upload("plus.lp", Models.farms(4));
        owner.solve("auto", "Optimal");
        page.getByLabel("Its name").first().fill("water");
        page.getByLabel("New value").first().fill("+5");
        owner.at("summary", "More changes at once").click();
        page.getByLabel("Its name").nth(1).fill("land_1");
        page.getByLabel("New value").nth(1).fill("1,5");
        owner.follow(owner.button("Solve the scenario"));
        assertThat(owner.at("#whatif .refusal")).containsText("Change 2: “1,5” in “New value” is not a number");

        page.getByLabel("New value").nth(1).fill("+-3");
        owner.follow(owner.button("Solve the scenario"));
        owner.awaitVerdict("Optimal");
        String changes = page.request()
                .get("/api" + URI.create(page.url()).getPath() + "/comparison")
                .text();
        assertTrue(
                changes.contains("\"from\":25.0,\"to\":30.0") && changes.contains("\"from\":10.0,\"to\":7.0"), changes);
    }

    @Test
    void allPricesHoldBoundsAndATablesExportHoldsWhatIsShown() {
        owner.upload("prices.mod", """
                var x {1..3} >= 0; var y >= 0, <= 9;
                minimize cost: sum {i in 1..3} i * x[i] - 50 * y;
                s.t. need: sum {i in 1..3} x[i] >= 4;
                end;
                """);
        owner.solve("auto", "Optimal");
        owner.follow(owner.link("All prices"));
        assertThat(owner.at("#plan-prices tbody th")).hasText(new String[] {"y", "need"});
        owner.assertAccessible();

        owner.at("#tables-used").check();
        assertThat(owner.at("#tables tbody tr")).hasCount(1);
        String file = page.request()
                .get(owner.link("Export this table as CSV").getAttribute("href"))
                .text();
        assertEquals(2, file.lines().count(), file);
    }

    @Test
    void everyKeyPressStepsAndBlocksHaveTheirNames() {
        owner.upload("keys.lp", Models.farms(12));
        page.request()
                .put(
                        "/api" + URI.create(page.url()).getPath() + "/blocks/1",
                        RequestOptions.create().setData("{\"name\": \"By the river\"}"));
        owner.follow(owner.link("Step through"));
        assertThat(owner.at(".factors")).containsText("By the river");
        page.evaluate(
                "for (let press = 0; press < 4; press++) document.dispatchEvent(new KeyboardEvent('keydown', {key: 'ArrowRight'}))");
        assertThat(owner.at(".step-bar strong")).containsText("Step 4 of");
    }

    @Test
    void theComparisonKeepsTicksAndOpenTablesAsItRefreshesAndRunsAgainWithinTheTimeLimit() {
        owner.upload("refreshed.lp", Models.farms(30));
        page.getByLabel("Time limit in seconds").fill("77");
        owner.solve("paper", "Optimal");
        owner.at("summary", "Compare").click();
        owner.follow(owner.link("The methods on this model"));
        String comparison = page.url();
        owner.upload("blocker.lp", Models.slow());
        owner.start("full");
        page.waitForURL("**/solves/*");
        String blocker = URI.create(page.url()).getPath();
        try {
            page.navigate(comparison);
            owner.follow(owner.button("Run all five methods"));
            String waiting = page.url().replaceFirst(".*solve=", "");
            assertTrue(page.request().get("/api/solves/" + waiting).text().contains("\"timeLimit\":77"));

            page.navigate(comparison + "&solve=" + waiting);
            page.getByLabel("Compare this auto solve").check();
            owner.at("summary", "Values as a table").first().click();
            page.evaluate("document.getElementById('cancel-rest').dataset.old = ''");
            assertThat(owner.at("[data-old]")).hasCount(0);
            assertThat(page.getByLabel("Compare this auto solve")).isChecked();
            assertThat(owner.at("#comparison details[open]")).hasCount(1);
        } finally {
            page.request().post("/api" + blocker + "/cancel");
        }
    }
}
