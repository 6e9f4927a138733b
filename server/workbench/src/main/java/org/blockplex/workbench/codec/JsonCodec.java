package org.blockplex.workbench.codec;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.blockplex.solver.BarrierIterate;
import org.blockplex.solver.Phase;
import org.blockplex.solver.Progress;
import org.blockplex.solver.SearchProgress;
import org.blockplex.workbench.json.JsonOutput;
import org.blockplex.workbench.json.SearchJson;
import org.blockplex.workbench.json.SummaryJson;
import org.blockplex.workbench.json.Words;

/** The short lists that the library keeps as JSON text, and the reading of JSON back into the solver's records. */
public final class JsonCodec {
    private static final ObjectMapper MAPPER = new ObjectMapper();

    private JsonCodec() {}

    public static String writeSentences(List<String> sentences) {
        return JsonOutput.text(json -> json.texts("sentences", sentences));
    }

    public static List<String> readSentences(String text) {
        return list(parse(text).path("sentences"), JsonNode::asText);
    }

    public static String writeProgress(ProgressHistory history) {
        return JsonOutput.text(json -> {
            json.objects("samples", history.samples(), SummaryJson::progress);
            json.objects("barrierPath", history.barrierPath(), SummaryJson::barrierIterate);
            json.objects("searchPath", history.searchPath(), SearchJson::progress);
        });
    }

    public static ProgressHistory readProgress(String text) {
        JsonNode history = parse(text);
        return new ProgressHistory(
                list(history.path("samples"), JsonCodec::progress),
                list(history.path("barrierPath"), JsonCodec::barrierIterate),
                list(history.path("searchPath"), JsonCodec::searchProgress));
    }

    static BarrierIterate barrierIterate(JsonNode iterate) {
        return new BarrierIterate(
                iterate.path("iteration").asInt(),
                number(iterate, "objective"),
                number(iterate, "gap"),
                number(iterate, "primalResidual"),
                number(iterate, "dualResidual"),
                number(iterate, "seconds"));
    }

    public static JsonNode parse(String text) {
        try {
            return MAPPER.readTree(text);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Progress progress(JsonNode sample) {
        return new Progress(
                Words.parse(Phase.class, sample.path("phase").asText()),
                sample.path("pivots").asLong(),
                number(sample, "objective"),
                number(sample, "infeasibility"),
                sample.path("storedEntries").asLong(),
                number(sample, "seconds"));
    }

    static SearchProgress searchProgress(JsonNode sample) {
        return new SearchProgress(
                number(sample, "seconds"),
                sample.path("nodes").asLong(),
                sample.path("openNodes").asLong(),
                number(sample, "objective"),
                number(sample, "bound"));
    }

    public static OptionalDouble optional(JsonNode object, String name) {
        return object.hasNonNull(name) ? OptionalDouble.of(number(object, name)) : OptionalDouble.empty();
    }

    /** NaN where the JSON has {@code null}. */
    public static double number(JsonNode object, String name) {
        return object.path(name).asDouble(Double.NaN);
    }

    public static <T> List<T> list(JsonNode array, Function<JsonNode, T> element) {
        return array.valueStream().map(element).toList();
    }
}
