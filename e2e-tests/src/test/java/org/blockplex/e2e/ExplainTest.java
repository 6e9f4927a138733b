package org.blockplex.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("one-page")
class ExplainTest extends BrowserTest {
    /** Wheat fills the north (4) and rice takes the 6 units of water that are left: 27, with water at 2.5. */
    private static final String FARMS = """
            Maximize
             profit: 3 wheat + 2 corn + 5 rice + 2 oats
            Subject To
             water: wheat + 2 corn + 2 rice + oats <= 10
             north: wheat + corn <= 4
             south: rice + oats <= 5
            End
            """;

    @Test
    void anOptimumShowsItsRangesItsEconomicsAndACurve() {
        solveFarms();
        assertThat(owner.at("#solution-table tr", "rice")).containsText("4 to 6");
        assertThat(owner.at("#economics-rows tr", "water")).containsText("south (60%), north (40%)");
        assertThat(owner.at("#economics-blocks tr", "north").locator(".number"))
                .hasText(new String[] {"12", "10", "2"});

        Locator plot = owner.at("#whatif-plot");
        plot.getByLabel("From").fill("-5");
        owner.button("Plot").click();
        assertThat(plot).containsText("exact, with 2 breakpoints. Below 0 the model is infeasible.");
        assertThat(plot.locator("tbody tr").nth(1).locator(".number")).hasText(new String[] {"4", "14", "37", "2.5"});
        assertThat(plot.locator("canvas")).isVisible();
        owner.assertAccessible();
    }

    @Test
    void aVariantIsComparedWithItsParentAndKeptInTheHistory() {
        solveFarms();
        change("watr", "12");
        assertThat(owner.at("#whatif .refusal")).hasText("The model has no row “watr”. Did you mean “water”?");
        assertThat(owner.at("[name=value]").first()).hasValue("12");
        change("water", "14");
        owner.awaitVerdict("Optimal");
        assertThat(owner.at("#variant .lead"))
                .hasText(Pattern.compile("rose by 10, from 27 to 37.*took no pivot.*, so \\d+ w\\w+ saved"));
        assertThat(owner.at("#variant-values tbody .number")).hasText(new String[] {"3", "5", "+2"});
        assertThat(owner.at("#solution .notices")).containsText("The optimum is degenerate");

        owner.follow(owner.link("Open the solve before"));
        assertThat(owner.at("#verdict h2")).hasText("27");
        owner.follow(owner.at(".trail a").last());
        assertThat(owner.at(".history tbody tr")).containsText(new String[] {"Variant with 1 change", "As given"});
    }

    @Test
    void aConflictIsLocatedMarkedAndRelaxed() {
        owner.openExample("A dry summer");
        owner.solve("auto", "Infeasible");
        assertThat(owner.at("#conflict .lead"))
                .hasText("Each block is feasible, but together they need more “water” than there is.");
        assertThat(owner.at("#conflict-members tr", "promise[Brook]"))
                .containsText("5 plant[Brook,rice] + 2 plant[Brook,millet] ≥ 140");
        assertThat(owner.at("[data-order=file]")).hasAttribute("data-marked-rows", "0 2 3 4 5 6 7 8 9");
        owner.assertAccessible();
        owner.follow(owner.button("Solve with these limits"));
        owner.awaitVerdict("Optimal");
        assertThat(owner.at("#variant .lead")).containsText("from infeasible to optimal");
    }

    @Test
    void aRayNamesItsColumnsAndTheirBlock() {
        owner.openExample("A forgotten limit");
        owner.solve("auto", "Unbounded");
        assertThat(owner.at("#ray .lead")).hasText(Pattern.compile("“direct_3”.* in block \\d can move together"));
        assertThat(owner.at("#ray-columns tbody th")).hasText(new String[] {"sell_3", "direct_3"});
    }

    @Test
    void aVisitorGetsExportsButNoWhatIfAndABasisIsAStart() throws Exception {
        solveFarms();
        try (Person colleague = new Person(Server.shared())) {
            colleague.page.navigate(owner.share() + "?vary=rhs&of=water");
            assertThat(colleague.at("#economics")).isVisible();
            assertThat(colleague.at("#whatif")).hasCount(0);
            assertTrue(
                    Files.readString(export(colleague, "The solution as CSV")).contains("\"rice\",column,2,3,"));
            assertTrue(Files.readString(export(colleague, "The values as a .sol file"))
                    .contains("\nrice 3\n"));
            assertTrue(Files.readString(export(colleague, "Everything as JSON")).contains("\"objective\":27"));
            assertTrue(
                    Files.readString(export(colleague, "The statistics as CSV")).contains("\"method\",,paper"));
            try (ZipFile workbook =
                    new ZipFile(export(colleague, "A workbook for Excel").toFile())) {
                assertEquals(
                        5,
                        workbook.stream()
                                .filter(part -> part.getName().startsWith("xl/worksheets/sheet"))
                                .count());
            }
        }
        Path basis = export(owner, "The basis as an MPS basis file");
        owner.follow(owner.at(".trail a").last());
        owner.at("summary", "Start from a basis").click();
        page.getByLabel("An MPS basis file").setInputFiles(basis);
        owner.solve("paper", "Optimal");
        assertThat(owner.at("#verdict .facts div", "Pivots").locator("dd")).hasText("0");
    }

    private void solveFarms() {
        owner.upload("two-farms.lp", FARMS);
        owner.at("[name=pattern]").fill("water");
        owner.follow(owner.button("Split"));
        owner.solve("paper", "Optimal");
    }

    private void change(String row, String rhs) {
        owner.at("#whatif [name=name]").first().fill(row);
        owner.at("#whatif [name=value]").first().fill(rhs);
        owner.follow(owner.button("Solve the scenario"));
    }

    private static Path export(Person person, String title) {
        if (!person.link(title).isVisible()) {
            person.at("summary", "Export").click();
        }
        Download download = person.page.waitForDownload(person.link(title)::click);
        return download.path();
    }
}
