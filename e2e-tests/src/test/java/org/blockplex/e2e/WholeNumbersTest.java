package org.blockplex.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class WholeNumbersTest extends BrowserTest {
    private void upload(FilePayload workbook) {
        page.navigate("/");
        owner.at("#drop [type=file]").setInputFiles(workbook);
        page.waitForURL("**/problems/*");
    }

    /** The text of the solved workbook's parts whose names match. */
    private static String parts(Download workbook, String pattern) throws IOException {
        StringBuilder text = new StringBuilder();
        try (ZipInputStream zip = new ZipInputStream(workbook.createReadStream())) {
            for (ZipEntry part = zip.getNextEntry(); part != null; part = zip.getNextEntry()) {
                text.append(part.getName().matches(pattern) ? new String(zip.readAllBytes(), UTF_8) : "");
            }
        }
        return text.toString();
    }

    private Download solvedWorkbook() {
        return page.waitForDownload(() -> owner.at("#report a", "-solved.xlsx").click());
    }

    @Test
    void aWorkbookIsWatchedStoppedDownloadedAndShared() throws Exception {
        upload(MarketSplit.workbook("split.xlsx", false));
        assertThat(owner.at("[name=integer][type=checkbox]")).isChecked();
        assertThat(owner.at("[name=gap]")).hasValue("2");
        owner.button("Solve").click();
        page.waitForURL("**/solves/*");
        String stop = page.url() + "/cancel";
        try {
            Locator nodes = owner.at(".facts > div", "Nodes").locator("dd");
            assertThat(owner.at("[data-series=plan]")).hasAttribute("data-y", Pattern.compile("\\d \\d"));
            assertThat(owner.at("[data-live-chart=search] canvas")).isVisible();
            assertThat(nodes).not().hasText(nodes.textContent());
            assertThat(owner.at(".facts > div", "Gap")).containsText("%");
            owner.button("Stop and keep this plan").click();
            assertThat(owner.at("#verdict .badge")).containsText("Stopped, plan within");
        } finally {
            // After a failure this frees the one worker. Else it is a second tab's late click, which the report
            // survives.
            page.request().post(stop);
        }
        String objective = owner.at("#verdict h2").textContent();
        assertThat(owner.at("#integer-cost")).containsText("They cost at most " + objective);
        owner.at("#iterations summary").first().click();
        assertThat(owner.at("#search-parts")).containsText("Heuristics");

        Download solved = solvedWorkbook();
        List<String> cells = Pattern.compile("r=.A\\d+.[^>]*>(?:<f>[^<]*</f>)?<v>([^<]*)")
                .matcher(parts(solved, ".*/sheet1.xml"))
                .results()
                .map(cell -> cell.group(1))
                .toList();
        assertEquals(
                Set.of(0.0, 1.0),
                cells.stream().limit(MarketSplit.SHOPS).map(Double::valueOf).collect(Collectors.toSet()));
        assertEquals(
                Double.parseDouble(objective.replace(",", "")), Double.parseDouble(cells.get(MarketSplit.SHOPS)), 1e-6);
        assertTrue(parts(solved, ".*").contains("kept the best integer solution so far"));

        String link = owner.share();
        try (Person colleague = new Person(Server.shared())) {
            colleague.page.navigate(link);
            assertThat(colleague.at("#verdict h2")).hasText(objective);
            assertThat(colleague.at("#verdict")).containsText("The plan is verified on the model as given");
            colleague.assertAccessible();
        }
    }

    @Test
    void theStoresAreSolvedByBlocksAndALinkToTheResultNamesNoBlock() throws Exception {
        owner.openExample("Three hundred stores");
        owner.start("decompose");
        assertThat(owner.at("#by-blocks")).containsText("300 blocks, tied by 3 rows, and Dantzig-Wolfe ran first");
        assertThat(owner.at("#bounds")).containsText("Blocks’ bound");
        assertThat(owner.at("#rounds canvas")).isVisible();
        assertThat(owner.at("#mixing")).containsText("space[store");
        assertThat(owner.at("#storage-master")).containsText("91,809");
        owner.assertAccessible();

        owner.at("summary", "Share").click();
        owner.follow(owner.button("Make the link"));
        try (Person colleague = new Person(Server.shared())) {
            colleague.page.navigate(page.getByLabel("Share link").last().inputValue());
            assertThat(colleague.at("#mixing")).containsText("mixed several plans");
            assertThat(colleague.at("#by-blocks")).not().containsText("space[");
        }
    }

    @Test
    @Tag("one-page")
    void aWorkbookThatIgnoresItsIntegersGetsNoPlanAndIsToldSo() throws Exception {
        upload(MarketSplit.workbook("a_workbook_whose_long_name_does_not_fit_on_one_line_of_a_phone.xlsx", true));
        assertThat(owner.at("[name=integer][type=checkbox]")).not().isChecked();
        owner.assertAccessible();
        owner.button("Solve").click();

        assertThat(owner.at("#plan")).containsText("which are not a plan");
        assertTrue(parts(solvedWorkbook(), ".*").contains("Result: Not a plan."));
        owner.assertAccessible();
    }
}
