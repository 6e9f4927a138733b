package org.blockplex.workbench.http;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.UploadedFile;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.regex.Pattern;
import org.blockplex.workbench.jobs.MemoryBudget;
import org.blockplex.workbench.library.Library;
import org.blockplex.workbench.library.Solve;

/** Makes a request whose memory grows with a file or a model reserve it first, from the budget of the solves. */
public final class HeavyRequests {
    private static final Duration PATIENCE = Duration.ofSeconds(20);
    private static final String RESERVATION = HeavyRequests.class.getName();

    /** Heap for each byte of an uploaded file, to read it and find its blocks. */
    private static final int PER_TEXT_BYTE = 3;

    private static final int PER_PACKED_BYTE = 30;

    /** Heap as a multiple of the model's: to hold it with a result, and to factor or search it as well. */
    private static final double TO_SHOW = 1.5;

    private static final double TO_ANALYSE = 5.5;

    private static final Pattern ANALYSES =
            Pattern.compile(".*(/(ranges|curve|explanation|uncertainty|diagnose|relax|decomposition|blocks)|\\.xlsx)/?"
                    + "|/(solves|s)/[^/]+/?"); // a result's page shows ranges
    private static final Pattern VIEWS_OF_A_MODEL = Pattern.compile(".*/(matrix|model\\.\\w+|variants)/?");

    private final Library library;
    private final MemoryBudget memory;

    public HeavyRequests(Library library, MemoryBudget memory) {
        this.library = library;
        this.memory = memory;
    }

    public void register(RoutesConfig routes) {
        routes.beforeMatched(request -> {
            long bytes = forFiles(request) + forModel(request);
            if (bytes > 0) {
                request.attribute(RESERVATION, memory.forRequest(bytes, PATIENCE));
            }
        });
        routes.after(request -> {
            if (request.attribute(RESERVATION) instanceof MemoryBudget.Reservation held) {
                request.attribute(RESERVATION, null);
                held.close();
            }
        });
    }

    /** The files are on disk by now, so a slow sender has held no memory. */
    private static long forFiles(Context request) throws IOException {
        long bytes = 0;
        if (request.isMultipartFormData()) {
            for (UploadedFile file : request.uploadedFiles()) {
                bytes += file.size() * (isText(file) ? PER_TEXT_BYTE : PER_PACKED_BYTE);
            }
        }
        return bytes;
    }

    private static boolean isText(UploadedFile file) throws IOException {
        try (InputStream in = file.content()) {
            for (byte code : in.readNBytes(64)) {
                if (code >= 0 && code < '\t') {
                    return false;
                }
            }
            return true;
        }
    }

    private long forModel(Context request) {
        String path = request.path();
        boolean isRead =
                request.method().equals(HandlerType.GET) || request.method().equals(HandlerType.HEAD);
        boolean analyses = ANALYSES.matcher(path).matches();
        boolean loadsModel = analyses || VIEWS_OF_A_MODEL.matcher(path).matches();
        String[] steps = path.replaceFirst("^/api/", "/").split("/", -1);
        if (steps.length < 3 || path.endsWith("/events") || !(loadsModel || isRead)) {
            return 0;
        }
        String problemId;
        if (steps[1].equals("problems") && loadsModel) {
            problemId = steps[2];
        } else if (steps[1].equals("solves") || steps[1].equals("s")) {
            Solve solve = steps[1].equals("s")
                    ? library.shares().open(steps[2]).solve()
                    : library.solves().get(steps[2]);
            if (!solve.status().isFinished()) {
                return 0;
            }
            problemId = solve.problemId();
        } else {
            return 0;
        }
        return (long) ((analyses ? TO_ANALYSE : TO_SHOW)
                * library.problems().get(problemId).shape().heapBytes());
    }
}
