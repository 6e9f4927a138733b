package org.blockplex.solver.plan;

import java.util.Optional;
import org.blockplex.solver.barrier.Barrier;
import org.blockplex.solver.barrier.BarrierAnalysis;
import org.blockplex.solver.barrier.InteriorPoint;
import org.blockplex.solver.basis.Basis;
import org.blockplex.solver.crash.BlocksAlone;
import org.blockplex.solver.crash.LagrangianCrash;
import org.blockplex.solver.crossover.Crossover;
import org.blockplex.solver.linalg.WorkerPool;
import org.blockplex.solver.program.BlockProgram;
import org.blockplex.solver.program.Figures;
import org.blockplex.solver.program.Tolerances;
import org.blockplex.solver.simplex.Observer;
import org.blockplex.solver.simplex.Outcome;
import org.blockplex.solver.simplex.PhaseName;
import org.blockplex.solver.simplex.Simplex;
import org.blockplex.solver.simplex.Start;
import org.blockplex.solver.simplex.Tally;
import org.blockplex.solver.simplex.Tandem;

/** Runs a plan's stages on one program, and writes each into the logbook. */
final class Stages {
    /** Where the simplex method ended. */
    record Ending(Outcome outcome, Simplex simplex) {}

    /** Ends a plan whose barrier method has run off along a ray of the dual, as it does where no point is feasible. */
    static final class Diverged extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private Diverged() {
            super(null, null, false, false);
        }
    }

    private final Shape shape;
    private final BlockProgram program;
    private final Tolerances tolerances;
    private final WorkerPool pool;
    private final Tally tally;
    private final Monitor monitor;
    private final Logbook log;
    private int barrierIterations;

    Stages(Shape shape, Tolerances tolerances, WorkerPool pool, Tally tally, Monitor monitor, Logbook log) {
        this.shape = shape;
        this.tolerances = tolerances;
        this.pool = pool;
        this.tally = tally;
        this.monitor = monitor;
        this.log = log;
        program = shape.program;
    }

    /** The statuses are for a route that opens with a given basis. */
    Ending follow(Plan plan, byte[] given) {

        long began = tally.meter.operations;
        for (Route route : plan.routes()) {
            log.note(route.reason().get());
            Observer watch = new BudgetWatch(monitor, route.budget(), tally.meter, began);
            try {
                Basis basis = route.factors().create(program, tally.meter);
                Optional<Start> start = open(plan, route, basis, given, watch);
                if (start.isPresent()) {
                    return pivot(route, basis, start.get(), watch);
                }
            } catch (BudgetWatch.Spent spent) {
                log.end("was given up, as it had spent or was projected to exceed its budget");
                began = route.opening() == Opening.GIVEN_BASIS ? tally.meter.operations : began;
            }
        }
        throw new IllegalStateException("A plan's last route must not give up.");
    }

    private Optional<Start> open(Plan plan, Route route, Basis basis, byte[] given, Observer watch) {
        return switch (route.opening()) {
            case LOGICAL_COLUMNS -> Optional.of(Start.slack(program));
            case GIVEN_BASIS -> Optional.of(Start.warm(program, given));
            case BLOCKS_ALONE -> Optional.of(solveBlocksAlone(watch));
            case LAGRANGIAN_PRICES -> priceLinkingRows(watch);
            case BARRIER -> runBarrier(plan.isKnownFeasible()).map(point -> crossOver(point, route, basis, watch));
        };
    }

    private Start solveBlocksAlone(Observer watch) {
        log.begin(Logbook.Kind.CRASH, "The crash");
        Start start = BlocksAlone.solve(program, pool, tally, watch);
        log.end("solved each block alone");
        return start;
    }

    private Optional<Start> priceLinkingRows(Observer watch) {
        log.begin(Logbook.Kind.CRASH, "The Lagrangian crash");
        Optional<Start> start = LagrangianCrash.find(program, pool, tally, watch);
        log.end(
                start.isEmpty()
                        ? "gave up, as it found no prices that settle the blocks"
                        : "priced the linking rows, solving each block alone as a dense tableau under ever better prices");
        return start;
    }

    private Optional<InteriorPoint> runBarrier(boolean isKnownFeasible) {
        monitor.entered(PhaseName.BARRIER);
        log.begin(Logbook.Kind.BARRIER, "The barrier method");
        BarrierAnalysis analysis = shape.barrier().orElse(null);
        if (analysis == null) {
            log.end("did not start, as its factors would not fit in memory");
            return Optional.empty();
        }
        barrierIterations = -1;
        Barrier.Ending ending =
                Barrier.run(analysis, isKnownFeasible, pool, tally.meter, (objective, gap, primal, dual) -> {
                    barrierIterations++;
                    monitor.reached(objective, gap, primal, dual, analysis.factorEntries());
                });
        String went = ending.point().isPresent()
                ? "took "
                : ending.hasDiverged() ? "showed signs that no point is feasible after " : "stalled after ";
        log.end(went + Figures.counted(barrierIterations, "iteration") + ", with " + analysis.describe());
        if (ending.hasDiverged()) {
            throw new Diverged();
        }
        return ending.point();
    }

    private Start crossOver(InteriorPoint point, Route route, Basis basis, Observer watch) {
        log.begin(Logbook.Kind.CROSSOVER, "Crossover");
        log.use(route.factors());
        Crossover crossover = Crossover.run(program, point, basis, tally, watch);
        log.end("reached a basis by " + Figures.grouped(crossover.primalPushes()) + " primal and "
                + Figures.grouped(crossover.dualPushes()) + " dual pushes");
        return crossover.start();
    }

    private void runInTandem(Runnable one, Runnable other) {
        if (shape.isBeingAnalysed()) {
            Tandem.IN_TURN.run(one, other);
        } else {
            pool.run(2, (number, _) -> (number == 0 ? one : other).run());
        }
    }

    private Ending pivot(Route route, Basis basis, Start start, Observer watch) {
        log.begin(Logbook.Kind.SIMPLEX, "The simplex method");
        log.use(route.factors());
        Simplex simplex = new Simplex(program, basis, start, tolerances, tally, watch);
        simplex.shareThrough(new TimedTandem(this::runInTandem, tally.meter, System::nanoTime));
        Outcome outcome = simplex.run(route.dualPivots());
        monitor.ended(simplex.iterate);
        log.end(simplex.describe());
        log.note(basis.describe());
        return new Ending(outcome, simplex);
    }
}
