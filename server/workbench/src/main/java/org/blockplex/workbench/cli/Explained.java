package org.blockplex.workbench.cli;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import org.blockplex.solver.Result;
import org.blockplex.solver.Status;
import org.blockplex.solver.analysis.Diagnosis;
import org.blockplex.solver.analysis.Economics;
import org.blockplex.solver.analysis.Ranging;
import org.blockplex.solver.analysis.Ray;
import org.blockplex.solver.analysis.Sensitivity;
import org.blockplex.solver.analysis.Uncertainty;
import org.blockplex.solver.format.Scenarios;
import org.blockplex.solver.model.Model;
import org.blockplex.workbench.cli.console.Printed;
import org.blockplex.workbench.cli.console.Terminal;
import org.blockplex.workbench.json.ExplanationJson;
import org.blockplex.workbench.json.JsonOutput;
import org.blockplex.workbench.json.SolveJson;
import org.jspecify.annotations.Nullable;

/** The analyses that the command line asks for and the verdict allows; the others are null. */
record Explained(
        Model model,
        @Nullable Ranging ranging,
        @Nullable Economics economics,
        @Nullable Diagnosis diagnosis,
        @Nullable Ray ray,
        @Nullable Uncertainty uncertainty) {
    static Explained of(
            Model model,
            Result result,
            Optional<Function<Sensitivity, Ranging>> toRange,
            boolean explain,
            Optional<Scenarios> toValue,
            Duration timeLimit) {
        Status status = result.status();
        boolean isPriced = result.objective().isPresent() && result.basis().isPresent();
        return new Explained(
                model,
                toRange.filter(wanted -> isPriced)
                        .map(wanted -> wanted.apply(Sensitivity.of(model, result)))
                        .orElse(null),
                explain && isPriced ? Economics.of(model, result) : null,
                explain && status == Status.INFEASIBLE ? Diagnosis.of(model, result, timeLimit) : null,
                explain && status == Status.UNBOUNDED ? Ray.of(model, result) : null,
                toValue.filter(tree -> status == Status.OPTIMAL)
                        .map(tree -> Uncertainty.of(model, tree, result, timeLimit))
                        .orElse(null));
    }

    void write(JsonOutput json, SolveJson document) throws IOException {
        document.writeFields(json, ranging);
        ExplanationJson explanation = new ExplanationJson(json, model);
        if (ranging != null) {
            json.texts("rangeWarnings", ranging.warnings());
        }
        if (economics != null) {
            explanation.write(economics);
        }
        if (diagnosis != null) {
            explanation.write(diagnosis);
        }
        if (ray != null) {
            explanation.write(ray);
        }
        if (uncertainty != null) {
            explanation.write(uncertainty);
        }
    }

    void print(Terminal terminal) {
        ExplanationReport report = new ExplanationReport(terminal, model);
        if (ranging != null) {
            report.print(ranging);
        }
        if (economics != null) {
            report.print(economics);
        }
        if (diagnosis != null) {
            report.print(diagnosis);
        }
        if (ray != null) {
            terminal.field("Why", "%s", ray.summary());
        }
        if (uncertainty != null) {
            terminal.field("EVPI", "%s, the value of perfect information", value(uncertainty.perfectInformation()));
            terminal.field("VSS", "%s, the value of the stochastic solution", value(uncertainty.stochasticSolution()));
        }
    }

    private static String value(double amount) {
        return Double.isNaN(amount) ? "not found" : Double.isInfinite(amount) ? "infinite" : Printed.number(amount);
    }
}
