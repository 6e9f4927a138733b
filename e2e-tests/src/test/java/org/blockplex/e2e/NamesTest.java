package org.blockplex.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever a file calls its rows and columns, every page shows the same text. */
@Tag("one-page")
class NamesTest extends BrowserTest {
    private static final String MODEL = """
            NAME
            OBJSENSE
             MAX
            ROWS
             N @0
             L @shared
             L @1
             L @2
             L @3
            COLUMNS
             @x @0 3 @shared 1
             @x @1 1
             @y @0 2 @shared 1
             @y @2 1
             @z @0 1 @shared 1
             @z @3 1
            RHS
             rhs @shared 5 @1 2
             rhs @2 2 @3 2
            ENDATA
            """;

    @ParameterizedTest
    @ValueSource(strings = {"Пшеница_ё", "\"'><b>&amp;<svg><script>alert(2)<!--"})
    void namesStayText(String name) throws IOException {
        // Browsers escape a quotation mark in a file's name.
        String title = name.replace("\"", "");
        String model = MODEL.replace("@", name);
        owner.upload(title + ".mps", model);
        assertShows("h1", title);
        owner.awaitMatrix();
        owner.at("canvas").hover(new Locator.HoverOptions().setPosition(120, 60));
        assertShows(".tooltip", "Column " + name + "x");

        owner.at("summary", "Download").click();
        Download original = page.waitForDownload(owner.at(".choices a").first()::click);
        assertEquals(model, Files.readString(original.path()));
        page.keyboard().press("Escape");

        owner.solve("paper", "Optimal");
        assertShows("#verdict", name + "0");
        page.getByLabel("Search names").fill(name + "y");
        assertThat(owner.at("#solution-table tbody th")).hasText(new String[] {name + "y"});
        String link = owner.share();

        owner.follow(owner.link("Step through"));
        owner.link("Next").click();
        assertShows(".narration", name);
        page.navigate(link);
        assertEquals(title + ": optimal, 11 · Blockplex", page.title());
        assertShows("#economics", name + "shared");
    }

    private void assertShows(String selector, String text) {
        assertThat(owner.at(selector)).containsText(text);
        assertThat(owner.at("body b, body script, bdi *")).hasCount(0);
    }
}
