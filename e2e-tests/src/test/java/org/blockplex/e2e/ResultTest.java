package org.blockplex.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("one-page")
class ResultTest extends BrowserTest {
    @Test
    void anOptimumComesWithItsStatisticsStorageAndPrices() {
        owner.upload("forty.lp", Models.farms(40));
        owner.solve("paper", "Optimal");
        assertThat(owner.at("#verdict h2")).hasText(Models.farmsOptimum(40));
        assertThat(owner.at("#verdict")).containsText("Verified on the model as given");
        assertThat(owner.at("#plan tbody th").first()).hasText("wheat_40");
        owner.at("#iterations summary").first().click();
        owner.at("#storage summary").first().click();
        assertThat(owner.at("#iterations .card", "Pivots by update case")).containsText("Case 2");
        assertThat(owner.at("#iterations .card", "Where the time went")).containsText("Verifying");

        // 41² entries, against 40 signs, one expansion and a working inverse of one entry.
        assertThat(owner.at("#storage tr", "Full inverse").locator("td").first())
                .hasText("1,681");
        assertThat(owner.at("#storage tr", "The paper’s factors").locator("td").first())
                .hasText("42");
        assertThat(owner.at("#storage .lead")).containsText("40 times fewer than the full inverse. A sparse LU");
        // The last water goes to farm 20, where wheat earns 20 more than grass.
        assertThat(owner.at(".card", "Prices of the linking rows").locator("tbody strong"))
                .hasText("20");
        owner.assertAccessible();
    }

    @Test
    void aBarrierResultTellsItsStagesAndThePapersMethodIsOneClickAway() {
        owner.upload("interior.lp", Models.farms(40));
        owner.solve("barrier", "Optimal");
        assertThat(owner.at("#verdict h2")).hasText(Models.farmsOptimum(40));
        owner.at("#iterations summary").first().click();
        assertThat(owner.at("#stages")).containsText("Crossover reached a basis");
        assertThat(owner.at("#barrier canvas")).isVisible();
        assertThat(owner.at("#storage .lead")).containsText("40 times fewer than the full inverse");
        owner.assertAccessible();

        owner.follow(owner.button("Run the paper’s method alone"));
        owner.awaitVerdict("Optimal");
        owner.at("#iterations summary").first().click();
        assertThat(owner.at("#stages")).containsText("primal pivots");
        assertThat(owner.at("#barrier")).hasCount(0);
    }

    @Test
    void theSolutionIsSearchedSortedFilteredAndPaged() {
        owner.upload("forty.lp", Models.farms(40));
        owner.solve("auto", "Optimal");
        Locator names = owner.at("#solution-table tbody th");
        owner.at("#solution-table-next").click();
        assertThat(owner.at("#solution-table .pager")).containsText("26–50 of 80 columns");
        owner.at("#sort-cost").click();
        assertThat(names.first()).hasText("wheat_40");

        page.getByLabel("Search names").fill("WHEAT_2");
        assertThat(names).hasCount(11);
        assertThat(names.first()).hasText("wheat_29");
        page.getByLabel("Nonzero only").check();
        assertThat(names).hasCount(10);
        owner.at("[name=block]").fill("20");
        assertThat(names).hasText(new String[] {"wheat_20"});
        page.reload();
        assertThat(owner.at("#solution-table tbody td").nth(1)).hasText("5");

        page.getByLabel("Search names").clear();
        owner.at("[name=table][value=rows]").check();
        assertThat(names).hasText(new String[] {"land_20"});
    }

    @Test
    void aChartHasAnEquivalentInText() {
        owner.openExample("Three bakeries");
        owner.solve("full", "Optimal");
        owner.at("#iterations summary").first().click();
        Locator chart = owner.at(".card", "Objective by pivot");
        assertThat(chart.locator("canvas")).isVisible();
        chart.locator("summary").press("Enter");
        assertThat(chart.locator("tbody td").last())
                .hasText(owner.at("#verdict h2").textContent());
    }

    @Test
    void anInfeasibleModelShowsItsProof() {
        owner.openExample("A dry summer");
        owner.solve("auto", "Infeasible");
        assertThat(owner.at("#solution-table tr", "water").locator("td").nth(1))
                .not()
                .hasText("0");
        owner.assertAccessible();
    }

    @Test
    void anUnboundedModelShowsItsRay() {
        owner.openExample("A forgotten limit");
        owner.solve("auto", "Unbounded");
        page.getByLabel("Nonzero only").check();
        assertThat(owner.at("#solution-table tbody th")).hasText(new String[] {"sell_3", "direct_3"});
    }
}
