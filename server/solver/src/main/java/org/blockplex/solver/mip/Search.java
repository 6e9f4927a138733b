package org.blockplex.solver.mip;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.blockplex.solver.linalg.Meter;
import org.blockplex.solver.mip.node.Incumbent;
import org.blockplex.solver.mip.node.ObjectiveStep;
import org.blockplex.solver.mip.node.Plan;
import org.blockplex.solver.mip.node.PlanCheck;
import org.blockplex.solver.mip.node.Subproblem;
import org.blockplex.solver.mip.presolve.Reformulation;
import org.blockplex.solver.mip.program.Audit;
import org.blockplex.solver.mip.program.IntegerProgram;
import org.blockplex.solver.mip.program.PartCount;
import org.blockplex.solver.mip.program.PartCounts;
import org.jspecify.annotations.Nullable;

/**
 * What all parts of one search share and what outlives a restart: its terms, its best plan and bound, and its counts. It is
 * up to date whenever a checkpoint stops the search.
 */
public final class Search {
    /** Hears of the search between its steps, on the thread that began it. */
    public interface Observer {
        void progressed(Search search);
    }

    /** Another road to the same optimum, which gets its turns between the steps of branch and cut. */
    public interface Rival {
        void takeTurn();
    }

    private static final double LEAST_GAIN = 0.05;

    public final IntegerProgram given;
    public final SearchLimits limits;
    public final int threads;

    final Audit audit;
    /** For the work outside the subproblems. */
    public final Meter meter;

    public final PartCounts counts = new PartCounts();

    @Nullable
    Plan plan;
    /** Plans above this are of no interest. */
    double cutoff = POSITIVE_INFINITY;
    /** The least bound of the nodes that were closed without being cut off: within the gap, or undecided. */
    double leastClosedBound = POSITIVE_INFINITY;

    long nodes;
    long openNodes;
    int restarts;
    /** The work of the neighbourhoods' searches, and of a rival. */
    long sideOperations;

    private final boolean isQuick;
    private final Observer observer;
    private final List<Subproblem> active = new ArrayList<>();
    private Rival rival = () -> {};
    private double bound = NEGATIVE_INFINITY;
    private double treeBound = NEGATIVE_INFINITY;
    private @Nullable ObjectiveStep givenStep;
    private long budget = Long.MAX_VALUE;
    private double target = NEGATIVE_INFINITY;
    private long retiredPivots;
    private long retiredEntries;

    /** The checkpoint throws to stop the search, and is called from any thread. */
    public Search(
            IntegerProgram given,
            SearchLimits limits,
            int threads,
            Runnable checkpoint,
            Observer observer,
            Audit audit) {
        this(given, limits, threads, checkpoint, observer, audit, false);
    }

    private Search(
            IntegerProgram given,
            SearchLimits limits,
            int threads,
            Runnable checkpoint,
            Observer observer,
            Audit audit,
            boolean isQuick) {
        this.given = given;
        this.limits = limits;
        this.threads = threads;
        this.observer = observer;
        this.audit = audit;
        this.isQuick = isQuick;
        meter = new Meter(checkpoint);
    }

    /** A search that is a step of another, and ends once it has done about so much work. */
    public static Search budgeted(
            IntegerProgram given, SearchLimits limits, double cutoff, long operations, Search outer) {
        Search inner =
                new Search(given, limits, outer.threads, outer.meter::checkpoint, progressed -> {}, Audit.NONE, false);
        inner.cutoff = cutoff;
        inner.budget = operations;
        return inner;
    }

    /** A search that is a step of another: on one thread, with fewer cuts, no strong branching and no neighbourhoods. */
    public static Search quick(IntegerProgram given, SearchLimits limits, double cutoff, Runnable checkpoint) {
        Search quick = new Search(given, limits, 1, checkpoint, progressed -> {}, Audit.NONE, true);
        quick.cutoff = cutoff;
        return quick;
    }

    /** A new thread's view of the root, under bounds that may be tighter than the reformulation's own. */
    Subproblem newSubproblem(Reformulation reformulation, IntegerProgram program) {
        Meter its = meter.branch();
        Incumbent incumbent = new Incumbent(reformulation, new PlanCheck(given, its), plan, cutoff);
        Subproblem subproblem = new Subproblem(program, incumbent, its, audit);
        active.add(subproblem);
        return subproblem;
    }

    /** Gives every thread the best plan of any. */
    void sharePlans() {
        for (Subproblem subproblem : active) {
            adopt(subproblem.incumbent.plan());
            cutoff = Math.min(cutoff, subproblem.incumbent.cutoff());
        }
        active.forEach(subproblem -> subproblem.incumbent.adopt(plan));
    }

