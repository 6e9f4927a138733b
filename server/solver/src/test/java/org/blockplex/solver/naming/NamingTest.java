package org.blockplex.solver.naming;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamingTest {
    private static Names names(String... names) {
        return new Names(names.length, index -> names[index]);
    }

    @Test
    void aNameThatHoldsAStarIsItselfBeforeItIsAPattern() {
        Names names = names("a*", "ab", "demand_1", "Demand_2");
        assertArrayEquals(new int[] {0}, names.matching("a*"));
        assertArrayEquals(new int[] {2}, names.matching("demand_*"));
        assertArrayEquals(new int[] {2, 3}, names.search("DEM*_?").toArray());
        assertArrayEquals(new int[] {2, 3}, names.search("mand").toArray());
    }

    @Test
    void aSlipIsMendedAndAnotherWordIsNot() {
        Names names = names("wheat_10", "wheat_1", "water", "x");
        assertEquals(Optional.of("wheat_1"), names.nearest("weat_1"));
        assertEquals(Optional.of("water"), names.nearest("WATER"));
        assertEquals(Optional.empty(), names.nearest("labour"));
        assertEquals(Optional.empty(), names.nearest("y"));
    }

    @Test
    void repeatedNamesPairOffInOrder() {
        assertArrayEquals(
                new int[] {1, 0, 2, -1, -1}, names("a", "b", "a", "a", "c").namesakesIn(names("b", "a", "a")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "land_north cap_north land_south cap_south | north;south",
                "r[Riga,1] r[Riga,2] r[Oslo,1] r[Oslo,2] | Riga;Oslo",
                "oven_7 staff_7 oven_3 staff_3 | No. 7;No. 3",
                "oven_1 staff_1 oven_2 staff_2 | ''",
                "R1 R2 R3 R4 | ''",
                "a_x b_x c_x d_x | ''"
            })
    void blocksAreNamedOnlyByWordsThatTellThemApart(String rows, String expected) {
        assertEquals(expected, String.join(";", BlockNames.of(names(rows.split(" ")), new int[] {1, 1, 2, 2}, 2)));
    }

    @Test
    void indicesMayHoldCommasAndQuotes() {
        assertEquals(
                Optional.of(new IndexedName("ship", List.of("Riga", "Port, O'Neil", "3"))),
                IndexedName.parse("ship[Riga,'Port, O''Neil',3]"));
        assertEquals(Optional.empty(), IndexedName.parse("Chairs made (B4)"));
    }

    @Test
    void aFamilyIsNarrowedByItsIndices() {
        Names columns = names("x[a,1]", "x[a,2]", "xy[a]", "x[b,1]", "z");
        assertEquals(List.of("x"), Family.namesIn(columns));
        Family family = Family.of(columns, "x", List.of());
        assertEquals(List.of("Index 1", "Index 2"), family.sets());
        assertEquals(
                List.of(0, 3),
                family.where(List.of("", "1")).members().stream()
                        .map(Family.Member::column)
                        .toList());
    }
}
