package org.blockplex.workbench.cli.remote;

import static org.blockplex.workbench.refusal.Refusal.Kind.CONFLICT;
import static org.blockplex.workbench.refusal.Refusal.Kind.INVALID;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.blockplex.solver.Result;
import org.blockplex.solver.format.FormatException;
import org.blockplex.workbench.cli.console.ProgressLines;
import org.blockplex.workbench.cli.console.Terminal;
import org.blockplex.workbench.codec.AnswerCodec;
import org.blockplex.workbench.codec.JsonCodec;
import org.blockplex.workbench.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/** One solve on a server: the upload, the wait, the answer, and what Ctrl-C must undo there. */
public final class RemoteSolve {
    private static final long SECONDS_TO_WITHDRAW = 10;

    /** The result, and its page unless nothing is kept. */
    public record Answer(Result result, Optional<String> url) {}

    private final Destination server;
    private final Terminal terminal;
    private final String key = UUID.randomUUID().toString();
    private final CountDownLatch ended = new CountDownLatch(1);
    private volatile boolean isWithdrawn;

    public RemoteSolve(Destination server, Terminal terminal) {
        this.server = server;
        this.terminal = terminal;
    }

    /**
     * Returns when the solve has ended there.
     *
     * @param timeLimit asked for once the model is there; null for none
     * @param progress null to show none
     */
    public Answer run(Order order, Supplier<@Nullable Double> timeLimit, @Nullable ProgressLines progress)
            throws IOException, FormatException {
        Submission submission = new Submission(order);
        Thread hook = new Thread(this::withdraw, "withdraw");
        Runtime.getRuntime().addShutdownHook(hook);
        try (ServerConnection connection = new ServerConnection(server, terminal)) {
            // A refusal in the middle of a large upload would only show as a broken connection.
            connection.parse(connection.get("/api/problems?limit=1"));
            JsonNode place = connection.post("/api/uploads", submission.form(server, key));
            String problem = "/api/problems/" + idIn(place);
            try {
                String request = submission.request(place.path("version").asInt(), timeLimit.get());
                String solve = "/api/solves/" + idIn(connection.post(problem + "/solves", request, key));
                String url = awaitEnd(connection, solve, progress).path("url").asText();
                Result result = AnswerCodec.read(
                                submission.model, new ByteArrayInputStream(connection.get(solve + "/answer")))
                        .orElseThrow(
                                () -> CONFLICT.because(
                                        server + " reads another model from these files, as when a model"
                                                + " reads the clock or the server is of another release. Convert it to MPS, and solve that."));
                return new Answer(result, Optional.of(url).filter(any -> server.isKept()));
            } finally {
                if (!server.isKept()) {
                    connection.delete(problem + "?purge=true");
                }
            }
        } finally {
            ended.countDown();
            forget(hook);
        }
    }

    private JsonNode awaitEnd(ServerConnection connection, String solve, @Nullable ProgressLines progress) {
        int lastPosition = 0;
        while (true) {
            if (isWithdrawn) {
                connection.post(solve + "/cancel", "", key);
                terminal.warn("The solve on " + server + " is cancelled.");
                throw CONFLICT.because("There is no answer.");
            }
            JsonNode state = connection.parse(connection.get(solve + "/state"));
            if (state.hasNonNull("finishedAt")) {
                return state;
            }
            int position = state.path("queuePosition").asInt();
            if (progress != null && position != 0 && position != lastPosition) {
                terminal.warn("Waiting at place " + position + " of the server's queue.");
            } else if (progress != null) {
                progress.hear(JsonCodec.readProgress(state.toString()));
            }
            lastPosition = position;
        }
    }

    /** Runs at Ctrl-C. It stops any reading of the upload, and holds the exit while {@link #run} cancels the solve. */
    private void withdraw() {
        isWithdrawn = true;
        Thread.ofPlatform().daemon().start(() -> {
            try (ServerConnection connection = new ServerConnection(server, terminal)) {
                connection.post("/api/tasks/" + key + "/cancel", "", key);
            } catch (Refusal unreachable) {
                // The run meets the same trouble, and tells of it.
            }
        });
        try {
            if (!ended.await(SECONDS_TO_WITHDRAW, TimeUnit.SECONDS)) {
                terminal.warn(server + " has not confirmed that the solve is cancelled.");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static void forget(Thread hook) {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException exiting) {
            // It is running.
        }
    }

    private String idIn(JsonNode reply) {
        String id = reply.path("id").asText();
        if (!id.matches("\\w+")) {
            throw INVALID.because(server + " does not answer as Blockplex does; check the address.");
        }
        return id;
    }
}