    public void adopt(@Nullable Plan other) {
        if (other != null && other.objective < objective()) {
            plan = other;
            cutoff = Math.min(cutoff, givenStep().cutoffBelow(other.objective, other.terms));
        }
    }

    /** Keeps the subproblems' plans and counts, and lets go of the rest. */
    void retireSubproblems() {
        sharePlans();
        retiredPivots = pivots();
        retiredEntries = mostEntries();
        for (Subproblem subproblem : active) {
            counts.addAll(subproblem.counts);
            meter.operations += subproblem.meter.operations;
            meter.rebuilds += subproblem.meter.rebuilds;
        }
        active.clear();
    }

    /** Takes a bound on all that is still open, and tells the observer. */
    void report(double openBound) {
        sharePlans();
        treeBound = Math.max(treeBound, Math.min(openBound, leastClosedBound));
        bound = Math.max(bound, treeBound);
        observer.progressed(this);
        meter.checkpoint();
        if (!isWithinGap()) {
            rival.takeTurn();
        }
    }

    public void admit(Rival admitted) {
        rival = admitted;
    }

    /** Takes a rival's bound on all plans, with the work, pivots and nodes that it has added, and tells the observer. */
    public void reportRival(double itsBound, long operations, long pivots, long newNodes) {
        sharePlans();
        ObjectiveStep step = givenStep();
        boolean meetsPlan = plan != null && step.isAsGood(plan.objective, itsBound);
        bound = Math.max(bound, meetsPlan ? POSITIVE_INFINITY : step.roundUp(itsBound));
        sideOperations += operations;
        retiredPivots += pivots;
        nodes += newNodes;
        observer.progressed(this);
        meter.checkpoint();
    }

    public ObjectiveStep givenStep() {
        givenStep = givenStep == null ? ObjectiveStep.of(given) : givenStep;
        return givenStep;
    }

    /** No plan with an objective of this or more is worth looking for. */
    public double worthlessFrom() {
        return Math.min(cutoff, limits.nearEnough(objective()));
    }

    /** The same for a heuristic, since a plan that is better by a small part of the gap allowed may be all that is missing. */
    public double improvingFrom() {
        return plan == null ? cutoff : Math.min(cutoff, objective() - LEAST_GAIN * (objective() - worthlessFrom()));
    }

    /** The bound that branch and cut has reached by itself. */
    public double treeBound() {
        return treeBound;
    }

    /** Has the search end once it has a plan that is this good. */
    public void endAt(double objective) {
        target = objective;
    }

    /** Whether it has used up its pivots or its budget, or reached its target. */
    public boolean isSpent() {
        return pivots() >= limits.pivots() || operations() >= budget || objective() <= target;
    }

    public boolean isAtNodeLimit() {
        return nodes >= limits.nodes();
    }

    public boolean isWithinGap() {
        return bound > cutoff || bound >= limits.nearEnough(objective());
    }

    boolean isQuick() {
        return isQuick;
    }

    public Optional<Plan> plan() {
        return Optional.ofNullable(plan);
    }

    /** +∞ without a plan. */
    public double objective() {
        return plan == null ? POSITIVE_INFINITY : plan.objective;
    }

    /** No plan is better. It is −∞ at first, and +∞ once there is known to be none. */
    public double bound() {
        return bound > cutoff ? objective() : Math.min(bound, objective());
    }

    public long nodes() {
        return nodes;
    }

    public long openNodes() {
        return openNodes;
    }

    public int restarts() {
        return restarts;
    }

    public long pivots() {
        long pivots = retiredPivots;
        for (Subproblem subproblem : active) {
            pivots += subproblem.lp.pivots();
        }
        return pivots;
    }

    public long operations() {
        return ownOperations() + sideOperations;
    }

    /** Those of branch and cut itself, without its neighbourhoods. */
    public long ownOperations() {
        long operations = meter.operations;
        for (Subproblem subproblem : active) {
            operations += subproblem.meter.operations;
        }
        return operations;
    }

    public long rebuilds() {
        return meter.rebuilds;
    }

    /** The most numbers that any one relaxation's factors have held. */
    public long mostEntries() {
        long most = retiredEntries;
        for (Subproblem subproblem : active) {
            most = Math.max(most, subproblem.lp.mostEntries());
        }
        return most;
    }

    /** Once the search has ended or been stopped. */
    public List<PartCount> parts() {
        return counts.all();
    }
}
