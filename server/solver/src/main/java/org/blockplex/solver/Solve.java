package org.blockplex.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.plan.Memory;
import org.blockplex.solver.plan.Pipeline;
import org.blockplex.solver.plan.Policy;
import org.blockplex.solver.plan.Request;
import org.blockplex.solver.program.Program;
import org.blockplex.solver.program.Statuses;
import org.blockplex.solver.simplex.PhaseName;
import org.blockplex.solver.structure.Decomposition;
import org.blockplex.solver.structure.Detector;
import org.blockplex.solver.verify.Complaint;
import org.blockplex.solver.verify.CrossedLimits;
import org.blockplex.solver.verify.Verdict;
import org.jspecify.annotations.Nullable;

/** One call of the solver: finds the blocks, has a plan run, and keeps what is known when that ends or is stopped. */
final class Solve {
    final Model model;
    final Options options;
    final Recorder recorder;
    final List<String> notices = new ArrayList<>();
    Status status = Status.FAILED;

    @Nullable
    String error;

    @Nullable
    Decomposition decomposition;

    /** Only a proven one. */
    @Nullable
    Verdict verdict;

    /** Where none could be proved: the values of the best point. */
    double[] bestPoint = new double[0];

    Solve(Model model, Options options) {
        this.model = model;
        this.options = options;
        recorder = new Recorder(options, model.sense().sign());
    }

    Result run() {
        try {
            findVerdict();
        } catch (Stop stop) {
            status = stop.status;
        } catch (OutOfMemoryError exhausted) {
            error = "The solve ran out of memory. Give Java more (-Xmx), or use the method sparse, which needs less.";
        }
        recorder.log.end("was stopped");
        return new SolveResult(this);
    }

    private void findVerdict() {
        recorder.checkpoint();
        Decomposition blocks = options.decomposition == null
                ? Detector.bestWithColumns(model, recorder::checkpoint)
                : options.decomposition;
        decomposition = blocks;
        recorder.countBlocks(blocks.blockCount());
        Policy policy = Policy.valueOf(options.method.name());
        error = Memory.refusal(model, blocks, policy, options.memoryLimit).orElse(null);
        if (error != null) {
            status = Status.REFUSED;
            return;
        }
        recorder.entered(PhaseName.PRESOLVE);
        Verdict found = CrossedLimits.find(model, notices).orElse(null);
        if (found == null) {
            long spareBytes = options.memoryLimit - Memory.predictBytes(model, blocks, Policy.SPARSE);
            Request request = new Request(policy, options.threads, spareBytes);
            byte[] start = options.start == null ? null : Statuses.of(options.start);
            found = Pipeline.run(Program.of(model, blocks), start, request, recorder, recorder.log, recorder.tally);
        }
        if (found.isProven()) {
            verdict = found;
            status = Status.valueOf(found.claim().outcome.name());
        } else {
            error = Complaint.about(found, model, Program.of(model, blocks));
            double[] point = found.claim().solution.value;
            bestPoint = Arrays.stream(point).allMatch(Double::isFinite) ? point : bestPoint;
        }
    }
}
