package org.blockplex.workbench.codec;

import static org.blockplex.workbench.codec.JsonCodec.list;
import static org.blockplex.workbench.codec.JsonCodec.number;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.blockplex.solver.BarrierIterate;
import org.blockplex.solver.BlockSearch;
import org.blockplex.solver.HeldAs;
import org.blockplex.solver.IntegerSearch;
import org.blockplex.solver.Method;
import org.blockplex.solver.Phase;
import org.blockplex.solver.Result;
import org.blockplex.solver.Road;
import org.blockplex.solver.SearchPart;
import org.blockplex.solver.Stage;
import org.blockplex.solver.StageCost;
import org.blockplex.solver.Statistics;
import org.blockplex.solver.Status;
import org.blockplex.solver.Storage;
import org.blockplex.solver.Verification;
import org.blockplex.solver.model.Vertex;
import org.blockplex.solver.structure.Decomposition;
import org.blockplex.workbench.json.Words;
import org.jspecify.annotations.Nullable;

/** A result read back from the library. It answers as the solver's own did. */
final class StoredResult implements Result {
    private final JsonNode summary;
    private final Decomposition decomposition;
    private final double[] values;
    private final double[] activities;
    private final double[] duals;
    private final double[] reducedCosts;
    private final double[] farkas;
    private final double[] ray;
    private final @Nullable Vertex basis;
    private final Statistics statistics;
    private final @Nullable IntegerSearch search;
    private final @Nullable Storage storage;

    StoredResult(BinaryInput in, Decomposition decomposition) throws IOException {
        this.decomposition = decomposition;
        summary = JsonCodec.parse(in.readText());
        values = in.readDoubles();
        activities = in.readDoubles();
        duals = in.readDoubles();
        reducedCosts = in.readDoubles();
        farkas = in.readDoubles();
        ray = in.readDoubles();
        basis = in.readByte() == 0 ? null : VertexCodec.readPart(in);
        search = summary.hasNonNull("integer") ? readSearch(summary.path("integer")) : null;
        statistics = readStatistics(summary.path("pivots"), summary.path("statistics"));
        storage = summary.hasNonNull("storage") ? readStorage(summary.path("storage")) : null;
    }

    private static IntegerSearch readSearch(JsonNode search) {
        return new IntegerSearch(
                JsonCodec.optional(search, "bound"),
                JsonCodec.optional(search, "gap"),
                JsonCodec.optional(search, "relaxation"),
                search.path("nodes").asLong(),
                Words.parse(Road.class, search.path("road").asText()),
                list(
                        search.path("parts"),
                        part -> new SearchPart(
                                Words.parse(
                                        SearchPart.Kind.class, part.path("kind").asText()),
                                part.path("name").asText(),
                                part.path("calls").asLong(),
                                part.path("found").asLong(),
                                part.path("operations").asLong())),
                list(search.path("path"), JsonCodec::searchProgress),
                Optional.of(search.path("byBlocks")).filter(JsonNode::isObject).map(StoredResult::readBlockSearch));
    }

    private static BlockSearch readBlockSearch(JsonNode search) {
        // Only Dantzig-Wolfe's master has its inverse counted, and not every stored result names its road.
        return new BlockSearch(
                search.path("fullInverse").asLong() > 0 ? Road.DANTZIG_WOLFE : Road.BENDERS,
                search.path("blocks").asInt(),
                search.path("kinds").asInt(),
                search.path("links").asInt(),
                list(
                        search.path("rounds"),
                        round -> new BlockSearch.Round(number(round, "bound"), number(round, "master"))),
                list(search.path("mixing"), JsonNode::asInt),
                search.path("held").asLong(),
                search.path("fullInverse").asLong());
    }

    private static Statistics readStatistics(JsonNode pivots, JsonNode counts) {
        return new Statistics(
                pivots.path("total").asLong(),
                pivots.path("case1").asLong(),
                pivots.path("case2").asLong(),
                pivots.path("case3").asLong(),
                counts.path("boundFlips").asLong(),
                counts.path("degeneratePivots").asLong(),
                counts.path("rebuilds").asLong(),
                counts.path("operations").asLong(),
                byPhase(counts.path("pivotsByPhase"), JsonNode::asLong),
                byPhase(counts.path("secondsByPhase"), JsonNode::asDouble),
                list(counts.path("pivotsByBlock"), JsonNode::asLong),
                list(counts.path("samples"), JsonCodec::progress));
    }

