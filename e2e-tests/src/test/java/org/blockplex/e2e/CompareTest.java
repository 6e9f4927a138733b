package org.blockplex.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.microsoft.playwright.Locator;
import java.util.Collections;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("one-page")
class CompareTest extends BrowserTest {
    @Test
    void oneClickRunsEveryMethodAndMeasuresThePapersClaim() {
        owner.upload("compared.lp", Models.farms(60));
        owner.button("Compare all five").click();
        Locator figures = owner.at(".card", "Side by side").first();
        assertThat(figures.locator(".badge"))
                .hasText(new String[] {"Optimal", "Optimal", "Optimal", "Optimal", "Optimal"});
        assertThat(figures.locator("thead a")).hasText(new String[] {"paper", "auto", "barrier", "sparse", "full"});
        assertEquals(
                Collections.nCopies(5, Models.farmsOptimum(60)),
                figures.locator(".digits").allTextContents());
        assertThat(owner.at("#claim")).containsText("times fewer than the full inverse");
        assertThat(owner.at("#claim li", "full").first()).containsText("3,721");
        assertThat(owner.at(".card", "Objective by pivot").locator("canvas")).isVisible();
        owner.assertAccessible();

        page.getByLabel("Compare this full solve").uncheck();
        page.getByLabel("Compare this auto solve").uncheck();
        owner.button("Compare the runs").click();
        assertThat(figures.locator("thead a")).hasCount(3);
    }

    @Test
    void aComparisonThatTakesTooLongCanBeCancelled() {
        owner.upload("endless.lp", Models.slow());
        owner.button("Compare all five").click();
        owner.button("Cancel the rest").press("Enter");
        assertThat(owner.at(".history .badge", "Cancelled")).hasCount(5);
        assertThat(owner.button("Cancel the rest")).hasCount(0);
    }
}
