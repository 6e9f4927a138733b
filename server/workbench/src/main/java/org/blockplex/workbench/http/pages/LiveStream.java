package org.blockplex.workbench.http.pages;

import io.javalin.http.Context;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Optional;
import org.blockplex.web.view.LiveView;
import org.blockplex.workbench.codec.ProgressHistory;
import org.blockplex.workbench.http.Caller;
import org.blockplex.workbench.library.Share;
import org.blockplex.workbench.library.Shares;
import org.blockplex.workbench.library.Solve;
import org.blockplex.workbench.library.Solves;
import org.blockplex.workbench.refusal.Refusal;

/** Server-sent events on a solve, read from the database so that it does not matter which process runs it. */
public final class LiveStream {
    private static final String EVENT_STREAM = "text/event-stream";
    private static final Duration PAUSE = Duration.ofMillis(150);

    /** A stream ends after this many looks, and the browser opens another. */
    private static final int LOOKS = 400;

    private static final int LOOKS_BETWEEN_CHECKS = 4;

    private final Solves solves;
    private final Shares shares;

    public LiveStream(Solves solves, Shares shares) {
        this.shares = shares;
        this.solves = solves;
    }

    LiveView now(Solve solve) {
        ProgressHistory history = solves.progress(solve.id());
        LiveView live = LiveView.of(
                solves.queuePosition(solve), solve.cancelRequested(), history.samples(), history.barrierPath());
        return solve.isSearch() ? live.searching(history.searchPath()) : live;
    }

    /** Sends {@code progress} whenever the solve has moved on, and {@code ended} at its end or at that of the access. */
    void send(Visit visit) {
        Context request = visit.request();
        // The server counts open streams by this header, so one without it would escape the limit.
        if (!String.valueOf(request.header("Accept")).contains(EVENT_STREAM)) {
            throw Refusal.Kind.INVALID.because("This address answers only requests that accept " + EVENT_STREAM + ".");
        }
        request.contentType(EVENT_STREAM).header("X-Accel-Buffering", "no");
        try {
            follow(visit, request.res().getOutputStream());
        } catch (IOException pageClosed) {
            // Nobody is left to tell.
        } catch (InterruptedException serverStopping) {
            Thread.currentThread().interrupt();
        }
    }

    private void follow(Visit visit, OutputStream out) throws IOException, InterruptedException {
        write(out, "retry: 200\n\n");
        LiveView sent = null;
        Share link = visit.link();
        for (int look = 0; look < LOOKS; look++) {
            Optional<Solve> unfinished = solves.find(visit.solve().id())
                    .filter(solve -> !solve.status().isFinished());
            boolean isShutOut = link != null
                    ? !shares.isOpen(link.token())
                    : look % LOOKS_BETWEEN_CHECKS == 0
                            && !Caller.pass(visit.request()).isStillValid().getAsBoolean();
            if (unfinished.isEmpty() || isShutOut) {
                write(out, "event: ended\ndata:\n\n");
                return;
            }
            LiveView live = now(unfinished.get());
            // The comment finds out that a page has been closed, which frees its place among the streams.
            String data = new String(Exchange.json(live), StandardCharsets.UTF_8);
            write(out, live.equals(sent) ? ":\n\n" : "event: progress\ndata: " + data + "\n\n");
            sent = live;
            Thread.sleep(PAUSE.toMillis());
        }
    }

    private static void write(OutputStream out, String text) throws IOException {
        out.write(text.getBytes(StandardCharsets.UTF_8));
        out.flush();
    }
}
