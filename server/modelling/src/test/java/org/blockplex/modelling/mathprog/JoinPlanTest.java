package org.blockplex.modelling.mathprog;

import static org.blockplex.modelling.mathprog.Models.assertContains;
import static org.blockplex.modelling.mathprog.Models.file;
import static org.blockplex.modelling.mathprog.Models.refusal;
import static org.blockplex.modelling.mathprog.Models.shown;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blockplex.modelling.translation.NamedFile;
import org.blockplex.modelling.translation.TranslationLimits;
import org.blockplex.solver.format.FormatException;
import org.blockplex.solver.format.ReadLimits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Indexes, early filters and hoisting must change the work and nothing else. */
class JoinPlanTest {
    private static final String[] CONJUNCTS = {
        "(i,j) in ARCS",
        "(k,i) in ARCS",
        "(j,j) in ARCS",
        "(i+1,k) in ARCS",
        "k in NEXT[j]",
        "a[i,j] <> 0",
        "a[k,j] > 1",
        "0 > a[i,k]",
        "a[j,k]",
        "a[i,j] < 2",
        "a[k,k] = 1",
        "j = i+1",
        "k = i",
        "j - 1 = k",
        "i < 5",
        "j <> 3",
        "k = 'x'",
        "sum{m in N} a[m,j] > 0",
        "(exists{(k,m) in ARCS} m > i)",
        "(i > 1 and a[i-1,k] <> 0)",
        "card(ARCS) > 0"
    };
    private static final String[] ENTRIES = {
        "i in N, j in N, k in N", "k in M, i in N, j in M", "(i,j) in ARCS, k in N", "j in M, (k,i) in ARCS"
    };

    @Test
    void aPlannedDomainHasTheTuplesOfAScanInTheSameOrder() {
        Random random = new Random(16);
        for (int round = 0; round < 10; round++) {
            StringBuilder planned = new StringBuilder();
            StringBuilder scanned = new StringBuilder();
            for (int query = 0; query < 30; query++) {
                String entries = ENTRIES[random.nextInt(ENTRIES.length)];
                String predicate = random.ints(1 + random.nextInt(3), 0, CONJUNCTS.length)
                        .mapToObj(at -> CONJUNCTS[at])
                        .collect(Collectors.joining(" and "));
                String print = "} '%s%s%s ', i, j, k; printf '|';\n";
                planned.append("printf{" + entries + ": " + predicate + print);
                // The planner does not look into a disjunction.
                scanned.append("printf{" + entries + ": 0 or " + predicate + print);
            }
            String declarations = "set N; set M within N; set ARCS within N cross N; param a{N,N} default 0;"
                    + "set NEXT{i in N} := setof{(i,j) in ARCS} j;";
            NamedFile data = file("random.dat", randomData(random));
            String expected = shown(declarations + scanned, data);
            assertTrue(expected.length() > 300, expected);
            assertEquals(expected, shown(declarations + planned, data), "round " + round + " of seed 16");
        }
    }

    @Test
    void hoistedValuesAreThoseOfTheirIndices() {
        int expected = 0;
        for (int i = 1; i <= 4; i++) {
            for (int j = 1; j <= 5; j++) {
                expected += i * i * (j * (j + 1) / 2) + (j + 1) / 2;
            }
        }
        assertEquals(
                Integer.toString(expected),
                shown("display sum{i in 1..4, j in 1..5} (i^2 * (sum{k in 1..j} k) + card({k in 1..j: k mod 2}));"));
    }

    @Test
    void anEarlyTestDoesNotFailWhereItIsGuarded() {
        assertEquals(
                "2", shown("param p{i in 1..3} := i; display card({i in 1..3, j in 1..i-1: j = 1 and p[i-1] > 0});"));
    }

    @Test
    void aRecursionIsNotFollowedPastItsGuard() {
        // Tested early, f[i-1] would descend from f[0] until the nesting is too deep.
        assertEquals(
                "f[3] = 3",
                shown(
                        "param f{i in -1e6..3} := 1 + sum{a in 1..1, b in 1..i-1: b = 1 and f[i-1] > 0} f[i-1]; display f[3];"));
    }

    @Test
    void anIndexDoesNotHideASubscriptOutOfItsDomain() {
        String model = "set I := 1..9; param a{I,I} default 0; display card({i in I, j in I: a[i-1,j] <> 0});";
        assertContains("a[0,1] is out of the domain", refusal(model).problem());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{i in N, j in N: (i,j) in ARCS}", "{i in N, j in N: j = i+1}", "{i in N, (i,j) in ARCS}",
                "{k in N, (i,j) in ARCS: k = j}", "{i in N, j in N: a[j,i] > 0}", "{i in N, j in N: i = 1 and j > 1}",
                "{i in N: i < max{k in N} k}"
            })
    void workGrowsWithTheResultAndNotWithTheProduct(String set) throws FormatException {
        int size = 5000;
        String data = IntStream.range(1, size)
                .mapToObj(i -> i + " " + (i + 1) + " 1\n")
                .collect(Collectors.joining());
        String model = "set N := 1.." + size + "; set ARCS within N cross N; param a{N,N} default 0; check card(" + set
                + ") = card(N) - 1; data; param : ARCS : a :=" + data + ";";
        AtomicInteger polls = new AtomicInteger();
        TranslationLimits counting =
                new TranslationLimits(ReadLimits.defaults(), Duration.ofMinutes(1), 1 << 26, 0, polls::incrementAndGet);
        MathProg.translate(file("sparse.mod", model), List.of(), counting);
        // A scan of the 25 million pairs would poll 6,000 times.
        assertTrue(polls.get() < 100, polls + " polls");
    }

    private static String randomData(Random random) {
        List<Integer> members = new ArrayList<>(List.of(1, 2, 3, 4, 5, 6, 7, 8));
        Collections.shuffle(members, random);
        StringBuilder arcs = new StringBuilder();
        StringBuilder values = new StringBuilder();
        for (int i : members) {
            for (int j : members) {
                arcs.append(random.nextInt(4) == 0 ? j + " " + i + " " : "");
                values.append(random.nextInt(4) == 0 ? i + " " + j + " " + (random.nextInt(5) - 1) + " " : "");
            }
        }
        Collections.shuffle(members, random);
        return "set N := " + members.toString().replaceAll("[\\[\\]]", "") + "; set M := 7 2 5 1 8; set ARCS := " + arcs
                + "; param a := " + values + ";";
    }
}
