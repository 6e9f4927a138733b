package org.blockplex.workbench.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import java.io.EOFException;
import java.io.IOException;
import java.util.Set;
import java.util.concurrent.TimeoutException;
import org.blockplex.solver.format.FormatException;
import org.blockplex.workbench.json.JsonOutput;
import org.blockplex.workbench.refusal.Failures;
import org.blockplex.workbench.refusal.Refusal;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;
import org.eclipse.jetty.http.HttpException;
import org.eclipse.jetty.io.Content;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Turns whatever a handler throws into a status and one message: JSON for a program, a page for a person. */
public final class Errors {
    static final String JSON = "application/json";

    private static final Logger LOG = LoggerFactory.getLogger(Errors.class);
    private static final Set<String> FOR_OPERATORS = Set.of("/api", "/health", "/metrics", "/openapi.json");
    private static final String FAULT = "A fault in Blockplex ended the request. The server's log has the cause.";

    private record Answer(int status, String message) {}

    private final Frontend frontend;
    private final Admission admission;

    Errors(Frontend frontend, Admission admission) {
        this.frontend = frontend;
        this.admission = admission;
    }

    /** Whether the request is for the API, and not for a page. */
    public static boolean isFromProgram(Context request) {
        return request.path().startsWith("/api/")
                || FOR_OPERATORS.contains(request.path())
                || request.path().matches("/f/[^/]+/solves");
    }

    static String json(String message) {
        return JsonOutput.text(json -> json.field("error", message));
    }

    /** A refused file's place is given apart too, for an editor to mark. */
    public static void writeFields(JsonOutput json, String message, Exception failure) throws IOException {
        json.field("error", message);
        if (failure.getCause() instanceof FormatException refused) {
            json.field("file", refused.fileName());
            json.field("line", refused.line());
        }
    }

    void register(JavalinConfig config) {
        config.routes.exception(Exception.class, this::answer);
        config.routes.exception(HttpResponseException.class, this::answer);
        config.jetty.modifyServer(server -> server.setErrorHandler((request, response, callback) -> {
            // Jetty refuses a malformed address or header before any route is chosen.
            response.getHeaders().put("Content-Type", JSON);
            response.getHeaders().put("Connection", "close"); // it hangs up, so the client must not send more
            Content.Sink.write(
                    response,
                    true,
                    json(HttpStatus.forStatus(response.getStatus()).getMessage() + "."),
                    callback);
            return true;
        }));
        config.router.javaLangErrorHandler((response, error) -> {
            LOG.error("A request failed", error);
            boolean full = error instanceof OutOfMemoryError;
            response.setStatus(full ? 503 : 500);
            response.setContentType(JSON);
            try {
                response.getOutputStream()
                        .write(json(full ? "The server is short of memory. Try again in a moment." : FAULT)
                                .getBytes(UTF_8));
            } catch (IOException clientLeft) {
                LOG.debug("An error was not delivered", clientLeft);
            }
        });
    }

    private void answer(Exception failure, Context request) {
        Answer answer = explain(failure, request);
        if (request.res().isCommitted()) {
            // Breaking the connection is the only way left to tell the client that its download is not whole.
            ServletContextRequest.getServletContextRequest(request.req())
                    .getServletChannel()
                    .abort(failure);
            return;
        }
        request.res().resetBuffer();
        request.status(answer.status).removeHeader("Content-Disposition").header("Cache-Control", "no-store");
        if (answer.status == 429 || answer.status == 503) {
            request.header("Retry-After", "5");
        } else if (answer.status == 401) {
            request.header("WWW-Authenticate", "Bearer");
        }
        if (request.isMultipart() || answer.status == 413) {
            request.header("Connection", "close"); // the rest of the body may never be read
        }
        if (isFromProgram(request)) {
            request.contentType(JSON)
                    .result(JsonOutput.text(json -> writeFields(json, answer.message, failure))
                            .getBytes(UTF_8));
        } else {
            frontend.showError(request, answer.status, answer.message);
        }
    }

    private Answer explain(Exception failure, Context request) {
        if (failure instanceof Refusal refusal) {
            if (refusal.kind().httpStatus() >= 500) {
                LOG.warn("{} ({})", refusal.getMessage(), Failures.firstLine(refusal));
            }
            return new Answer(refusal.kind().httpStatus(), refusal.getMessage());
        }
        if (failure instanceof HttpResponseException routing) {
            return new Answer(routing.getStatus(), describe(routing.getStatus(), request));
        }
        if (Failures.isDiskFull(failure)) {
            return new Answer(507, Failures.DISK_IS_FULL);
        }
        if (Failures.causes(failure).anyMatch(Errors::isBadRequest)) {
            return Failures.causes(failure)
                            .anyMatch(cause ->
                                    String.valueOf(cause.getMessage()).matches("(?is).*(exceeded|too large).*"))
                    ? new Answer(413, admission.tooLarge())
                    : new Answer(400, "The request is malformed, or was cut off.");
        }
        LOG.error("{} {} failed", request.method(), RequestLog.pathOf(request), failure);
        return new Answer(500, FAULT);
    }

    private static boolean isBadRequest(Throwable cause) {
        return (cause instanceof HttpException http && http.getCode() < 500)
                || cause instanceof EOFException
                || cause instanceof TimeoutException;
    }

    private static String describe(int status, Context request) {
        return switch (status) {
            case 404 -> "There is nothing at this address.";
            case 405 -> "This address does not take " + request.method() + " requests.";
            case 413 -> "The request's body is too large.";
            default -> HttpStatus.forStatus(status).getMessage() + ".";
        };
    }
}
