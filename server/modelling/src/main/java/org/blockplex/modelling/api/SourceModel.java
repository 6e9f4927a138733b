package org.blockplex.modelling.api;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.blockplex.modelling.Translator;
import org.blockplex.modelling.translation.InputChange;
import org.blockplex.modelling.translation.InputRefusal;
import org.blockplex.modelling.translation.Translation;
import org.blockplex.modelling.translation.TranslationLimits;
import org.blockplex.solver.Options;
import org.blockplex.solver.Result;
import org.blockplex.solver.Solver;
import org.blockplex.solver.format.FormatException;
import org.blockplex.solver.format.ReadLimits;
import org.blockplex.solver.format.text.Source;
import org.blockplex.solver.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * A MathProg model or an Excel Solver workbook, with its inputs. It is immutable. A translation may take an hour and three quarters
 * of the heap, and a model may print and write 1 GB.
 */
public final class SourceModel {
    private static final TranslationLimits LIMITS = new TranslationLimits(
            ReadLimits.defaults(), Duration.ofHours(1), Runtime.getRuntime().maxMemory() / 4 * 3, 1L << 30, () -> {});

    private final Translation translation;

    private SourceModel(Translation translation) {
        this.translation = translation;
    }

    /** Reads a workbook, or a MathProg model with its data files and CSV tables. */
    public static SourceModel read(Path file, Path... data) throws IOException, FormatException {
        return read(file, List.of(data), null);
    }

    /** Reads one sheet's model, where a workbook has several. */
    public static SourceModel readSheet(Path workbook, String sheet) throws IOException, FormatException {
        return read(workbook, List.of(), sheet);
    }

    public Model model() {
        return translation.model();
    }

    /** Sentences on what was assumed or ignored. */
    public List<String> notices() {
        return translation.notices();
    }

    /** The numbers of the user's own file that the model depends on, by names such as {@code demand[Riga,3]} and {@code G11}. */
    public Map<String, Double> inputs() {
        Map<String, Double> values = new LinkedHashMap<>();
        translation.inputs().forEach(input -> values.put(input.name(), input.value()));
        return Collections.unmodifiableMap(values);
    }

    /**
     * The model generated again with these inputs, on top of any that were set before. A name may be a pattern with {@code *} and {@code ?}.
     *
     * @throws IllegalArgumentException if a name means no input, or a value is not finite
     * @throws FormatException if the model does not take a value
     */
    public SourceModel withInputs(Map<String, ? extends Number> values) throws FormatException {
        List<InputChange> changes = new ArrayList<>();
        values.forEach((name, value) -> {
            if (!Double.isFinite(value.doubleValue())) {
                throw new IllegalArgumentException(
                        "The value of " + name + " is " + value + "; it must be a finite number.");
            }
            try {
                translation.inputs(name).forEach(input -> changes.add(new InputChange(input, value.doubleValue())));
            } catch (InputRefusal refusal) {
                throw new IllegalArgumentException(refusal.getMessage(), refusal);
            }
        });
        return new SourceModel(translation.withFurther(changes, LIMITS));
    }

    /** Solves in whole numbers, with no limit. For other options, give {@link #model} to the {@link Solver}. */
    public Result solve() {
        return Solver.solve(model(), Options.defaults().withIntegers(true));
    }

    /**
     * What the source makes of a result of {@link #model}.
     *
     * @throws IllegalArgumentException if the result is of a model of another size
     */
    public ModelReport report(Result result) {
        int columns = result.values().length;
        if (columns > 0 && (columns != model().columnCount() || result.activities().length != model().rowCount())) {
            throw new IllegalArgumentException(
                    "The result is of another model; report on it with the one that was solved.");
        }
        return new ModelReport(translation.report(result, () -> {}));
    }

    private static SourceModel read(Path file, List<Path> data, @Nullable String sheet)
            throws IOException, FormatException {
        Source model = Source.of(file);
        return new SourceModel(
                Translator.translate(model, data.stream().map(Source::of).toList(), sheet, LIMITS)
                        .orElseThrow(() -> new FormatException(
                                model.name,
                                0,
                                "The file is neither a MathProg model nor a workbook.",
                                "Read other formats with ModelReader.",
                                false,
                                List.of())));
    }
}
