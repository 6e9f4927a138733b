package org.blockplex.workbench.study;

import static org.blockplex.workbench.refusal.Refusal.Kind.INVALID;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blockplex.modelling.translation.Input;
import org.blockplex.modelling.translation.InputChange;
import org.blockplex.solver.Method;
import org.blockplex.solver.Result;
import org.blockplex.solver.analysis.Difference;
import org.blockplex.solver.analysis.Relaxation;
import org.blockplex.solver.analysis.Side;
import org.blockplex.solver.format.BasisFile;
import org.blockplex.solver.format.FormatException;
import org.blockplex.solver.format.PlanFile;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.model.Vertex;
import org.blockplex.solver.naming.Names;
import org.blockplex.solver.revision.CarriedBasis;
import org.blockplex.solver.revision.CarriedPlan;
import org.blockplex.workbench.intake.Reading;
import org.blockplex.workbench.library.Adjustment;
import org.blockplex.workbench.library.Change;
import org.blockplex.workbench.library.Change.Target;
import org.blockplex.workbench.library.Decompositions;
import org.blockplex.workbench.library.Origin;
import org.blockplex.workbench.library.Problem;
import org.blockplex.workbench.library.Problems;
import org.blockplex.workbench.library.Solve;
import org.blockplex.workbench.library.SolveRequest;
import org.blockplex.workbench.library.Solves;
import org.blockplex.workbench.library.Source;
import org.blockplex.workbench.library.Version;
import org.blockplex.workbench.library.Versions;
import org.blockplex.workbench.process.Turns;
import org.jspecify.annotations.Nullable;

/** Solves that start from a basis or a plan: what they begin with, and how a variant compares with its parent. */
public final class Variants {
    private interface Reader<T> {
        T read(InputStream in) throws IOException, FormatException;
    }

    private final Problems problems;
    private final Versions versions;
    private final Decompositions decompositions;
    private final Solves solves;
    private final Translations translations;
    private final Turns generations = new Turns("scenarios");

    public Variants(
            Problems problems,
            Versions versions,
            Decompositions decompositions,
            Solves solves,
            Translations translations) {
        this.translations = translations;
        this.problems = problems;
        this.versions = versions;
        this.decompositions = decompositions;
        this.solves = solves;
    }

    /**
     * A version as it is: from what the user gave, and else from an earlier version's plan or basis if that suits.
     *
     * @param number null for the latest
     * @param plan by column name; may be empty
     */
    public Origin starting(
            String problemId,
            @Nullable Integer number,
            SolveRequest request,
            @Nullable Source basis,
            Map<String, Double> plan) {
        Problem problem = problems.get(problemId);
        Version version = version(problem, number);
        boolean isSearch = request.search() != null && version.hasIntegers();
        if (!plan.isEmpty()) {
            check(plan, request, versions.model(version));
        }
        Vertex start = basis != null
                ? read(basis, in -> BasisFile.read(versions.model(version), in, basis.fileName()))
                : request.method() == Method.AUTO && !isSearch
                        ? carriedBasis(version).orElse(null)
                        : null;
        Map<String, Double> first = !isSearch
                ? Map.of()
                : plan.isEmpty()
                        ? earlierAnswer(version, true)
                                .map(last -> carriedPlan(last, versions.model(version)))
                                .orElse(plan)
                        : plan;
        return new Origin(subject(problem, version), null, null, List.of(), null, start, first);
    }

    /** The values in a solution file, for the version with this number, or else the latest. */
    public Map<String, Double> readPlan(String problemId, @Nullable Integer number, Source file) {
        return read(
                file,
                in -> PlanFile.read(versions.model(version(problems.get(problemId), number)), in, file.fileName()));
    }

    /** The version with this number, or else the latest, from no basis. */
    public Origin cold(Problem problem, @Nullable Integer number) {
        return new Origin(subject(problem, version(problem, number)), null, null, List.of(), null, null, Map.of());
    }

    /** The very model of a solve, with its changes and blocks, from no basis. */
    public Origin again(Solve solve) {
        return new Origin(
                Origin.Subject.of(solve),
                solve.parentId(),
                solves.generated(solve).orElse(null),
                solves.changes(solve),
                solve.scenario(),
                null,
                Map.of());
    }

    public Baseline baseline(Solve solve) {
        return new Baseline(solve, solves, translations);
    }

    /**
     * The model of a solve that has an answer, changed, from its final basis or its integer plan. A bad change is refused
     * here, before anything is queued.
     *
     * @param scenario its name, unless blank
     */
    public Origin adjusting(Solve parent, List<Adjustment> adjustments, String scenario) {
        Baseline baseline = baseline(parent);
        requireSome(adjustments);
        Supplier<Variation> vary = () -> baseline.vary(adjustments, translations.limits());
        boolean generates =
                adjustments.stream().anyMatch(adjustment -> adjustment.number().isInput());
        return origin(parent, generates ? generations.take(vary) : vary.get(), scenario);
    }

    /** The same, for numbers that are known by their places. */
    public Origin changing(Solve parent, List<Change> changes) {
        Baseline baseline = baseline(parent);
        requireSome(changes);
        return origin(parent, baseline.vary(changes), "");
    }

