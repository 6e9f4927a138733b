package org.blockplex.workbench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.blockplex.workbench.testing.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProtocolsTest extends InFolder {
    private List<String> answer(String file, String model, String command) throws IOException {
        Files.writeString(folder.resolve(file), model);
        run(0, command);
        return Files.readAllLines(folder.resolve("m.sol"));
    }

    private List<String> asCbc(String model, String options) throws IOException {
        return answer("m.lp", model, "~/m.lp " + options + " -solu ~/m.sol");
    }

    @Test
    void cbcsFileListsRowsAndThenColumnsWithTheirPrices() throws IOException {
        assertEquals(
                List.of("Optimal - objective value 7.5", "0 fuel 5 1.5", "0 big 2.5 0", "1 small 0 -1"),
                asCbc(Models.LORRIES, "-initialSolve -printingOptions all"));
        assertEquals(
                List.of("Optimal - objective value 6", "0 big 2 3", "1 small 0 2"), asCbc(Models.LORRIES, "-solve"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            max: x; c: x <= 4;                       | -max -solve       | Optimal - objective value 4
            min: x; c: x <= 4;                       | -max -solve       | Optimal - objective value 4
            max: 1e-9 x; c: x <= 4;                  | -solve            | Optimal - objective value 0.000000004
            max: x; c: x + y <= -1;                  | -solve            | Infeasible - objective value 0
            max: x; c: 2 x + 2 y = 1; int x, y;      | -solve            | Integer infeasible - objective value 0
            max: x; c: x - y <= 1;                   | -solve            | Unbounded - objective value 0
            max: x; c: x + y <= 4; d: x - y <= 1;    | -sec 0 -solve     | Stopped on iterations (no integer solution - continuous used) - objective value 0
            """)
    void cbcsFirstLineSaysHowTheSolveEnded(String model, String options, String heading) throws IOException {
        assertEquals(heading, asCbc(model, options).getFirst());
    }

    @Test
    void aPlanThatALimitCutsShortIsNotCalledOptimal() throws IOException {
        assertTrue(asCbc(Models.marketSplit(), "-maxNodes 10 -solve")
                .getFirst()
                .startsWith("Stopped on iterations - objective"));
    }

    @Test
    void unknownOptionsAndUselessStartsGetALineInTheLog() throws IOException {
        Files.writeString(folder.resolve("empty"), "");

        String log = run(0, "-presolve on -cutoff -5 -import ~/farm.lp -mipstart ~/empty -stat=1 -solve")
                .out();

        assertEquals(
                List.of("Ignored     -presolve on", "Ignored     -cutoff -5"),
                log.lines().filter(line -> line.startsWith("Ignored")).toList());
        assertTrue(log.contains("The start is not used") && log.endsWith("Optimal - objective value 27\n"), log);
    }

    @Test
    void aRefusalLeavesNoEarlierAnswerBehind() throws IOException {
        asCbc(Models.LORRIES, "-solve");

        assertTrue(run(2, "~/bad.mps -solve -solu ~/m.sol").err().contains("missing"));
        assertFalse(Files.exists(folder.resolve("m.sol")));
        assertTrue(run(2, "~/farm.lp -sec soon -solve").err().contains("-sec is “soon”"));
        assertTrue(run(2, "~/farm.lp -solve -solu ~/farm.lp").err().contains("being read"));
    }

    @Test
    void pyomosProbesAreAnswered() {
        assertTrue(run(0, "-stop").out().matches("\\D*2\\.10\\.\\d+\\D[\\s\\S]*"));
        assertTrue(run(0, "dummy -AMPL -stop").out().contains("Blockplex"));
        assertTrue(run(0, "-v").out().startsWith("Blockplex 0."));
    }

    @Test
    void amplsFileHasDualsValuesTheCodeAndABasisThatStartsTheNextSolve() throws IOException {
        assertEquals(
                "Options 3 1 1 0 1 1 2 2 0 2 0 objno 0 0",
                String.join(" ", answer("m.nl", Models.LORRIES_NL, "~/m -AMPL")).replaceFirst(".*objective 16  ", ""));

        environment.put("blockplex_options", "outlev wantsol=1 relax 1 gap = 0.5");
        assertEquals(
                "1.5 2.5 0 objno 0 0 suffix 0 2 8 0 0 sstatus 0 1 1 3 suffix 1 1 8 0 0 sstatus 0 4 suffix 4 2 3 0 0 rc 0 0 1 -1",
                String.join(
                        " ", answer("m.nl", Models.LORRIES_NL, "~/m.nl -AMPL").subList(11, 26)));

        Files.writeString(folder.resolve("m.nl"), Models.LORRIES_NL + "S0 2 sstatus\n0 1\n1 3\nS1 1 sstatus\n0 4\n");
        assertTrue(run(0, "~/m.nl -AMPL").out().contains("(0 pivots"));
        assertEquals(
                "objno 0 400",
                answer("m.nl", Models.LORRIES_NL, "~/m.nl -AMPL relax=0 timelimit=0")
                        .getLast());
    }
}
