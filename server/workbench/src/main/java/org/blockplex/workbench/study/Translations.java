package org.blockplex.workbench.study;

import static org.blockplex.workbench.refusal.Refusal.Kind.INVALID;

import java.util.List;
import java.util.function.Supplier;
import org.blockplex.modelling.Language;
import org.blockplex.modelling.translation.Input;
import org.blockplex.modelling.translation.Translation;
import org.blockplex.modelling.translation.TranslationLimits;
import org.blockplex.solver.format.FormatException;
import org.blockplex.solver.format.ReadLimits;
import org.blockplex.workbench.intake.Allowance;
import org.blockplex.workbench.intake.Reading;
import org.blockplex.workbench.intake.Upload;
import org.blockplex.workbench.library.Problems;
import org.blockplex.workbench.library.Solve;
import org.blockplex.workbench.library.Solves;
import org.blockplex.workbench.library.Version;
import org.blockplex.workbench.library.Versions;
import org.blockplex.workbench.process.MemoryCache;

/** Stored MathProg models and workbooks, translated again for their inputs and reports. */
public final class Translations {
    /** A translation holds its data and its rows beside the model. */
    private static final int MODELS_PER_TRANSLATION = 4;

    private final Versions versions;
    private final Solves solves;
    private final MemoryCache cache;
    private final ReadLimits sizes;

    public Translations(Versions versions, Solves solves, MemoryCache cache, ReadLimits sizes) {
        this.versions = versions;
        this.solves = solves;
        this.cache = cache;
        this.sizes = sizes;
    }

    public TranslationLimits limits() {
        return Allowance.FULL.within(sizes);
    }

    public boolean hasInputs(Solve solve) {
        return versions.of(solve).inputs().language() != Language.MATRIX;
    }

    /** Cached. */
    public Translation of(Version version) {
        if (version.inputs().language() == Language.MATRIX) {
            throw INVALID.because(
                    "Only a MathProg model or a workbook has inputs. Change this model’s own numbers, such as “rhs NAME” or “cost NAME”.");
        }
        return cached(
                version.id(),
                version,
                () -> Reading.of(
                                Upload.known(
                                        versions.original(version),
                                        versions.data(version),
                                        version.inputs().sheet()),
                                limits())
                        .translation()
                        .orElseThrow());
    }

    /** With the solve's changed inputs. Cached. */
    public Translation of(Solve solve) {
        Version version = versions.of(solve);
        if (solve.inputCount() == 0) {
            return of(version);
        }
        return cached(solve.id(), version, () -> {
            try {
                return of(version).with(solves.inputs(solve), limits());
            } catch (FormatException e) {
                throw Reading.refusal(e);
            }
        });
    }

    /** Those whose names or labels hold the text; none for a model that the solver read itself. */
    public List<Input> inputs(Version version, String text) {
        return version.inputs().language() == Language.MATRIX ? List.of() : InputWhatIf.search(of(version), text);
    }

    public List<Input> inputs(Solve solve, String text) {
        return hasInputs(solve) ? InputWhatIf.search(of(solve), text) : List.of();
    }

    private Translation cached(String ownerId, Version version, Supplier<Translation> translator) {
        return cache.get(
                "translation/" + ownerId,
                Translation.class,
                made -> MODELS_PER_TRANSLATION * (Problems.bytes(made.model()) + version.fileBytes()),
                translator);
    }
}
