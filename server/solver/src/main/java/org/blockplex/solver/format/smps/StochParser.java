package org.blockplex.solver.format.smps;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.blockplex.solver.format.mps.MpsCore;
import org.blockplex.solver.format.smps.Distribution.Outcome;
import org.blockplex.solver.format.smps.Distribution.Scenario;
import org.blockplex.solver.format.text.Examples;
import org.blockplex.solver.format.text.LineReader;
import org.blockplex.solver.format.text.NameTable;
import org.jspecify.annotations.Nullable;

/** Reads a stoch file's discrete INDEP, BLOCKS and SCENARIOS sections. */
final class StochParser {
    private static final Set<String> HEADERS = Set.of("STOCH", "NAME", "INDEP", "BLOCKS", "SCENARIOS", "ENDATA");
    private static final Set<String> BOUND_TYPES = Set.of("LO", "UP", "FX");
    private static final String SUPPORTED = "Blockplex reads INDEP, BLOCKS and SCENARIOS sections that are DISCRETE.";

    final Examples unknownSets = new Examples();

    private final Distribution distribution = new Distribution();
    private final Records records;
    private final MpsCore core;
    private final Periods periods;
    private final Set<String> seenSets = new HashSet<>();
    /** How a value goes with the core's. */
    private String mode = "REPLACE";

    private @Nullable Outcome current;
    private int earliestStage;

    StochParser(LineReader lines, MpsCore core, Periods periods) {
        records = new Records(lines, HEADERS);
        this.core = core;
        this.periods = periods;
    }

    Distribution parse() throws IOException {
        while (records.next()) {
            if (records.isHeader) {
                readHeader();
            } else if (records.section.equals("INDEP")) {
                readIndependent();
            } else if (records.section.equals("BLOCKS") && records.keyword(0).equals("BL") && !isChange()) {
                readBlock();
            } else if (records.section.equals("SCENARIOS") && records.keyword(0).equals("SC") && !isChange()) {
                readScenario();
            } else {
                readChanges();
            }
        }
        return distribution;
    }

    private void readHeader() {
        if (!HEADERS.contains(records.section)) {
            throw records.refuse(0, "is a section that is not supported.", SUPPORTED);
        } else if (records.section.equals("STOCH") || records.section.equals("NAME")) {
            return;
        } else if (records.section.equals("SCENARIOS")
                ? !distribution.factors.isEmpty()
                : !distribution.scenarios.isEmpty()) {
            throw records.refuse(
                    0, "cannot be mixed with the section above.", "Give either SCENARIOS, or INDEP and BLOCKS.");
        }
        distribution.line = distribution.line == 1 ? records.line() : distribution.line;
        current = null;
        mode = "REPLACE";
        for (int field = 1; field < records.fields.size(); field++) {
            switch (records.keyword(field)) {
                case "DISCRETE" -> {}
                case "REPLACE", "ADD", "MULTIPLY" -> mode = records.keyword(field);
                default ->
                    throw records.refuse(
                            field, "is a kind of " + records.section + " section that is not supported.", SUPPORTED);
            }
        }
    }

    /** A column may be named BL or SC. */
    private boolean isChange() {
        return records.fields.size() % 2 == 1
                && records.fields.size() > 1
                && core.draft.columns.find(records.fields.get(0)) != NameTable.ABSENT
                && core.rowOf(records.fields.get(1)) != MpsCore.UNKNOWN;
    }

    private boolean isBound() {
        return records.fields.size() >= 4
                && BOUND_TYPES.contains(records.keyword(0))
                && core.rowOf(records.fields.get(1)) == MpsCore.UNKNOWN;
    }

    private void readIndependent() {
        int valueField = isBound() ? 3 : 2;
        records.requireFields(
                valueField + 2, valueField + 3, "a column, a row, a value, perhaps a period, and a probability");
        Outcome outcome = new Outcome(records.probability(records.fields.size() - 1), new HashMap<>());
        earliestStage = 1;
        put(outcome, valueField);
        distribution
                .factors
                .computeIfAbsent(records.fields.subList(0, valueField), key -> new ArrayList<>())
                .add(outcome);
    }

