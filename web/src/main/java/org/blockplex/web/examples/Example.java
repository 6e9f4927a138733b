package org.blockplex.web.examples;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.blockplex.modelling.ReadModel;
import org.blockplex.modelling.Translator;
import org.blockplex.modelling.translation.NamedFile;
import org.blockplex.modelling.translation.Translation;
import org.blockplex.modelling.translation.TranslationLimits;
import org.blockplex.solver.format.FormatException;
import org.blockplex.solver.format.ModelReader;
import org.blockplex.solver.format.ReadLimits;
import org.blockplex.solver.format.text.Source;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.structure.Decomposition;
import org.blockplex.solver.structure.Detector;
import org.blockplex.web.matrix.Thumbnail;

/** A bundled model with its story. It enters the library like any upload. */
public final class Example {
    private static final TranslationLimits LIMITS =
            new TranslationLimits(ReadLimits.defaults(), Duration.ofMinutes(1), 256 << 20, 1 << 20, () -> {});

    private final String key;
    private final String title;
    private final String story;
    private final Supplier<List<NamedFile>> files;
    private final Thumbnail thumbnail;

    Example(String key, String title, String story, NamedFile... files) {
        this(key, title, story, () -> List.of(files), files);
    }

    /**
     * For one that is made only when it is asked for.
     *
     * @param standIn a small model of like shape, to draw the thumbnail from
     */
    Example(String key, String title, String story, Supplier<List<NamedFile>> files, NamedFile... standIn) {
        this.key = key;
        this.title = title;
        this.story = story;
        this.files = files;
        ReadModel read = read(List.of(standIn));
        thumbnail = Thumbnail.of(read.model(), blocks(read));
    }

    /** Names the example in an address. */
    public String key() {
        return key;
    }

    public String title() {
        return title;
    }

    public String story() {
        return story;
    }

    /** The model's, then its data files. */
    public List<NamedFile> files() {
        return files.get();
    }

    public Model model() {
        return read(files()).model();
    }

    /** Its scenarios, or the blocks that detection finds. */
    public Decomposition decomposition() {
        return blocks(read(files()));
    }

    public Thumbnail thumbnail() {
        return thumbnail;
    }

    private static Decomposition blocks(ReadModel read) {
        return read.scenarios()
                .map(tree -> Decomposition.ofScenarios(read.model(), tree))
                .orElseGet(() -> Detector.bestWithColumns(read.model(), () -> {}));
    }

    private static ReadModel read(List<NamedFile> files) {
        List<Source> sources = files.stream()
                .map(file -> Source.of(file.content(), file.name()))
                .toList();
        try {
            Optional<Translation> translation =
                    Translator.translate(sources.get(0), sources.subList(1, sources.size()), null, LIMITS);
            return translation.isPresent()
                    ? ReadModel.of(translation.get())
                    : ReadModel.of(ModelReader.read(
                            files.get(0).content(), files.get(0).name(), LIMITS.sizes()));
        } catch (FormatException | IOException e) {
            throw new IllegalStateException("A bundled example cannot be read.", e);
        }
    }
}
