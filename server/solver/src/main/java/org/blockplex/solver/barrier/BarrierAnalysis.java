package org.blockplex.solver.barrier;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import org.blockplex.solver.linalg.Meter;
import org.blockplex.solver.linalg.WorkerPool;
import org.blockplex.solver.program.BlockProgram;
import org.blockplex.solver.program.Figures;

/** A program prepared for the barrier method: the cheaper way to factor its steps, and the work that they will take. */
public final class BarrierAnalysis {
    /** The solves in an iteration. */
    private static final int TYPICAL_SOLVES = 3;

    /** A factorisation of so many passes is a minor part of an iteration. */
    private static final int CHEAP_FACTOR = 9;

    private static final long BYTES_PER_VARIABLE = 240;
    private static final long BYTES_PER_NONZERO = 64;
    /** For an edge as listed at one of its ends: the graph, the ordering's copy, and half an entry of the matrix. */
    private static final long BYTES_PER_EDGE = 24;

    private final double predictedWork;

    final StandardForm form;
    final Dissection dissection;

    private BarrierAnalysis(StandardForm form, Dissection dissection) {
        this.form = form;
        this.dissection = dissection;
        double algebra = dissection.normal.assemblyWork() + algebraWork(dissection);
        predictedWork =
                leastWork(form.program) + typicalIterations(form.program) * algebra / Meter.STREAMED_PER_OPERATION;
    }

    /** None if a run would take more than these bytes. */
    public static Optional<BarrierAnalysis> within(long bytes, BlockProgram program, WorkerPool pool, Meter meter) {
        double room = (double) (bytes - vectorBytes(program.variables(), program.matrix.nonzeros()));
        if (room < 0) {
            return Optional.empty();
        }
        StandardForm form = new StandardForm(program);
        return NormalGraph.of(form.matrix, NormalGraph.keptColumns(form), room / BYTES_PER_EDGE, meter)
                .flatMap(normal ->
                        cheapest(normal, program, room - (double) BYTES_PER_EDGE * normal.graph.entries(), pool, meter))
                .map(dissection -> new BarrierAnalysis(form, dissection));
    }

    /** The bytes that a run takes beside its normal matrix and that one's factors. */
    public static long vectorBytes(long variables, long nonzeros) {
        return BYTES_PER_VARIABLE * variables + BYTES_PER_NONZERO * nonzeros;
    }

    /** Orders the blocks, and the whole matrix too unless factoring by blocks is cheap beside the rest of a step. */
    private static Optional<Dissection> cheapest(
            NormalGraph normal, BlockProgram program, double bytes, WorkerPool pool, Meter meter) {
        int[] border = new int[program.linkingRows + normal.kept.length];
        Arrays.setAll(border, k -> k < program.linkingRows ? k : program.rows + k - program.linkingRows);
        int[][] borders = {border, new int[0]};
        Meter[] meters = {meter.branch(), meter.branch()};
        Dissection[] ways = new Dissection[borders.length];
        WorkerPool.Job order = (way, worker) -> ways[way] = new Dissection(normal, borders[way], meters[way]);
        // Under a wide border the whole is sure to be wanted, so both are ordered at once.
        boolean isWide = (double) border.length * border.length > passWork(program);
        pool.run(isWide ? 2 : 1, order);
        if (!isWide
                && border.length > 0
                && (ways[0].bytes() > bytes || ways[0].factorWork() > CHEAP_FACTOR * passWork(program))) {
            order.run(1, 0);
        }
        meter.operations += meters[0].operations + meters[1].operations;
        return Arrays.stream(ways)
                .filter(way -> way != null && way.bytes() <= bytes)
                .min(Comparator.comparingDouble(BarrierAnalysis::algebraWork));
    }

    /** A prediction of a run's operations that needs no analysis, since it leaves the factors out. */
    public static double leastWork(BlockProgram program) {
        return typicalIterations(program) * (TYPICAL_SOLVES + 1) * passWork(program) / Meter.STREAMED_PER_OPERATION;
    }

    public double predictedWork() {
        return predictedWork;
    }

    /** The numbers in the Cholesky factors. */
    public long factorEntries() {
        return dissection.factorEntries();
    }

    /** How the steps are factored, as the end of a sentence. */
    public String describe() {
        if (dissection.borderOrder == 0) {
            return "one sparse Cholesky factor of " + Figures.grouped(factorEntries()) + " entries";
        }
        return "Cholesky factors for " + Figures.counted(dissection.blockCount(), "block") + " and a "
                + (dissection.hasDenseBorder() ? "dense" : "sparse") + " border of order "
                + Figures.grouped(dissection.borderOrder);
    }

    /** How many of Gondzio's correctors are cheap beside a factorisation. */
    int correctors() {
        double ratio = (dissection.factorWork() + dissection.normal.assemblyWork())
                / (dissection.solveWork() + passWork(form.program));
        return ratio < 3 ? 1 : ratio < 8 ? 2 : ratio < 20 ? 3 : 4;
    }

    /** About 14 for a thousand variables and 27 for a million; a hard program takes twice as many. */
    private static double typicalIterations(BlockProgram program) {
        return 4.5 * Math.log10(100.0 + program.variables());
    }

    private static double algebraWork(Dissection dissection) {
        return dissection.factorWork() + TYPICAL_SOLVES * dissection.solveWork();
    }

    /** The passes over A and the vectors that go with one solve. */
    private static double passWork(BlockProgram program) {
        return 2.0 * program.matrix.nonzeros() + 8.0 * program.variables();
    }
}