    /** A block's later outcomes list only how they differ from its first. */
    private void readBlock() {
        records.requireFields(3, 4, "BL, the block's name, its period and a probability");
        List<Outcome> outcomes = distribution.factors.computeIfAbsent(records.fields.get(1), key -> new ArrayList<>());
        current = new Outcome(
                records.probability(records.fields.size() - 1),
                new HashMap<>(outcomes.isEmpty() ? Map.of() : outcomes.get(0).values()));
        outcomes.add(current);
        earliestStage = 1;
    }

    private void readScenario() {
        records.requireFields(5, 5, "SC, the scenario's name, its parent, a probability and a period");
        String name = records.fields.get(1);
        Scenario parent = distribution.scenarios.get(records.fields.get(2));
        if (parent == null && !records.keyword(2).replace("'", "").equals("ROOT")) {
            throw records.refuse(
                    2, "is not a scenario above this one.", "Name ROOT or an earlier scenario as the parent.");
        } else if (distribution.scenarios.containsKey(name)) {
            throw records.refuse(1, "is a scenario already.", "Give each scenario a name of its own.");
        }
        current = new Outcome(records.probability(3), new HashMap<>());
        distribution.scenarios.put(name, new Scenario(name, parent, periods.named(records, 4), current));
        earliestStage = 0;
    }

    private void readChanges() {
        if (current == null) {
            throw records.refuse(
                    0, "stands in no block or scenario.", "Put a BL or SC line above it, under BLOCKS or SCENARIOS.");
        }
        if (isBound()) {
            records.requireFields(4, 4, "a bound's type, its set, a column and a value");
            put(current, 3);
            return;
        }
        int count = records.fields.size() > 3 ? 5 : 3;
        records.requireFields(count, count, "a column and one or two pairs of a row and a value");
        for (int field = 2; field < count; field += 2) {
            put(current, field);
        }
    }

    private void put(Outcome outcome, int valueField) {
        double value = records.number(valueField);
        for (Cell cell : isBound() ? boundCells() : cells(valueField - 1)) {
            double changed = switch (mode) {
                case "ADD" -> cell.valueIn(core) + value;
                case "MULTIPLY" -> cell.valueIn(core) * value;
                default -> value;
            };
            if (cell.stage(periods) < earliestStage || Double.isNaN(changed)) {
                throw records.refuse(
                        valueField - 1,
                        Double.isNaN(changed)
                                ? "has no value in the core to change."
                                : "is in the first period, which cannot be random.",
                        "Check the time file and the core.");
            }
            outcome.values().put(cell, changed);
        }
    }

    private List<Cell> boundCells() {
        int column = core.draft.columns.find(records.fields.get(2));
        if (column == NameTable.ABSENT) {
            throw records.refuse(2, "is not a column of the core file.", "Correct the name.");
        }
        Cell lower = new Cell(Cell.Kind.LOWER, -1, column);
        Cell upper = new Cell(Cell.Kind.UPPER, -1, column);
        return records.keyword(0).equals("FX")
                ? List.of(lower, upper)
                : List.of(records.keyword(0).equals("LO") ? lower : upper);
    }

    private List<Cell> cells(int rowField) {
        String first = records.fields.get(0);
        int column = core.draft.columns.find(first);
        int row = core.rowOf(records.fields.get(rowField));
        if (row == MpsCore.UNKNOWN) {
            throw records.refuse(
                    rowField, "is not a row of the core file.", "Correct the name, or use this model's own core file.");
        } else if (row == MpsCore.IGNORED) {
            return List.of();
        } else if (column != NameTable.ABSENT) {
            if (row >= 0 && periods.ofRow[row] < periods.ofColumn[column]) {
                throw records.refuse(0, "is a column of a later period than its row.", "Check the time file.");
            }
            return List.of(row < 0 ? new Cell(Cell.Kind.COST, -1, column) : new Cell(Cell.Kind.ENTRY, row, column));
        } else if (row < 0) {
            throw records.refuse(
                    0, "is not a column, and the objective's constant cannot be random.", "Correct the name.");
        }
        boolean isRange = core.isRangeSet(first) && !core.isRightSideSet(first);
        if (!isRange && !core.isRightSideSet(first) && !first.equalsIgnoreCase("RHS") && seenSets.add(first)) {
            unknownSets.add(first);
        }
        return List.of(new Cell(isRange ? Cell.Kind.RANGE : Cell.Kind.RIGHT_SIDE, row, -1));
    }
}