    public Origin relaxing(Solve parent, Relaxation relaxation) {
        return changing(
                parent,
                relaxation.shifts().stream()
                        .map(shift -> new Change(
                                shift.side() == Side.LOWER ? Target.ROW_LOWER : Target.ROW_UPPER,
                                shift.row(),
                                shift.to()))
                        .toList());
    }

    /** Empty unless the solve is a variant and has a result. */
    public Optional<Comparison> compare(Solve variant) {
        Solve parent = parentOf(variant);
        Result after = solves.result(variant).orElse(null);
        Result before = parent == null ? null : solves.result(parent).orElse(null);
        if (parent == null || before == null || after == null) {
            return Optional.empty();
        }
        Model model = solves.model(variant);
        List<Change> changes = solves.changes(variant);
        int inherited = parent.changeCount() - parent.inputCount();
        Model unchanged = variant.inputCount() == 0
                ? solves.model(parent)
                : Change.apply(solves.generatedModel(variant), changes.subList(0, inherited));
        return Optional.of(new Comparison(
                parent,
                ownInputs(parent, variant),
                changes.stream()
                        .skip(inherited)
                        .map(change -> edit(unchanged, change))
                        .toList(),
                variant.inputCount() == 0
                        ? Difference.between(before, after)
                        : Difference.between(solves.model(parent), before, model, after),
                coldPivots(parent),
                startOf(variant)));
    }

    /** Each with the value that it had in the parent. */
    private List<InputChange> ownInputs(Solve parent, Solve variant) {
        Map<String, Double> earlier =
                solves.inputs(parent).stream().collect(Collectors.toMap(InputChange::name, InputChange::to));
        return solves.inputs(variant).stream()
                .filter(change -> earlier.getOrDefault(change.name(), Double.NaN) != change.to())
                .map(change -> new InputChange(
                        new Input(
                                change.name(),
                                change.input().label(),
                                earlier.getOrDefault(
                                        change.name(), change.input().value())),
                        change.to()))
                .toList();
    }

    private static void requireSome(List<?> changes) {
        if (changes.isEmpty()) {
            throw INVALID.because("A variant needs at least one change.");
        }
    }

    private static Origin origin(Solve parent, Variation variation, String scenario) {
        return new Origin(
                Origin.Subject.of(parent),
                parent.id(),
                variation.generated(),
                variation.changes(),
                scenario.isBlank() ? null : Problems.name(scenario),
                variation.start(),
                variation.plan());
    }

    private Origin.Subject subject(Problem problem, Version version) {
        return new Origin.Subject(version.number(), decompositions.idFor(problem, version.number()));
    }

    private Version version(Problem problem, @Nullable Integer number) {
        return versions.get(problem.id(), number == null ? problem.version() : number);
    }

    private static <T> T read(Source file, Reader<T> reader) {
        try (InputStream in = file.opener().open()) {
            return reader.read(in);
        } catch (FormatException e) {
            throw Reading.refusal(e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void check(Map<String, Double> plan, SolveRequest request, Model model) {
        if (request.search() == null) {
            throw INVALID.because("A plan starts a search for whole numbers, and this solve asks for none.");
        }
        Set<String> unknown = new LinkedHashSet<>(plan.keySet());
        IntStream.range(0, model.columnCount()).mapToObj(model::columnName).forEach(unknown::remove);
        if (!unknown.isEmpty()) {
            String name = unknown.iterator().next();
            throw INVALID.because("The plan names “" + name + "”, and the model has no such column."
                    + Names.ofColumns(model).didYouMean(name));
        }
    }

    /** Only until the version has an answer of its own: solving it again then shows what a solve from nothing takes. */
    private Optional<Solve> earlierAnswer(Version version, boolean ofSearch) {
        return solves.lastAnswer(version.problemId(), ofSearch).filter(last -> last.version() < version.number());
    }

    private Optional<Vertex> carriedBasis(Version version) {
        return earlierAnswer(version, false)
                .flatMap(last -> solves.result(last)
                        .flatMap(Result::basis)
                        .flatMap(basis -> CarriedBasis.of(solves.model(last), basis, versions.model(version))));
    }

    private Map<String, Double> carriedPlan(Solve earlier, Model later) {
        return solves.result(earlier)
                .filter(result -> earlier.hasPlan())
                .map(result -> CarriedPlan.of(solves.model(earlier), result.values(), later))
                .orElse(Map.of());
    }

    private Comparison.Start startOf(Solve solve) {
        return solves.start(solve).isPresent()
                ? Comparison.Start.BASIS
                : solves.startingPlan(solve).isEmpty() ? Comparison.Start.NOTHING : Comparison.Start.PLAN;
    }

    private @Nullable Long coldPivots(Solve solve) {
        Solve first = solve;
        for (Solve earlier = solve; earlier != null; earlier = parentOf(earlier)) {
            first = earlier;
        }
        return first.status().isVerdict() && startOf(first) == Comparison.Start.NOTHING ? first.pivots() : null;
    }

    private @Nullable Solve parentOf(Solve solve) {
        return Optional.ofNullable(solve.parentId()).flatMap(solves::find).orElse(null);
    }

    private static Comparison.Edit edit(Model model, Change change) {
        int index = change.index();
        return new Comparison.Edit(
                change,
                change.target().isOfRow() ? model.rowName(index) : model.columnName(index),
                change.target() == Target.COEFFICIENT ? model.rowName(change.row()) : "",
                change.place().in(model));
    }
}
