package org.blockplex.web.examples;

import java.nio.charset.StandardCharsets;
import org.blockplex.solver.format.FormatException;
import org.blockplex.solver.format.ModelFile;
import org.blockplex.solver.format.ModelReader;
import org.blockplex.solver.format.ReadLimits;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.structure.Decomposition;
import org.blockplex.solver.structure.Detector;
import org.blockplex.web.matrix.Thumbnail;

/** A bundled model with its story. It enters the library like any upload. */
public final class Example {
    private final String key;
    private final String title;
    private final String story;
    private final String fileName;
    private final byte[] content;
    private final Model model;
    private final Decomposition decomposition;
    private final Thumbnail thumbnail;

    Example(String key, String title, String story, String text) {
        this(key, title, story, key + ".lp", text.getBytes(StandardCharsets.UTF_8));
    }

    Example(String key, String title, String story, String fileName, byte[] content) {
        this.key = key;
        this.title = title;
        this.story = story;
        this.fileName = fileName;
        this.content = content.clone();
        ModelFile file;
        try {
            file = ModelReader.read(content, fileName, ReadLimits.defaults());
        } catch (FormatException e) {
            throw new IllegalStateException("A bundled example cannot be read.", e);
        }
        model = file.model();
        decomposition = file.scenarios()
                .map(tree -> Decomposition.ofScenarios(file.model(), tree))
                .orElseGet(() -> Detector.bestWithColumns(file.model(), () -> {}));
        thumbnail = Thumbnail.of(model, decomposition);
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

    public String fileName() {
        return fileName;
    }

    public byte[] content() {
        return content.clone();
    }

    public Model model() {
        return model;
    }

    /** Its scenarios, or the blocks that detection finds. */
    public Decomposition decomposition() {
        return decomposition;
    }

    public Thumbnail thumbnail() {
        return thumbnail;
    }
}
