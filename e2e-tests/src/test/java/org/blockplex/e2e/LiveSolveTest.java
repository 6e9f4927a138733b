package org.blockplex.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("one-page")
class LiveSolveTest extends BrowserTest {
    @Test
    void aSolveStreamsItsProgressSurvivesAReloadAndCanBeCancelled() {
        owner.upload("slow.lp", Models.slow());
        owner.start("full");
        Locator pivots = owner.at(".facts > div", "Pivots").locator("dd");
        assertThat(owner.at("[data-live=state]")).containsText("Primal simplex");
        assertThat(pivots).not().hasText(pivots.textContent());
        assertThat(owner.at("[data-live-chart=objective] [data-y]")).hasAttribute("data-y", Pattern.compile("\\d \\d"));
        String running = page.url();
        try {
            owner.upload("waiting.lp", Models.farms(4));
            owner.start("auto");
            assertThat(owner.at("[data-live=state]")).hasText("Next in the queue");
            String waiting = page.url();

            page.navigate(running);
            assertThat(pivots).not().hasText("0");
            owner.assertAccessible();
            owner.button("Cancel").click();
            owner.awaitVerdict("Cancelled");

            page.navigate(waiting);
            owner.awaitVerdict("Optimal");
        } finally {
            // After a failure the other tests still need the one worker.
            page.request().post(running.replace("/solves/", "/api/solves/") + "/cancel");
        }
    }

    @Test
    void theBarrierStreamsItsGapAndCanBeCancelled() {
        owner.upload("interior.lp", Models.slow());
        owner.start("barrier");
        assertThat(owner.at("[data-live-chart=gap] canvas")).isVisible();
        assertThat(owner.at("[data-live=state]")).hasText("Barrier method");
        owner.button("Cancel").click();
        owner.awaitVerdict("Cancelled");
        owner.at("#iterations summary").first().click();
        assertThat(owner.at("#stages")).containsText("The barrier method was stopped");
    }

    @Test
    void aTimeLimitIsNoVerdict() {
        owner.upload("limited.lp", Models.slow());
        page.getByLabel("Time limit in seconds").fill("0.05");
        owner.solve("sparse", "Time limit");
        assertThat(owner.at("#verdict")).containsText("This says nothing about the model");
        assertThat(owner.at("#solution")).hasCount(0);
    }
}
