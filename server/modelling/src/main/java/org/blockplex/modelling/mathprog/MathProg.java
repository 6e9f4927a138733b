package org.blockplex.modelling.mathprog;

import java.util.List;
import org.blockplex.modelling.translation.NamedFile;
import org.blockplex.modelling.translation.Translation;
import org.blockplex.modelling.translation.TranslationLimits;
import org.blockplex.solver.format.FormatException;

/** Translates models in GNU MathProg, and AMPL's scripts around them. It reads only the files that it is given, and writes none. */
public final class MathProg {
    private MathProg() {}

    /**
     * Whether a file is MathProg, be it a model, a script or data, even if it has mistakes.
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

    /** Whether a file is in MPS or SMPS, by its first word. */
    public static boolean isMatrix(byte[] head) {
        return new Outline(head).isMatrix();
    }

    /** Those of the files that each begin a problem of their own. Their heads are enough to tell. */
    public static List<NamedFile> starts(List<NamedFile> files) {
        return new Bundle(List.of(), files).starts();
    }

    /**
     * Generates the linear program. The work, here and in {@link Translation#report}, runs on a thread of its own with a large
     * stack, while the caller waits. A checkpoint runs there too; what it throws is passed on, and it sees an interruption.
     *
     * @param data data files, in order, and the files that the model reads by name
     * @throws FormatException if the model or its data have a fault or pass a limit
     */
    public static Translation translate(NamedFile model, List<NamedFile> data, TranslationLimits limits)
            throws FormatException {
        return MathProgTranslation.of(Bundle.of(model, data), List.of(), limits);
    }

    /** Finds the model or script among the members of an archive, and translates it. */
    public static Translation translateArchive(
            String archive, List<NamedFile> members, List<NamedFile> data, TranslationLimits limits)
            throws FormatException {
        return MathProgTranslation.of(Bundle.ofArchive(archive, members, data), List.of(), limits);
    }
}
