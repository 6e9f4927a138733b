package org.blockplex.workbench.json;

import java.io.IOException;
import java.util.List;
import org.blockplex.solver.analysis.Conflict;
import org.blockplex.solver.analysis.Diagnosis;
import org.blockplex.solver.analysis.Economics;
import org.blockplex.solver.analysis.Range;
import org.blockplex.solver.analysis.Ray;
import org.blockplex.solver.analysis.Relaxation;
import org.blockplex.solver.analysis.Uncertainty;
import org.blockplex.solver.model.Model;

/** The analyses of a verdict as JSON fields, the same from the command line and from the API. */
public record ExplanationJson(JsonOutput json, Model model) {
    public static void range(JsonOutput json, String name, Range range) throws IOException {
        json.numbers(name, List.of(range.low(), range.high()));
    }

    /** Writes {@code economics}. */
    public void write(Economics economics) throws IOException {
        json.beginObject("economics");
        json.objects("linkingRows", economics.resources(), (item, resource) -> {
            item.field("name", model.rowName(resource.row()));
            item.field("price", resource.price());
            item.field("activity", resource.activity());
            item.objects("uses", resource.uses(), (part, use) -> {
                part.field("block", use.block());
                part.field("amount", use.amount());
            });
        });
        json.objects("blocks", economics.accounts(), (item, account) -> {
            item.field("block", account.block());
            item.field("objective", account.objective());
            item.field("payment", account.payment());
            item.field("net", account.net());
        });
        json.end();
    }

    /** Writes {@code uncertainty}. */
    public void write(Uncertainty values) throws IOException {
        json.beginObject("uncertainty");
        json.field("valueOfPerfectInformation", values.perfectInformation());
        json.field("valueOfStochasticSolution", values.stochasticSolution());
        json.field("waitAndSee", values.waitAndSee());
        json.field("meanValuePlan", values.meanValuePlan());
        json.field("meanValuePlanIsInfeasible", values.stochasticSolution() == Double.POSITIVE_INFINITY);
        json.end();
    }

    /** Writes {@code ray}. */
    public void write(Ray ray) throws IOException {
        json.beginObject("ray");
        json.field("summary", ray.summary());
        json.field("objectiveRate", ray.objectiveRate());
        json.objects("columns", ray.moves(), (item, move) -> {
            item.field("name", model.columnName(move.column()));
            item.field("block", move.block());
            item.field("rate", move.rate());
        });
        json.end();
    }

    /** Writes {@code conflict} and {@code relaxation}. */
    public void write(Diagnosis diagnosis) throws IOException {
        conflict(diagnosis.conflict());
        if (diagnosis.relaxation().isPresent()) {
            relaxation(diagnosis.relaxation().get());
        } else {
            json.absent("relaxation");
        }
    }

    private void conflict(Conflict conflict) throws IOException {
        json.beginObject("conflict");
        json.field("irreducible", conflict.irreducible());
        json.field("summary", conflict.summary());
        json.texts(
                "rows",
                conflict.rows().stream()
                        .map(Conflict.Member::index)
                        .distinct()
                        .map(model::rowName)
                        .toList());
        json.objects("bounds", conflict.bounds(), (item, bound) -> {
            item.field("column", model.columnName(bound.index()));
            item.field("side", bound.side());
        });
        json.end();
    }

    private void relaxation(Relaxation relaxation) throws IOException {
        json.beginObject("relaxation");
        json.field("total", relaxation.total());
        json.objects("rows", relaxation.shifts(), (item, shift) -> {
            item.field("name", model.rowName(shift.row()));
            item.field("side", shift.side());
            item.field("from", shift.from());
            item.field("to", shift.to());
        });
        json.end();
    }
}
