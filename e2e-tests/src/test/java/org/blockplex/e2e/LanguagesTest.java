package org.blockplex.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.junit.jupiter.api.Test;

class LanguagesTest extends BrowserTest {
    private static final String MODEL = """
            set PLANT;
            set GOOD;
            param gain {PLANT, GOOD};
            var make {PLANT, GOOD} >= 0;
            maximize profit: sum {p in PLANT, g in GOOD} gain[p,g] * make[p,g];
            s.t. power: sum {p in PLANT, g in GOOD} make[p,g] <= 10;
            s.t. hours {p in PLANT}: sum {g in GOOD} make[p,g] <= 4;
            s.t. steel {p in PLANT}: make[p,'cars'] <= 3;
            solve;
            printf "We earn %d.\\n", profit;
            end;
            """;

    /** Riga and Oslo fill their hours, for 19 and 15, and Bern makes 2 cars with the power that is left. */
    private static final String DATA = """
            set PLANT := Riga Oslo Bern;
            set GOOD := cars vans;
            param gain: cars vans := Riga 5 4  Oslo 4 3  Bern 2 1;
            """;

    @Test
    void aMathProgModelHasNamedBlocksAReportTablesAndDataToEdit() {
        page.navigate("/");
        owner.at("#drop [type=file]")
                .setInputFiles(new FilePayload[] {Person.file("works.dat", DATA), Person.file("works.mod", MODEL)});
        page.waitForURL("**/problems/*");
        assertThat(owner.at("#block-names tbody th")).hasText(new String[] {"Riga", "Oslo", "Bern"});
        assertThat(owner.at("tr", "In use")).containsText("PLANT");
        owner.solve("auto", "Optimal");
        assertThat(owner.at("#report pre")).hasText("We earn 38.");
        assertThat(owner.at("#tables tr", "Riga").locator("td")).hasText(new String[] {"3", "1"});
        owner.assertAccessible();
        owner.at("#tables-index-0").selectOption("Bern");
        assertThat(owner.at("#tables tbody .number")).hasText(new String[] {"2", "0"});

        owner.follow(owner.at(".trail a").last());
        owner.follow(owner.link("Edit the model"));
        owner.type(1, DATA.replace("Bern 2 1", "Bern 2 ."));
        assertThat(owner.at(".checked")).containsText("gain[Bern,vans]");
        owner.type(1, DATA.replace("Bern 2 1", "Bern 3 1"));
        owner.button("Save and solve").click();
        owner.awaitVerdict("Optimal");
        assertThat(owner.at(".byline")).containsText("Version 2");
        assertThat(owner.at("#report pre")).hasText("We earn 40.");
    }

    @Test
    void aWorkbookIsUploadedSolvedAndGivenBack() throws IOException {
        owner.openExample("An Excel Solver workbook");
        owner.at("summary", "Download").click();
        Path original =
                page.waitForDownload(owner.at(".choices a").first()::click).path();
        page.navigate("/");
        owner.at("#drop [type=file]")
                .setInputFiles(new FilePayload("mine.xlsx", "application/octet-stream", Files.readAllBytes(original)));
        page.waitForURL("**/problems/*");
        owner.solve("auto", "Optimal");
        Download solved = page.waitForDownload(owner.at("#report a", "mine-solved.xlsx")::click);
        try (ZipFile workbook = new ZipFile(solved.path().toFile())) {
            String sheets = new String(
                    workbook.getInputStream(workbook.getEntry("xl/workbook.xml"))
                            .readAllBytes(),
                    StandardCharsets.UTF_8);
            assertTrue(sheets.contains("Answer Report") && sheets.contains("Sensitivity Report"), sheets);
        }
    }
}
