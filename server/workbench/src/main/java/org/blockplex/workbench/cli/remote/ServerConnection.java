package org.blockplex.workbench.cli.remote;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.blockplex.workbench.refusal.Refusal.Kind.CONFLICT;
import static org.blockplex.workbench.refusal.Refusal.Kind.INVALID;
import static org.blockplex.workbench.refusal.Refusal.Kind.NOT_FOUND;
import static org.blockplex.workbench.refusal.Refusal.Kind.UNAUTHENTICATED;
import static org.blockplex.workbench.refusal.Refusal.Kind.UNAVAILABLE;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.stream.Stream;
import org.blockplex.workbench.cli.console.Terminal;
import org.blockplex.workbench.codec.JsonCodec;
import org.blockplex.workbench.refusal.Failures;
import org.blockplex.workbench.refusal.Refusal;

/** Requests to one server. Each may be sent twice without harm, so one that is cut off is tried again. */
final class ServerConnection implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(4);
    private static final Duration SILENCE = Duration.ofSeconds(60);
    private static final Duration SILENCE_IN_UPLOAD = Duration.ofMinutes(30);

    /** A server that has never answered is more likely misnamed than restarting. */
    private static final int TRIES_OF_FIRST_REQUEST = 3;

    private final Destination server;
    private final Terminal terminal;

    /** It follows no redirect, which could take the token elsewhere. */
    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(10))
            .build();

    private boolean hasAnswered;

    ServerConnection(Destination server, Terminal terminal) {
        this.server = server;
        this.terminal = terminal;
    }

    byte[] get(String path) {
        return send(to(path));
    }

    JsonNode post(String path, String json, String key) {
        return parse(send(to(path).header("Content-Type", "application/json")
                .header("Idempotency-Key", key)
                .POST(BodyPublishers.ofString(json))));
    }

    JsonNode post(String path, Multipart form) {
        return parse(send(to(path).timeout(SILENCE_IN_UPLOAD)
                .header("Content-Type", form.contentType())
                .POST(form.body())));
    }

    void delete(String path) {
        try {
            send(to(path).DELETE());
        } catch (Refusal e) {
            if (e.kind() != NOT_FOUND) {
                throw e;
            }
        }
    }

    JsonNode parse(byte[] body) {
        try {
            return JsonCodec.parse(new String(body, UTF_8));
        } catch (UncheckedIOException e) {
            throw INVALID.because(server + " does not answer as Blockplex does; check the address.", e);
        }
    }

    @Override
    public void close() {
        client.shutdownNow();
    }

    private HttpRequest.Builder to(String path) {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(URI.create(server.url() + path)).timeout(SILENCE);
        server.token().ifPresent(token -> request.header("Authorization", "Bearer " + token));
        return request;
    }

    private byte[] send(HttpRequest.Builder request) {
        Duration paused = Duration.ZERO;
        try {
            for (int tries = 1; ; tries++) {
                String trouble;
                try {
                    HttpResponse<byte[]> response = client.send(request.build(), BodyHandlers.ofByteArray());
                    int status = response.statusCode();
                    if (status < 502 || status > 504) {
                        hasAnswered = true;
                        return bodyOf(response);
                    }
                    trouble = errorIn(response);
                } catch (IOException e) {
                    trouble = e instanceof ConnectException
                            ? "nothing accepts the connection."
                            : Failures.firstLine(e) + ".";
                }
                if (hasAnswered ? paused.compareTo(PATIENCE) > 0 : tries == TRIES_OF_FIRST_REQUEST) {
                    throw UNAVAILABLE.because(server + " cannot be reached: " + trouble);
                } else if (hasAnswered && tries == 1) {
                    terminal.warn("The connection to " + server + " was lost; trying again.");
                }
                Duration pause = Duration.ofMillis(Math.min(100L * tries * tries, LONGEST_PAUSE.toMillis()));
                Thread.sleep(pause);
                paused = paused.plus(pause);
            }
        } catch (InterruptedException e) {
            throw CONFLICT.because("The solve was cancelled.", e);
        }
    }

    private byte[] bodyOf(HttpResponse<byte[]> response) {
        int status = response.statusCode();
        if (status < 300) {
            return response.body();
        } else if (status == UNAUTHENTICATED.httpStatus()) {
            throw UNAUTHENTICATED.because(server
                    + (server.token().isPresent()
                            ? " does not accept the token in BLOCKPLEX_TOKEN."
                            : " needs a token; put it in BLOCKPLEX_TOKEN."));
        }
        Refusal.Kind kind = Stream.of(Refusal.Kind.values())
                .filter(each -> each.httpStatus() == status)
                .findFirst()
                .orElse(UNAVAILABLE);
        throw kind.because(server + " answers: " + errorIn(response));
    }

    private static String errorIn(HttpResponse<byte[]> response) {
        String status = "HTTP status " + response.statusCode()
                + response.headers()
                        .firstValue("Location")
                        .map(place -> ", and points to " + place)
                        .orElse("") + ".";
        try {
            return JsonCodec.parse(new String(response.body(), UTF_8))
                    .path("error")
                    .asText(status);
        } catch (UncheckedIOException notOurs) {
            return status;
        }
    }
}
