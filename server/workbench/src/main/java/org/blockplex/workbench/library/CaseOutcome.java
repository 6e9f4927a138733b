package org.blockplex.workbench.library;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.blockplex.solver.Result;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.naming.Names;
import org.blockplex.workbench.codec.JsonCodec;
import org.blockplex.workbench.json.JsonOutput;
import org.blockplex.workbench.json.Words;
import org.jspecify.annotations.Nullable;

/**
 * What is kept of a scenario that is not stored as a solve.
 *
 * @param objective NaN without an optimum or an integer plan
 * @param watched the values of the watched columns, in their order; NaN without a plan, or for a column that is gone
 * @param error why it was refused, or failed; it may quote the model
 */
public record CaseOutcome(
        SolveStatus status,
        double objective,
        List<Double> watched,
        @Nullable String error) {
    public static CaseOutcome unsolved(SolveStatus status, int watchedCount, @Nullable String error) {
        return new CaseOutcome(status, Double.NaN, Collections.nCopies(watchedCount, Double.NaN), error);
    }

    public static CaseOutcome of(Model model, Result result, List<String> watch) {
        SolveStatus status = SolveStatus.of(result.status());
        if (result.objective().isEmpty()) {
            return unsolved(status, watch.size(), result.error().orElse(null));
        }
        double[] values = result.values();
        List<Double> watched = IntStream.of(new Names(watch.size(), watch::get).namesakesIn(Names.ofColumns(model)))
                .mapToObj(column -> column == Names.ABSENT ? Double.NaN : values[column])
                .toList();
        return new CaseOutcome(status, result.objective().orElseThrow(), watched, null);
    }

    void write(JsonOutput json) throws IOException {
        json.field("status", status);
        json.field("objective", objective);
        json.numbers("watched", watched);
        json.field("error", error);
    }

    static CaseOutcome read(JsonNode json) {
        return new CaseOutcome(
                Words.parse(SolveStatus.class, json.path("status").asText()),
                JsonCodec.number(json, "objective"),
                JsonCodec.list(json.path("watched"), value -> value.asDouble(Double.NaN)),
                json.path("error").textValue());
    }
}
