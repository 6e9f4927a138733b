package org.blockplex.workbench.cli;

import static org.blockplex.workbench.cli.console.Printed.number;

import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import org.blockplex.solver.analysis.Conflict;
import org.blockplex.solver.analysis.Constraints;
import org.blockplex.solver.analysis.Diagnosis;
import org.blockplex.solver.analysis.Economics;
import org.blockplex.solver.analysis.Range;
import org.blockplex.solver.analysis.Ranging;
import org.blockplex.solver.analysis.Relaxation;
import org.blockplex.solver.model.Model;
import org.blockplex.workbench.cli.console.Printed;
import org.blockplex.workbench.cli.console.Terminal;
import org.blockplex.workbench.json.Words;

/** The analyses of a verdict, for people. */
record ExplanationReport(Terminal terminal, Model model) {
    static final int LISTED = 40;

    void print(Ranging ranges) {
        list(
                "Costs",
                ranges.end() < LISTED ? Math.min(ranges.end(), model.columnCount()) : model.columnCount(),
                column -> range(
                        model.columnName(column),
                        model.cost(column),
                        ranges.costRange(column).orElseThrow()));
        list(
                "Limits",
                ranges.end() < LISTED ? Math.min(ranges.end(), model.rowCount()) : model.rowCount(),
                row -> range(
                        model.rowName(row),
                        ranges.rhs(row),
                        ranges.rhsRange(row).orElseThrow()));
        ranges.warnings().forEach(warning -> terminal.field("Warning", "%s", warning));
    }

    void print(Economics economics) {
        list("Prices", economics.resources().size(), index -> {
            Economics.Resource resource = economics.resources().get(index);
            String leader = resource.uses().stream()
                    .findFirst()
                    .map(use -> ", of which block " + use.block() + " has " + number(use.amount()))
                    .orElse("");
            return named(
                    model.rowName(resource.row()),
                    number(resource.price()) + " for each of " + number(resource.activity()) + leader);
        });
        list("Blocks", economics.accounts().size() - 1, index -> {
            Economics.Account account = economics.accounts().get(index + 1);
            return named(
                    "block " + account.block(),
                    "objective " + number(account.objective()) + ", pays " + number(account.payment()) + ", net "
                            + number(account.net()));
        });
    }

    void print(Diagnosis diagnosis) {
        Conflict conflict = diagnosis.conflict();
        Constraints algebra = new Constraints(model, Printed::number);
        List<Conflict.Member> members = algebra.distinct(conflict.rows());
        List<String> rows = algebra.ofRows(members);
        terminal.field("Why", "%s", conflict.summary());
        list(
                "Conflict",
                rows.size(),
                row -> named(model.rowName(members.get(row).index()), rows.get(row)));
        list(
                "Bounds",
                conflict.bounds().size(),
                bound -> algebra.ofBound(conflict.bounds().get(bound)));
        terminal.field(
                "",
                conflict.irreducible()
                        ? "Without any one of these, the others can be met."
                        : "This set may not be minimal.");
        diagnosis.relaxation().ifPresent(this::relaxation);
        if (diagnosis.cutShort()) {
            terminal.field("Notice", "The search ran out of time; --time-limit gives it more.");
        }
    }

    private void relaxation(Relaxation relaxation) {
        list("Least fix", relaxation.shifts().size(), index -> {
            Relaxation.Shift shift = relaxation.shifts().get(index);
            return named(
                    model.rowName(shift.row()),
                    Words.of(shift.side()) + " limit from " + number(shift.from()) + " to " + number(shift.to()));
        });
    }

    private static String range(String name, double now, Range range) {
        return named(name, number(now) + ", from " + number(range.low()) + " to " + number(range.high()));
    }

    private static String named(String name, String text) {
        return String.format(Locale.ROOT, "%-20s %s", name, text);
    }

    private void list(String label, int count, IntFunction<String> line) {
        for (int index = 0; index < Math.min(count, LISTED); index++) {
            terminal.field(index == 0 ? label : "", "%s", line.apply(index));
        }
        if (count > LISTED) {
            terminal.field("", "and %,d more; --json gives them all", count - LISTED);
        }
    }
}