    private static <T> Map<Phase, T> byPhase(JsonNode object, Function<JsonNode, T> value) {
        Map<Phase, T> map = new EnumMap<>(Phase.class);
        object.forEachEntry((phase, node) -> map.put(Words.parse(Phase.class, phase), value.apply(node)));
        return Collections.unmodifiableMap(map);
    }

    private static Storage readStorage(JsonNode storage) {
        return new Storage(
                storage.path("fullInverse").asLong(),
                storage.path("blockInverses").asLong(),
                storage.path("expansions").asLong(),
                storage.path("workingInverse").asLong(),
                storage.path("sparseLu").asLong(),
                storage.path("bindingRows").asInt(),
                list(storage.path("nonKeyColumns"), JsonNode::asInt));
    }

    @Override
    public Status status() {
        return Words.parse(Status.class, summary.path("status").asText());
    }

    @Override
    public Optional<String> error() {
        return Optional.ofNullable(summary.path("error").textValue());
    }

    @Override
    public List<String> notices() {
        return list(summary.path("notices"), JsonNode::asText);
    }

    @Override
    public Method method() {
        return Words.parse(Method.class, summary.path("method").asText());
    }

    @Override
    public Optional<Decomposition> decomposition() {
        return Optional.of(decomposition);
    }

    @Override
    public OptionalDouble objective() {
        return JsonCodec.optional(summary, "objective");
    }

    @Override
    public double[] values() {
        return values.clone();
    }

    @Override
    public double[] activities() {
        return activities.clone();
    }

    @Override
    public double[] duals() {
        return duals.clone();
    }

    @Override
    public double[] reducedCosts() {
        return reducedCosts.clone();
    }

    @Override
    public double[] farkas() {
        return farkas.clone();
    }

    @Override
    public double[] ray() {
        return ray.clone();
    }

    @Override
    public Optional<Vertex> basis() {
        return Optional.ofNullable(basis);
    }

    @Override
    public Optional<Verification> verification() {
        return Optional.of(summary.path("verification"))
                .filter(JsonNode::isObject)
                .map(residuals -> new Verification(
                        number(residuals, "primalResidual"),
                        number(residuals, "dualResidual"),
                        number(residuals, "dualityGap"),
                        number(residuals, "margin")));
    }

    @Override
    public Optional<IntegerSearch> integer() {
        return Optional.ofNullable(search);
    }

    @Override
    public boolean isExact() {
        return summary.path("verification").path("exact").asBoolean();
    }

    @Override
    public Statistics statistics() {
        return statistics;
    }

    @Override
    public List<String> strategy() {
        return list(summary.path("strategy"), JsonNode::asText);
    }

    @Override
    public List<StageCost> stages() {
        return list(
                summary.path("statistics").path("stages"),
                cost -> new StageCost(
                        Words.parse(Stage.class, cost.path("stage").asText()),
                        cost.path("pivots").asLong(),
                        cost.path("operations").asLong(),
                        number(cost, "seconds")));
    }

    @Override
    public List<BarrierIterate> barrierPath() {
        return list(summary.path("statistics").path("barrierPath"), JsonCodec::barrierIterate);
    }

    @Override
    public Optional<HeldAs> heldAs() {
        if (summary.has("heldAs")) {
            return Optional.ofNullable(summary.path("heldAs").textValue()).map(word -> Words.parse(HeldAs.class, word));
        }
        // Version 1 says it only in these sentences.
        return strategy().stream()
                .filter(sentence -> sentence.startsWith("The basis was held "))
                .reduce((earlier, later) -> later)
                .map(sentence -> sentence.contains("in block factors")
                        ? HeldAs.BLOCK_FACTORS
                        : sentence.contains("sparse LU") ? HeldAs.SPARSE_LU : HeldAs.FULL_INVERSE);
    }

    @Override
    public long heldEntries() {
        return summary.path("held").asLong();
    }

    @Override
    public Optional<Storage> storage() {
        return Optional.ofNullable(storage);
    }

    @Override
    public double seconds() {
        return number(summary, "seconds");
    }
}
