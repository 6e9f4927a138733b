package org.blockplex.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("one-page")
class StepsTest extends BrowserTest {
    @Test
    void theMethodPageLeadsToAReplayOfAllThreeCases() {
        page.navigate("/method");
        assertThat(owner.at("#picture .narration h2")).containsText("Case 3");
        owner.assertAccessible();
        owner.follow(owner.button("Step through an example"));
        assertThat(owner.at(".step-bar strong")).hasText("Start");
        assertThat(owner.at("mark")).hasCount(0);
        assertThat(owner.at(".card", "What is never stored")).containsText("64 numbers");

        page.keyboard().press("ArrowRight");
        assertThat(owner.at(".step-bar strong")).containsText("Step 1 of");
        assertThat(owner.at(".narration")).containsText(Pattern.compile("enters.*leaves"));
        for (String update : List.of("1", "2", "3")) {
            owner.at(".timeline a", update).first().click();
            assertThat(owner.at(".narration h2")).containsText("Case " + update);
            assertThat(owner.at(".factors mark").first()).isVisible();
        }
        owner.link("Last").click();
        assertThat(owner.at(".narration")).containsText("this basis is optimal");
        owner.assertAccessible();
        page.keyboard().press("ArrowLeft");
        assertThat(owner.at(".narration")).not().containsText("this basis is optimal");
    }

    @Test
    void sixtyRowsCanBeReplayedAndFarMoreAreTurnedDown() {
        owner.upload("sixty.lp", Models.farms(60));
        owner.follow(owner.link("Step through"));
        owner.link("Last").click();
        assertThat(owner.at(".narration .ledger")).containsText(Models.farmsOptimum(60));

        assertThat(owner.at(".sketch .changed[d^=M]").last()).isVisible();

        owner.upload("large.lp", Models.farms(200));
        assertThat(owner.link("Step through")).hasCount(0);
        page.navigate(page.url() + "/steps");
        assertThat(owner.at("main")).containsText("This one has 201 rows");
    }
}
