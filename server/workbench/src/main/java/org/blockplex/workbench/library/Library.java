package org.blockplex.workbench.library;

import org.blockplex.solver.format.ReadLimits;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.structure.Decomposition;
import org.blockplex.workbench.database.Database;

/** Everything that a user has stored. It holds no state but a cache, so any number of processes may share a database. */
public final class Library {
    private final MemoryCache cache = new MemoryCache(Runtime.getRuntime().maxMemory() / 5);
    private final Problems problems;
    private final Decompositions decompositions;
    private final Bin bin;
    private final Intake intake;
    private final Solves solves;
    private final Runs runs;
    private final Shares shares;
    private final Analyses analyses;
    private final Explanations explanations;
    private final Variants variants;

    /** Draws the small picture that a list shows of a problem. The library keeps its bytes without reading them. */
    public interface Thumbnailer {
        byte[] draw(Model model, Decomposition decomposition);
    }

    public Library(Database database, ReadLimits limits, Thumbnailer thumbnailer) {
        Payloads payloads = new Payloads(database);
        problems = new Problems(database, payloads, cache);
        decompositions = new Decompositions(database, payloads, cache, problems, limits, thumbnailer);
        bin = new Bin(database, payloads);
        intake = new Intake(database, problems, bin, limits, thumbnailer);
        solves = new Solves(database, payloads, cache, problems, decompositions);
        runs = new Runs(database);
        shares = new Shares(database, solves);
        analyses = new Analyses(database, payloads);
        explanations = new Explanations(problems, solves, analyses, cache);
        variants = new Variants(problems, solves);
    }

    public Intake intake() {
        return intake;
    }

    public Bin bin() {
        return bin;
    }

    public Problems problems() {
        return problems;
    }

    public Decompositions decompositions() {
        return decompositions;
    }

    public Solves solves() {
        return solves;
    }

    public Runs runs() {
        return runs;
    }

    public Shares shares() {
        return shares;
    }

    public Analyses analyses() {
        return analyses;
    }

    public Explanations explanations() {
        return explanations;
    }

    public Variants variants() {
        return variants;
    }

    /** Also for what a page derives from a model or a result, such as a sort order. */
    public MemoryCache cache() {
        return cache;
    }
}
