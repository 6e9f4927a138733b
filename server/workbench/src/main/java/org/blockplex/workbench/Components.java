package org.blockplex.workbench;

import org.blockplex.solver.format.ReadLimits;
import org.blockplex.workbench.database.Database;
import org.blockplex.workbench.intake.BlockChoice;
import org.blockplex.workbench.intake.BlockLabels;
import org.blockplex.workbench.intake.Intake;
import org.blockplex.workbench.intake.Thumbnailer;
import org.blockplex.workbench.jobs.SolveQueue;
import org.blockplex.workbench.jobs.Workers;
import org.blockplex.workbench.library.Analyses;
import org.blockplex.workbench.library.Bin;
import org.blockplex.workbench.library.ComparisonShares;
import org.blockplex.workbench.library.Decompositions;
import org.blockplex.workbench.library.Forms;
import org.blockplex.workbench.library.HistoryBin;
import org.blockplex.workbench.library.Payloads;
import org.blockplex.workbench.library.Problems;
import org.blockplex.workbench.library.Runs;
import org.blockplex.workbench.library.Shares;
import org.blockplex.workbench.library.Solves;
import org.blockplex.workbench.library.Studies;
import org.blockplex.workbench.library.StudyCases;
import org.blockplex.workbench.library.VersionWriter;
import org.blockplex.workbench.library.Versions;
import org.blockplex.workbench.people.Team;
import org.blockplex.workbench.process.Cancellations;
import org.blockplex.workbench.process.MemoryCache;
import org.blockplex.workbench.study.Comparisons;
import org.blockplex.workbench.study.Explanations;
import org.blockplex.workbench.study.Reports;
import org.blockplex.workbench.study.SolveDocuments;
import org.blockplex.workbench.study.StudyParts;
import org.blockplex.workbench.study.Translations;
import org.blockplex.workbench.study.Variants;

/** Wires the library, the intake and the studies on a database. Only the entry points hold this; every other class is given what it uses. */
public record Components(
        Database database,
        Problems problems,
        Versions versions,
        Decompositions decompositions,
        Solves solves,
        Runs runs,
        Shares shares,
        ComparisonShares comparisonShares,
        Bin bin,
        HistoryBin historyBin,
        Forms forms,
        StudyParts studyParts,
        Translations translations,
        Analyses analyses,
        Intake intake,
        BlockChoice blockChoice,
        BlockLabels blockLabels,
        Comparisons comparisons,
        Explanations explanations,
        Variants variants,
        Reports reports,
        SolveDocuments documents,
        Team team,
        MemoryCache cache,
        Cancellations cancellations) {
    /** They hold no state but a cache, so any number of processes may share the database. */
    public static Components on(Database database, ReadLimits limits, Thumbnailer thumbnailer) {
        MemoryCache cache = new MemoryCache(Runtime.getRuntime().maxMemory() / 5);
        Cancellations cancellations = new Cancellations();
        Payloads payloads = new Payloads(database);
        Versions versions = new Versions(database, payloads, cache);
        Problems problems = new Problems(database, versions);
        Decompositions decompositions = new Decompositions(database, payloads, cache, versions);
        Solves solves = new Solves(database, payloads, cache, versions, decompositions, cancellations);
        Bin bin = new Bin(database, payloads);
        Analyses analyses = new Analyses(database, payloads);
        VersionWriter versionWriter = new VersionWriter(database, versions, bin);
        BlockLabels blockLabels = new BlockLabels(versions, decompositions, solves, cache);
        Translations translations = new Translations(versions, solves, cache, limits);
        Variants variants = new Variants(problems, versions, decompositions, solves, translations);
        return new Components(
                database,
                problems,
                versions,
                decompositions,
                solves,
                new Runs(database),
                new Shares(database, solves),
                new ComparisonShares(database),
                bin,
                new HistoryBin(database),
                new Forms(database),
                new StudyParts(new Studies(database), new StudyCases(database), solves, variants),
                translations,
                analyses,
                new Intake(
                        problems,
                        versions,
                        decompositions,
                        versionWriter,
                        blockLabels,
                        cancellations,
                        thumbnailer,
                        limits),
                new BlockChoice(problems, versions, decompositions, limits, thumbnailer),
                blockLabels,
                new Comparisons(solves, cache),
                new Explanations(versions, solves, variants, analyses, cache, cancellations),
                variants,
                new Reports(versions, solves, analyses, cache, cancellations, translations),
                new SolveDocuments(solves, versions, decompositions),
                Team.on(database),
                cache,
                cancellations);
    }

    public Workers workers(Workers.Settings settings, Workers.Observer observer) {
        return new Workers(database, studyParts, runs, versions, bin, settings, observer);
    }

    public SolveQueue queue(int capacity, Runnable wakeWorkers) {
        return new SolveQueue(database, studyParts, runs, capacity, wakeWorkers);
    }
}
