package org.blockplex.workbench.library;

import org.blockplex.solver.format.ReadLimits;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.structure.Decomposition;
import org.blockplex.workbench.database.Database;

/** Everything that a user has stored. It holds no state but a cache, so any number of processes may share a database. */
public final class Library {
    private final MemoryCache cache = new MemoryCache(Runtime.getRuntime().maxMemory() / 5);
    private final Cancellations cancellations = new Cancellations();
    private final Versions versions;
    private final BlockLabels blockLabels;
    private final Comparisons comparisons;
    private final Reports reports;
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
        versions = new Versions(database, payloads, cache);
        problems = new Problems(database, versions);
        decompositions = new Decompositions(database, payloads, cache, problems, versions, limits, thumbnailer);
        bin = new Bin(database, payloads);

        solves = new Solves(database, payloads, cache, versions, decompositions, cancellations);
        runs = new Runs(database);
        shares = new Shares(database, solves);
        analyses = new Analyses(database, payloads);
        explanations = new Explanations(versions, solves, analyses, cache, cancellations);
        variants = new Variants(problems, solves);
        comparisons = new Comparisons(database, solves, cache);
        blockLabels = new BlockLabels(database, this);
        reports = new Reports(this, limits);
        intake = new Intake(this, new Shelving(database, versions, bin, thumbnailer), limits);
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

    public Versions versions() {
        return versions;
    }

    public BlockLabels blockLabels() {
        return blockLabels;
    }

    public Comparisons comparisons() {
        return comparisons;
    }

    public Reports reports() {
        return reports;
    }

    public Cancellations cancellations() {
        return cancellations;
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
