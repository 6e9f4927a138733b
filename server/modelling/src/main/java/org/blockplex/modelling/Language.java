package org.blockplex.modelling;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.blockplex.modelling.mathprog.MathProg;
import org.blockplex.modelling.translation.NamedFile;
import org.blockplex.modelling.workbook.Workbooks;
import org.blockplex.solver.format.ReadLimits;
import org.blockplex.solver.format.text.Members;
import org.blockplex.solver.format.text.Packing;
import org.blockplex.solver.format.text.Refusal;
import org.blockplex.solver.format.text.Source;

/** What a model is written in, told by its content. */
public enum Language {
    /** Any that the solver reads itself, such as MPS, LP and SMPS; also a file that is no model at all. */
    MATRIX,
    MATHPROG,
    WORKBOOK;

    private static final int HEAD_BYTES = 256 << 10;

    private static final Pattern MATRIX_NAME = Pattern.compile("(?is).*\\.(lp|mps|nl|ltx|qps|cor|core|sto|stoch)");

    /** How an Office document from before 2007 begins. Later ones are zip archives. */
    private static final byte OLD_OFFICE = (byte) 0xD0;

    public static Language of(Source file, ReadLimits limits) throws IOException {
        try {
            Source plain = Packing.decompressed(file, limits);
            byte[] head = plain.head(HEAD_BYTES);
            if ((head.length > 0 && head[0] == OLD_OFFICE) || Packing.of(plain) == Packing.ZIP) {
                try (InputStream in = plain.open()) {
                    if (Workbooks.recognises(
                            in.readNBytes((int) Math.min(limits.fileBytes(), Translator.LARGEST_FILE)))) {
                        return WORKBOOK;
                    }
                }
            }
            if (Packing.of(plain).isArchive()) {
                return holdsMathProg(plain, limits) ? MATHPROG : MATRIX;
            }
            return MathProg.recognises(head) || MathProg.isData(head) ? MATHPROG : MATRIX;
        } catch (Refusal damaged) {
            return MATRIX; // the solver's reader meets the same fault, and explains it
        }
    }

    /**
     * Those of the files that each begin a MathProg problem of their own: a script stands for the files that it reads, and
     * data begin none.
     */
    public static <F> List<F> mathProgModels(List<F> files, Function<F, Source> content, ReadLimits limits)
            throws IOException {
        Map<NamedFile, F> byHead = new LinkedHashMap<>();
        List<F> models = new ArrayList<>();
        for (F file : files) {
            Source source = content.apply(file);
            if (of(source, limits) != MATHPROG) {
                continue;
            }
            Source plain = Packing.decompressed(source, limits);
            if (Packing.of(plain).isArchive()) {
                models.add(file);
            } else {
                byHead.put(new NamedFile(Translator.plainName(source.name), plain.head(HEAD_BYTES)), file);
            }
        }
        MathProg.starts(List.copyOf(byHead.keySet())).stream().map(byHead::get).forEach(models::add);
        return models;
    }

    /** An archive that also holds a matrix is the solver's to read, and is left before that is unpacked. */
    private static boolean holdsMathProg(Source archive, ReadLimits limits) throws IOException {
        boolean found = false;
        try (Members members = new Members(archive, Packing.of(archive), limits)) {
            for (String path = members.nextPath(); path != null; path = members.nextPath()) {
                if (MATRIX_NAME.matcher(Translator.plainName(path)).matches()) {
                    return false;
                }
                Source packed = Source.of(members.take(HEAD_BYTES).head(), path);
                byte[] head = Packing.decompressed(packed, limits).head(HEAD_BYTES / 4);
                if (MathProg.isMatrix(head)) {
                    return false;
                }
                found |= MathProg.recognises(head);
            }
        }
        return found;
    }
}
