package org.blockplex.workbench.http;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.UploadedFile;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.blockplex.modelling.Language;
import org.blockplex.solver.format.ReadLimits;
import org.blockplex.workbench.intake.Allowance;
import org.blockplex.workbench.jobs.MemoryBudget;
import org.blockplex.workbench.json.Shape;
import org.blockplex.workbench.library.ComparisonShares;
import org.blockplex.workbench.library.Problems;
import org.blockplex.workbench.library.Shares;
import org.blockplex.workbench.library.Solve;
import org.blockplex.workbench.library.Solves;
import org.blockplex.workbench.library.Studies;
import org.blockplex.workbench.library.Version;
import org.blockplex.workbench.library.Versions;
import org.blockplex.workbench.process.Cancellations;
import org.blockplex.workbench.study.Reports;
import org.jspecify.annotations.Nullable;

/** Makes a request whose memory grows with a file or a model reserve it first, from the budget of the solves. */
public final class HeavyRequests {
    private static final Duration PATIENCE = Duration.ofSeconds(20);
    private static final String RESERVATION = HeavyRequests.class.getName();

    /** Heap for each byte of an uploaded file, to read it and find its blocks. */
    private static final int PER_TEXT_BYTE = 3;

    private static final int PER_PACKED_BYTE = 30;

    private record Held(HeavyRequests by, long forModel, MemoryBudget.Reservation reservation) {}

    private final Problems problems;
    private final Versions versions;
    private final Solves solves;
    private final Studies studies;
    private final Shares shares;
    private final ComparisonShares comparisonShares;
    private final Reports reports;
    private final MemoryBudget memory;
    private final Cancellations cancellations;

    public HeavyRequests(
            Problems problems,
            Versions versions,
            Solves solves,
            Studies studies,
            Shares shares,
            ComparisonShares comparisonShares,
            Reports reports,
            MemoryBudget memory,
            Cancellations cancellations) {
        this.problems = problems;
        this.versions = versions;
        this.solves = solves;
        this.studies = studies;
        this.shares = shares;
        this.comparisonShares = comparisonShares;
        this.reports = reports;
        this.memory = memory;
        this.cancellations = cancellations;
    }

    public void register(RoutesConfig routes) {
        routes.before(request -> cancellations.noteArrival());
        routes.beforeMatched(request -> {
            long forFiles = forFiles(request);
            long forModel = Arrays.stream(Weight.values())
                    .filter(request.routeRoles()::contains)
                    .mapToLong(weight -> forModel(request, weight))
                    .sum();
            if (forFiles + forModel > 0) {
                Supplier<Held> wait = () -> reserve(forModel, forFiles);
                String key = cancellationKey(request);
                request.attribute(RESERVATION, key == null ? wait.get() : cancellations.run(key, wait));
            }
        });
        routes.after(HeavyRequests::release);
    }

    /** Gives back what the request holds for its files, and waits for this much in its place. */
    public static void reserveForFiles(Context request, long bytes) {
        if (request.attribute(RESERVATION) instanceof Held held) {
            release(request);
            request.attribute(RESERVATION, held.by().reserve(held.forModel(), bytes));
        }
    }

    private Held reserve(long forModel, long forFiles) {
        return new Held(this, forModel, memory.forRequest(forModel + forFiles, PATIENCE));
    }

    private static void release(Context request) {
        if (request.attribute(RESERVATION) instanceof Held held) {
            request.attribute(RESERVATION, null);
            held.reservation().close();
        }
    }

    /** An upload's task, or the solve that is analysed or exported. */
    private @Nullable String cancellationKey(Context request) {
        if (request.isMultipartFormData()) {
            String task = request.formParam("task");
            return task == null ? null : Caller.actor(request).own(task);
        }
        return request.routeRoles().contains(Weight.ANALYSES)
                        || request.routeRoles().contains(Weight.REPORTS)
                ? solveOf(request).map(Solve::id).orElse(null)
                : null;
    }

    /** The files are on disk by now, so a slow sender has held no memory. */
    private static long forFiles(Context request) throws IOException {
        long bytes = 0;
        boolean translates = false;
        if (request.isMultipartFormData()) {
            for (UploadedFile file : request.uploadedFiles()) {
                bytes += file.size() * (isText(file) ? PER_TEXT_BYTE : PER_PACKED_BYTE);
                translates |= Language.of(Transfers.source(file).forReader(), ReadLimits.defaults()) != Language.MATRIX;
            }
            translates |= !request.uploadedFiles("data").isEmpty();
        }
        // A few lines of MathProg can make a model of any size, so its translation asks for more if it needs to.
        return translates ? Math.max(bytes, Allowance.FIRST.heapBytes()) : bytes;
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

    private long forModel(Context request, Weight weight) {
        Optional<Solve> solve = solveOf(request);
        if (solve.filter(found -> !found.status().isFinished()).isPresent()) {
            return 0;
        }
        if (solve.isEmpty()) {
            return (long) (weight.factor
                    * problems.get(request.pathParam("id")).shape().heapBytes());
        }
        Version version = versions.of(solve.get());
        boolean translates = weight == Weight.REPORTS && reports.isYetToBeMade(solve.get());
        return (long) (weight.factor * Shape.heapBytes(version.rows(), version.columns(), version.nonzeros()))
                + (translates ? Allowance.FULL.heapBytes() : 0);
    }

    /** Empty where the path names a problem. */
    private Optional<Solve> solveOf(Context request) {
        Map<String, String> names = request.pathParamMap();
        if (names.containsKey("token")) {
            return Optional.of(shares.open(request.pathParam("token")).solve());
        } else if (names.containsKey("link")) {
            return Optional.of(
                    solves.get(comparisonShares.open(request.pathParam("link")).afterId()));
        } else if (request.path().matches("(/api)?/studies/.*")) {
            return Optional.of(solves.get(studies.get(request.pathParam("id")).solveId()));
        }
        return request.path().matches("(/api)?/problems/.*")
                ? Optional.empty()
                : Optional.of(solves.get(request.pathParam("id")));
    }
}
