package org.blockplex.workbench.study;

import static org.blockplex.workbench.refusal.Refusal.Kind.CONFLICT;
import static org.blockplex.workbench.refusal.Refusal.Kind.INVALID;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.blockplex.modelling.translation.Input;
import org.blockplex.modelling.translation.Translation;
import org.blockplex.modelling.translation.TranslationLimits;
import org.blockplex.solver.Options;
import org.blockplex.solver.Result;
import org.blockplex.solver.Solver;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.model.Vertex;
import org.blockplex.solver.naming.Names;
import org.blockplex.solver.revision.CarriedBasis;
import org.blockplex.solver.revision.CarriedPlan;
import org.blockplex.solver.revision.ModelDifference;
import org.blockplex.solver.structure.Decomposition;
import org.blockplex.solver.structure.Detector;
import org.blockplex.workbench.library.Adjustment;
import org.blockplex.workbench.library.CaseOutcome;
import org.blockplex.workbench.library.Change;
import org.blockplex.workbench.library.Generated;
import org.blockplex.workbench.library.NamedNumber;
import org.blockplex.workbench.library.Problems;
import org.blockplex.workbench.library.Solve;
import org.blockplex.workbench.library.SolveStatus;
import org.blockplex.workbench.library.Solves;
import org.blockplex.workbench.process.Cancellations;
import org.blockplex.workbench.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/** A solve that has an answer, loaded once to be varied in many ways. */
public final class Baseline {
    private final Solve solve;
    private final Translations translations;
    private final Model model;
    private final Result result;
    private final @Nullable Generated generated;
    private final List<Change> changes;
    private final Decomposition blocks;
    private final boolean blocksAreStated;
    private @Nullable Translation source;

    Baseline(Solve solve, Solves solves, Translations translations) {
        if (!solve.hasAnswer()) {
            throw CONFLICT.because(
                    "This solve is " + solve.status().word() + ", so it has no basis or plan to go on from.");
        }
        this.solve = solve;
        this.translations = translations;
        model = solves.model(solve);
        result = solves.result(solve).orElseThrow();
        generated = solves.generated(solve).orElse(null);
        changes = solves.changes(solve);
        blocks = solves.decomposition(solve);
        blocksAreStated = solves.blocksOrigin(solve).isStated();
    }

    public Solve solve() {
        return solve;
    }

    public Model model() {
        return model;
    }

    /** The heap that one case is predicted to need, with its own copies of the model. */
    public long caseBytes() {
        return Solver.predictBytes(model, blocks, solve.method()) + 4 * Problems.bytes(model);
    }

    /**
     * Solves a scenario without storing it. One that cannot be made is refused in its outcome.
     *
     * @param machine the threads and the memory to use
     * @param timeLimit for generating and solving together
     */
    public CaseOutcome solveCase(
            List<Adjustment> adjustments,
            List<String> watch,
            UnaryOperator<Options> machine,
            Duration timeLimit,
            BooleanSupplier isUnwanted) {
        long start = System.nanoTime();
        try {
            Variation variation = vary(adjustments, within(timeLimit, isUnwanted));
            Duration left = timeLimit.minusNanos(System.nanoTime() - start);
            Options options = machine.apply(options(variation))
                    .withTimeLimit(left.isNegative() ? Duration.ZERO : left)
                    .withCancellation(isUnwanted);
            return CaseOutcome.of(variation.model(), Solver.solve(variation.model(), options), watch);
        } catch (CancellationException stopped) {
            return CaseOutcome.unsolved(SolveStatus.CANCELLED, watch.size(), null);
        } catch (Refusal refusal) {
            if (refusal.kind() != Refusal.Kind.INVALID && refusal.kind() != Refusal.Kind.TOO_LARGE) {
                throw refusal;
            }
            return CaseOutcome.unsolved(SolveStatus.REFUSED, watch.size(), refusal.getMessage());
        }
    }

    /** Its own figures, as a case would give them. */
    public CaseOutcome outcome(List<String> watch) {
        return CaseOutcome.of(model, result, watch);
    }

    /** Refuses a name that stands for several numbers. */
    public double valueOf(NamedNumber number) {
        List<Double> values = number.isInput()
                ? InputWhatIf.find(source(), number.of()).stream()
                        .map(Input::value)
                        .toList()
                : new WhatIf(model)
                        .set(new Adjustment(number, Adjustment.Way.PLUS, 0)).changes().stream()
                                .map(change -> Map.entry(List.of(change.index(), change.row()), change.value()))
                                .distinct() // an equation's two limits are one number
                                .map(Map.Entry::getValue)
                                .toList();
        if (values.size() != 1) {
            throw INVALID.because("“" + number.title() + "” stands for " + values.size() + " numbers; name one.");
        }
        return values.getFirst();
    }

