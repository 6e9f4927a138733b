package org.blockplex.workbench.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandler;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Calls a server as a script would. A failure of the connection is an {@link UncheckedIOException}. */
public record Client(String url, Map<String, String> headers) {
    public static final String MULTIPART = "multipart/form-data; boundary=part-boundary";

    private static final ObjectMapper JSON = new ObjectMapper();
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public record Reply(HttpResponse<byte[]> response) {
        public int status() {
            return response.statusCode();
        }

        public Reply expect(int status) {
            assertEquals(status, status(), () -> response.request() + " gave " + text());
            return this;
        }

        public String header(String name) {
            return response.headers().firstValue(name).orElse("");
        }

        public String text() {
            return new String(response.body(), UTF_8);
        }

        public JsonNode json() {
            return parse(text());
        }

        public String field(String name) {
            return json().required(name).asText();
        }
    }

    public Client(String url) {
        this(url, Map.of());
    }

    public static JsonNode parse(String text) {
        try {
            return JSON.readTree(text);
        } catch (IOException e) {
            throw new AssertionError("Not JSON: " + text, e);
        }
    }

    /** A multipart body from triples of a field, a file's name (empty for plain text) and the content. */
    public static String form(String... parts) {
        StringBuilder body = new StringBuilder();
        for (int i = 0; i < parts.length; i += 3) {
            String fileName = parts[i + 1].isEmpty() ? "" : "; filename=\"" + parts[i + 1] + "\"";
            body.append("--part-boundary\r\nContent-Disposition: form-data; name=\"%s\"%s\r\n\r\n%s\r\n"
                    .formatted(parts[i], fileName, parts[i + 2]));
        }
        return body + "--part-boundary--\r\n";
    }

    public Client with(String header, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(header, value);
        return new Client(url, more);
    }

    public Reply get(String path) {
        return send("GET", path, "");
    }

    public Reply post(String path, String body) {
        return send("POST", path, body);
    }

    public Reply send(String method, String path, String body) {
        return send(method, path, body.isEmpty() ? BodyPublishers.noBody() : BodyPublishers.ofString(body));
    }

    public Reply send(String method, String path, BodyPublisher body) {
        return new Reply(exchange(method, path, body, BodyHandlers.ofByteArray()));
    }

    /** Returns once the headers are in. */
    public HttpResponse<InputStream> stream(String path) {
        return with("Accept", "text/event-stream")
                .exchange("GET", path, BodyPublishers.noBody(), BodyHandlers.ofInputStream());
    }

    public Reply upload(String... parts) {
        return postForm("/api/problems", parts);
    }

    public Reply postForm(String path, String... parts) {
        return with("Content-Type", MULTIPART).post(path, form(parts));
    }

    /** Solves a problem by default, and gives the solve's id once it has ended. */
    public String solved(String problemId) {
        return awaitEnd(submit(problemId, "")).get("id").asText();
    }

    /** Adds a problem and gives its id. */
    public String add(String model) {
        return upload("model", "model.txt", model).expect(201).field("id");
    }

    /** Queues a solve and gives its id. */
    public String submit(String problemId, String request) {
        return post("/api/problems/" + problemId + "/solves", request)
                .expect(202)
                .field("id");
    }

    public JsonNode solve(String id) {
        return get("/api/solves/" + id).expect(200).json();
    }

    public JsonNode awaitEnd(String solveId) {
        return Await.until(
                () -> solve(solveId),
                solve -> !Set.of("queued", "running")
                        .contains(solve.get("status").asText()));
    }

    public JsonNode awaitProgress(String solveId) {
        return Await.until(() -> solve(solveId), solve -> !solve.get("progress").isEmpty());
    }

    public double metric(String name) {
        return get("/metrics")
                .text()
                .lines()
                .filter(line -> line.startsWith(name + " "))
                .mapToDouble(line -> Double.parseDouble(line.substring(name.length())))
                .findFirst()
                .orElseThrow();
    }

    /** Shares a solve and gives the link's path. */
    public String share(String solveId) {
        return URI.create(post("/api/solves/" + solveId + "/shares", "")
                        .expect(201)
                        .field("url"))
                .getPath();
    }

    /** Shares the solve or the comparison at this path of the API, and gives the link's path. */
    public String link(String path, boolean revealsModel) {
        return URI.create(post(path + "/shares", "{\"revealsModel\": " + revealsModel + "}")
                        .expect(201)
                        .field("url"))
                .getPath();
    }

    /** Posts a page's form. */
    public Reply postFields(String path, String fields) {
        return with("Content-Type", "application/x-www-form-urlencoded").post(path, fields);
    }

    private <T> HttpResponse<T> exchange(String method, String path, BodyPublisher body, BodyHandler<T> handler) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url + path))
                .method(method, body)
                .timeout(Await.PATIENCE);
        headers.forEach(request::header);
        try {
            return HTTP.send(request.build(), handler);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Adds {@link Models#PLANTS_MOD} with its data, solves it, and gives the solve's id. */
    public String solvedPlants() {
        return solved(upload("model", "plants.mod", Models.PLANTS_MOD, "data", "plants.dat", Models.PLANTS_DATA)
                .field("id"));
    }

    /** Queues a study, whose JSON may be written with single quotes, and gives its path in the API. */
    public String study(String solveId, String json) {
        return post("/api/solves/" + solveId + "/studies", json.replace('\'', '"'))
                .expect(202)
                .header("Location");
    }

    public JsonNode awaitStudy(String path) {
        return Await.until(
                () -> get(path).expect(200).json(),
                study -> !study.get("finishedAt").isNull());
    }
}
