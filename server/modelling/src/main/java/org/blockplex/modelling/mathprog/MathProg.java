package org.blockplex.modelling.mathprog;

import java.util.List;
import org.blockplex.modelling.translation.NamedFile;
import org.blockplex.modelling.translation.Translation;
import org.blockplex.modelling.translation.TranslationLimits;
import org.blockplex.solver.format.FormatException;

/** Translates models in GNU MathProg. It reads only the files that it is given, and writes none. */
public final class MathProg {
    private MathProg() {}

    /**
     * Whether a file is MathProg, be it a model or data, even if it has mistakes.
     *
     * @param head the first 256 KB of the file, decompressed
     */
    public static boolean recognises(byte[] head) {
        return new Outline(head).isMathProg();
    }

    /** Whether the file is a data section alone, so that files dropped together can be sorted into model and data. */
    public static boolean isData(byte[] head) {
        return new Outline(head).isData();
    }

    /**
     * Generates the linear program. What the limits' checkpoint throws is passed on.
     *
     * @param data data files, in order, and the CSV tables that the model reads by name
     * @throws FormatException if the model or its data have a fault or pass a limit
     */
    public static Translation translate(NamedFile model, List<NamedFile> data, TranslationLimits limits)
            throws FormatException {
        return MathProgTranslation.of(model, data, limits);
    }
}