    Translation source() {
        if (source == null) {
            source = translations.of(solve);
        }
        return source;
    }

    /** Inputs are changed first, whatever their place in the list: the other changes act on what they generate. */
    Variation vary(List<Adjustment> adjustments, TranslationLimits limits) {
        Generated again = generated;
        List<Change> earlier = changes;
        Model before = model;
        if (adjustments.stream().anyMatch(adjustment -> adjustment.number().isInput())) {
            InputWhatIf inputs = new InputWhatIf(source());
            setEach(adjustments, true, inputs::set);
            Translation translation = inputs.generate(limits);
            again = new Generated(translation.changes(), translation.model(), blocksIn(translation.model()));
            earlier = changesIn(again.model());
            before = earlier.isEmpty() ? again.model() : Change.apply(again.model(), earlier);
        }
        WhatIf asked = new WhatIf(before);
        setEach(adjustments, false, asked::set);
        return variation(again, earlier, before, asked.changes());
    }

    Variation vary(List<Change> further) {
        return variation(generated, changes, model, further);
    }

    private Variation variation(@Nullable Generated again, List<Change> earlier, Model before, List<Change> own) {
        Model changed = own.isEmpty() ? before : Change.apply(before, own);
        return new Variation(
                again,
                Stream.concat(earlier.stream(), own.stream()).toList(),
                changed,
                (again == null ? blocks : again.blocks()).rowBlocks(),
                solve.isSearch() ? null : basisIn(changed),
                solve.isSearch() && solve.hasPlan() ? CarriedPlan.of(model, result.values(), changed) : Map.of());
    }

    private static void setEach(List<Adjustment> adjustments, boolean ofInputs, Consumer<Adjustment> setter) {
        for (int place = 0; place < adjustments.size(); place++) {
            try {
                if (adjustments.get(place).number().isInput() == ofInputs) {
                    setter.accept(adjustments.get(place));
                }
            } catch (Refusal refusal) {
                throw Adjustment.numbered(refusal, place, adjustments.size());
            }
        }
    }

    private @Nullable Vertex basisIn(Model later) {
        return result.basis()
                .flatMap(basis -> ModelDifference.haveSameShape(model, later)
                        ? Optional.of(basis)
                        : CarriedBasis.of(model, basis, later))
                .orElse(null);
    }

    /** The same blocks while the rows are the same. Otherwise they are detected anew. */
    private Decomposition blocksIn(Model later) {
        return ModelDifference.haveSameShape(model, later)
                ? Decomposition.withLinkingColumns(later, blocks.rowBlocks()).named(blocks.blockNames())
                : Detector.bestWithColumns(later, Cancellations::checkpoint);
    }

    /** The changes so far, paired by name. */
    private List<Change> changesIn(Model later) {
        if (changes.isEmpty()) {
            return changes;
        }
        IntUnaryOperator row = namesake(Names.ofRows(model), Names.ofRows(later));
        IntUnaryOperator column = namesake(Names.ofColumns(model), Names.ofColumns(later));
        return changes.stream()
                .map(change -> new Change(
                        change.target(),
                        (change.target().isOfRow() ? row : column).applyAsInt(change.index()),
                        change.target() == Change.Target.COEFFICIENT ? row.applyAsInt(change.row()) : 0,
                        change.value()))
                .toList();
    }

    private static IntUnaryOperator namesake(Names earlier, Names later) {
        int[] namesakes = earlier.namesakesIn(later);
        return index -> {
            if (namesakes[index] == Names.ABSENT) {
                throw INVALID.because("With these inputs the model has no “" + earlier.get(index)
                        + "”, which this scenario has changed. Start from a solve without that change.");
            }
            return namesakes[index];
        };
    }

    /** The method and the gaps are the solve's own. A search finds its own blocks unless they were stated. */
    private Options options(Variation variation) {
        Options options = solve.request().withoutLimits().options();
        if (!solve.isSearch() || blocksAreStated) {
            options = options.withDecomposition(
                    Decomposition.withLinkingColumns(variation.model(), variation.rowBlocks()));
        }
        Vertex start = variation.start();
        options = start == null ? options : options.withStart(start);
        return variation.plan().isEmpty() ? options : options.withPlan(variation.plan());
    }

    private TranslationLimits within(Duration time, BooleanSupplier isUnwanted) {
        TranslationLimits usual = translations.limits();
        return new TranslationLimits(
                usual.sizes(),
                Collections.min(List.of(time, usual.time())),
                usual.heapBytes(),
                usual.outputBytes(),
                () -> {
                    if (isUnwanted.getAsBoolean()) {
                        throw new CancellationException();
                    }
                });
    }
}
