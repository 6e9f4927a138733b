package org.blockplex.workbench.cli;

import static org.blockplex.workbench.cli.console.Printed.number;

import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.blockplex.solver.IntegerSearch;
import org.blockplex.solver.Result;
import org.blockplex.solver.Statistics;
import org.blockplex.solver.Status;
import org.blockplex.solver.Storage;
import org.blockplex.solver.Verification;
import org.blockplex.solver.analysis.IntegerRemark;
import org.blockplex.solver.model.Model;
import org.blockplex.workbench.cli.console.Printed;
import org.blockplex.workbench.cli.console.Terminal;
import org.blockplex.workbench.json.SolveJson;
import org.blockplex.workbench.json.Words;

/** A result on one screen, for people. */
record SolveReport(Terminal terminal, Model model, Result result) {
    private static final int LISTED = 12;

    void print(SolveJson document) {
        terminal.field(
                "Status",
                "%s%s",
                document.status(),
                document.relaxed() && result.status().isVerdict() ? " (LP relaxation)" : "");
        IntegerRemark.of(model, result).ifPresent(remark -> terminal.field("", "%s", remark));
        result.error().ifPresent(error -> terminal.field("Error", "%s", error));
        result.objective().ifPresent(objective -> terminal.field("Objective", "%s", number(objective)));
        result.integer().ifPresent(this::search);
        result.verification().ifPresent(this::verification);
        if (document.shape() != null) {
            Printed.shape(terminal, document.shape());
        }
        terminal.field("Method", "%s", Words.of(result.method()));
        result.strategy().forEach(sentence -> terminal.field("", "%s", sentence));
        Statistics counts = result.statistics();
        terminal.field("Pivots", "%,d, and %,d bound flips", counts.pivots(), counts.boundFlips());
        long onBlocks = counts.case1() + counts.case2() + counts.case3();
        if (onBlocks > 0) {
            terminal.field(
                    "",
                    "%,d updated block factors (case 1: %,d, case 2: %,d, case 3: %,d)",
                    onBlocks,
                    counts.case1(),
                    counts.case2(),
                    counts.case3());
        }
        result.storage().ifPresent(this::storage);
        List<Double> times = document.solveSeconds();
        terminal.field(
                "Time",
                "%.3f s to read, %.3f s to solve%s",
                document.readSeconds(),
                Collections.min(times),
                times.size() > 1 ? " (the best of " + times.size() + ")" : "");
        result.stages()
                .forEach(cost -> terminal.field("", "%.3f s in the stage %s", cost.seconds(), Words.of(cost.stage())));
        terminal.notices(document.allNotices());
        if (result.objective().isPresent()) {
            nonzeros(result.integer().isPresent() ? "Plan" : "Solution", result.values(), model::columnName);
        } else if (result.status() == Status.FAILED) {
            nonzeros("Best point", result.values(), model::columnName);
        }
        nonzeros("Ray", result.ray(), model::columnName);
        nonzeros("Proof", result.farkas(), model::rowName);
    }

    private void search(IntegerSearch search) {
        search.bound().ifPresent(bound -> terminal.field("Bound", "%s", number(bound)));
        search.relaxation().ifPresent(optimum -> terminal.field("Relaxation", "%s", number(optimum)));
        terminal.field("Nodes", "%,d", search.nodes());
        search.byBlocks().ifPresent(tried -> terminal.field("Road", "%s", Words.of(search.road())));
    }

    private void verification(Verification residuals) {
        if (result.integer().isPresent() && result.objective().isPresent()) {
            terminal.field("Verified", "the plan, with primal residual %.1e", residuals.primalResidual());
            return;
        } else if (result.isExact()) {
            terminal.field("Verified", "in exact fractions");
            return;
        }
        terminal.field(
                "Verified",
                "primal residual %.1e, dual residual %.1e, %s %.1e",
                residuals.primalResidual(),
                residuals.dualResidual(),
                result.status() == Status.OPTIMAL ? "gap" : "margin",
                result.status() == Status.OPTIMAL ? residuals.dualityGap() : residuals.margin());
    }

    private void storage(Storage storage) {
        terminal.field("Storage", "%,d numbers held by this run at most", result.heldEntries());
        if (result.integer().isPresent()) {
            return; // the basis of a plan with its integers fixed says little of a search
        }
        terminal.field(
                "",
                "final basis: full inverse %,d, the paper's factors %,d, sparse LU %,d",
                storage.fullInverse(),
                storage.paper(),
                storage.sparseLu());
    }

    private void nonzeros(String label, double[] vector, IntFunction<String> name) {
        int[] indices = IntStream.range(0, vector.length)
                .filter(index -> vector[index] != 0)
                .toArray();
        for (int i = 0; i < Math.min(indices.length, LISTED); i++) {
            terminal.field(i == 0 ? label : "", "%-20s %s", name.apply(indices[i]), number(vector[indices[i]]));
        }
        if (indices.length > LISTED) {
            terminal.field("", "and %,d more that are not zero; --json gives them all", indices.length - LISTED);
        }
    }
}
