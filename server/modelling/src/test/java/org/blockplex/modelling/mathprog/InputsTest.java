package org.blockplex.modelling.mathprog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.blockplex.modelling.translation.Input;
import org.blockplex.modelling.translation.InputChange;
import org.blockplex.modelling.translation.InputRefusal;
import org.blockplex.modelling.translation.Translation;
import org.blockplex.solver.Solver;
import org.blockplex.solver.format.FormatException;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.revision.ModelDifference;
import org.junit.jupiter.api.Test;

class InputsTest {
    private static final String MODEL = """
            param weeks integer, >= 1;      # planned ahead
            set CITY;
            param demand {CITY, 1..weeks} >= 0, default 1;
            param price 'euros a tonne' {CITY};
            param open {CITY} binary, default 0;
            param tax;
            param title symbolic, default 'Plan';
            param net {c in CITY} := price[c] * (1 - tax);
            var sell {c in CITY, w in 1..weeks} >= 0, <= demand[c,w];
            maximize income: sum {c in CITY, w in 1..weeks: open[c] > 0} net[c] * sell[c,w];
            s.t. stock {w in 1..weeks}: sum {c in CITY} sell[c,w] <= 6;
            solve;
            printf "%g", income;
            end;
            """;
    private static final List<String> NAMES = List.of(
            "weeks",
            "demand[Riga,1]",
            "demand['New York', 2]",
            "price[Riga]",
            "price[New York]",
            "open[\"New York\"]",
            "tax");
    private static final double[] USUAL = {2, 4, 1, 3, 5, 0, 0.25};

    private static Translation translate(double... given) {
        String data = "set CITY := Riga 'New York'; param weeks := %s; param demand := Riga 1 %s"
                        .formatted(given[0], given[1])
                + (given[2] == 1 ? "" : " 'New York' 2 " + given[2])
                + "; param price := Riga %s 'New York' %s; param open := Riga 1".formatted(given[3], given[4])
                + (given[5] == 0 ? "" : " 'New York' 1")
                + "; param tax := " + given[6] + ";";
        return Models.translate(MODEL, Models.file("test.dat", data));
    }

    @Test
    void aChangedInputGivesTheModelOfTheFileEditedByHand() throws FormatException {
        Translation base = translate(USUAL);
        Random random = new Random(27);
        for (int trial = 0; trial < 40; trial++) {
            double[] drawn = {
                random.nextInt(2, 6),
                random.nextInt(9),
                random.nextInt(9),
                random.nextInt(9),
                random.nextInt(9),
                1,
                random.nextDouble()
            };
            double[] edited = USUAL.clone();
            List<InputChange> changes = new ArrayList<>();
            for (int input = 0; input < edited.length; input++) {
                if (random.nextBoolean()) {
                    edited[input] = drawn[input];
                    changes.add(new InputChange(base.inputs(NAMES.get(input)).getFirst(), drawn[input]));
                }
            }
            Model changed = base.with(changes, Models.LIMITS).model();
            Model byHand = translate(edited).model();
            assertEquals(List.of(), new ModelDifference(byHand, changed, 0, 9).page());
            assertEquals(
                    Solver.solve(byHand).objective().orElseThrow(),
                    Solver.solve(changed).objective().orElseThrow(),
                    1e-9);
        }
    }

    @Test
    void theListHasDataAndDefaultsWithTheirLabels() {
        Translation base = translate(USUAL);
        assertEquals(10, base.inputs().size());
        assertEquals(new Input("weeks", "planned ahead", 2), base.inputs().getFirst());
        assertEquals(
                List.of(
                        new Input("price[Riga]", "euros a tonne", 3),
                        new Input("price['New York']", "euros a tonne", 5)),
                base.inputs("price[*]"));
        assertEquals(
                List.of(1.0, 1.0),
                base.inputs("demand[*,2]").stream().map(Input::value).toList());
    }

    @Test
    void aPatternReachesDefaultsThatAreTooManyToList() {
        Translation base = Models.translate(
                "param p {1..3000} default 2; var x >= 0; maximize z: x; s.t. c: x <= sum {i in 1..3000} p[i];");
        assertEquals(List.of(), base.inputs());
        assertEquals(3000, base.inputs("p[*]").size());
    }

    @Test
    void whatIsNoInputOrOutOfRangeIsRefusedWithItsReason() {
        Translation base = translate(USUAL);
        Map.of(
                        "net[Riga]", "net is computed on line 8",
                        "net[*]", "net is computed",
                        "title", "symbolic",
                        "sell[Riga,1]", "no parameter",
                        "price", "takes 1 subscript",
                        "price[Rig]", "Did you mean “price[Riga]”?",
                        "demand[Riga,3]", "has no input",
                        "rent*", "has no input")
                .forEach((name, reason) -> Models.assertContains(
                        reason,
                        assertThrows(InputRefusal.class, () -> base.inputs(name))
                                .getMessage()));
        Map.of("weeks", "weeks = -1.5 is not", "demand[Riga,2]", "demand[Riga,2] = -1.5 is not >= 0")
                .forEach((name, reason) -> {
                    List<InputChange> change =
                            List.of(new InputChange(base.inputs(name).getFirst(), -1.5));
                    Models.assertContains(
                            reason,
                            assertThrows(FormatException.class, () -> base.with(change, Models.LIMITS))
                                    .getMessage());
                });
    }

    @Test
    void aReportListsTheChangesAndPrintsTheScenariosObjective() throws FormatException {
        Translation base = translate(USUAL);
        Translation untaxed =
                base.with(List.of(new InputChange(base.inputs("tax").getFirst(), 0)), Models.LIMITS);
        Model solved = untaxed.model().toBuilder().cost(0, 10).build();
        String printed = untaxed.report(solved, Solver.solve(solved), () -> {}).printed();
        Models.assertContains("tax: from 0.25 to 0", printed);
        Models.assertContains("Objective coefficient of sell[Riga,1]: from 3 to 10", printed);
        assertTrue(printed.endsWith("\n43"), printed);
    }

    @Test
    void aScriptsOwnValueGivesWay() throws FormatException {
        Translation base = Models.translate("param most; var x >= 0, <= most; maximize z: x; let most := 4; solve;");
        Translation changed =
                base.with(List.of(new InputChange(base.inputs("most").getFirst(), 9)), Models.LIMITS);
        assertEquals(9, changed.model().columnUpper(0));
    }
}
