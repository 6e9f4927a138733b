package org.blockplex.workbench.http.api;

import static org.blockplex.workbench.refusal.Refusal.Kind.INVALID;
import static org.blockplex.workbench.refusal.Refusal.Kind.TOO_LARGE;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import io.javalin.http.Context;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.blockplex.workbench.json.JsonOutput;
import org.blockplex.workbench.json.Words;
import org.jspecify.annotations.Nullable;

/** A request's JSON object, read strictly: a misspelt limit must not pass as no limit. An empty body is an empty object. */
final class JsonBody {
    private static final int USUAL_BYTES = 1_000_000;

    private final JsonNode object;

    /** Loaded with the first request that has a body, not at start. */
    private static final JsonMapper MAPPER = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxStringLength(Integer.MAX_VALUE)
                            .build())
                    .build())
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    JsonBody(Context request, String... knownFields) {
        this(parse(request.bodyAsBytes()), knownFields);
    }

    /** For a body that may be longer than most, by an allowance that is worked out only then. */
    JsonBody(Context request, LongSupplier allowance, String... knownFields) throws IOException {
        this(parse(read(request.bodyInputStream(), allowance)), knownFields);
    }

    private JsonBody(JsonNode object, String... knownFields) {
        this.object = object;
        object.forEachEntry((name, value) -> {
            if (!List.of(knownFields).contains(name)) {
                throw INVALID.because("The field '" + name + "' is not one of " + String.join(", ", knownFields) + ".");
            }
        });
    }

    /** Streams one object as the response. */
    static void reply(Context request, int status, JsonOutput.Part fields) throws IOException {
        JsonOutput.document(
                request.status(status).contentType("application/json").outputStream(), fields);
    }

    /** The constant that a field or a parameter names. */
    static <E extends Enum<E>> E word(String name, @Nullable String word, E otherwise) {
        try {
            return word == null ? otherwise : Words.parse(otherwise.getDeclaringClass(), word);
        } catch (IllegalArgumentException e) {
            throw INVALID.because("The " + name + " " + e.getMessage(), e);
        }
    }

    @Nullable
    String text(String name) {
        JsonNode value = field(name, JsonNode::isTextual, "a string");
        return value == null ? null : value.textValue();
    }

    @Nullable
    Double number(String name) {
        JsonNode value = field(name, JsonNode::isNumber, "a number");
        return value == null ? null : value.doubleValue();
    }

    @Nullable
    Long count(String name) {
        JsonNode value =
                field(name, node -> node.canConvertToExactIntegral() && node.canConvertToLong(), "a whole number");
        return value == null ? null : value.longValue();
    }

    @Nullable
    Integer smallCount(String name) {
        JsonNode value = field(
                name, node -> node.canConvertToExactIntegral() && node.canConvertToInt(), "a whole number below 2^31");
        return value == null ? null : value.intValue();
    }

    @Nullable
    Boolean flag(String name) {
        JsonNode value = field(name, JsonNode::isBoolean, "true or false");
        return value == null ? null : value.booleanValue();
    }

    /** The numbers of an object, by their names; none if it is absent. */
    Map<String, Double> numbers(String name) {
        JsonNode values = field(
                name,
                node -> node.isObject()
                        && node.valueStream()
                                .allMatch(value -> value.isNumber() && Double.isFinite(value.doubleValue())),
                "an object of finite numbers");
        Map<String, Double> numbers = new LinkedHashMap<>();
        if (values != null) {
            values.forEachEntry((key, value) -> numbers.put(key, value.doubleValue()));
        }
        return numbers;
    }

    /** None if the array is absent. */
    List<Double> numberList(String name) {
        return elements(name, JsonNode::isNumber, "an array of numbers")
                .map(JsonNode::doubleValue)
                .toList();
    }

    /** None if the array is absent. */
    List<String> texts(String name) {
        return elements(name, JsonNode::isTextual, "an array of strings")
                .map(JsonNode::textValue)
                .toList();
    }

    /** Whether the field is there, even if it is null. */
    boolean has(String name) {
        return object.has(name);
    }

    /** The objects of an array; none if it is absent. */
    List<JsonBody> objects(String name, String... knownFields) {
        return elements(name, JsonNode::isObject, "an array of objects")
                .map(item -> new JsonBody(item, knownFields))
                .toList();
    }

    private Stream<JsonNode> elements(String name, Predicate<JsonNode> fits, String expected) {
        JsonNode array =
                field(name, node -> node.isArray() && node.valueStream().allMatch(fits), expected);
        return array == null ? Stream.empty() : array.valueStream();
    }

    private static byte[] read(InputStream in, LongSupplier allowance) throws IOException {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        body.writeBytes(in.readNBytes(USUAL_BYTES));
        if (body.size() == USUAL_BYTES) {
            body.writeBytes(in.readNBytes((int) Math.min(allowance.getAsLong(), 1 << 30)));
            if (in.read() >= 0) {
                throw TOO_LARGE.because("The request's body is too large.");
            }
        }
        return body.toByteArray();
    }

    private static JsonNode parse(byte[] bytes) {
        JsonNode body;
        try {
            body = MAPPER.readTree(bytes);
        } catch (IOException e) {
            String reason = e instanceof JsonProcessingException json ? json.getOriginalMessage() : e.getMessage();
            throw INVALID.because("The body is not valid JSON: " + reason, e);
        }
        if (!body.isObject() && !body.isMissingNode()) {
            throw INVALID.because("The body must be a JSON object.");
        }
        return body;
    }

    private @Nullable JsonNode field(String name, Predicate<JsonNode> fits, String expected) {
        if (!object.hasNonNull(name)) {
            return null;
        }
        if (!fits.test(object.get(name))) {
            throw INVALID.because("The field '" + name + "' must be " + expected + ".");
        }
        return object.get(name);
    }
}
