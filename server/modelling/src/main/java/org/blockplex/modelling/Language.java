package org.blockplex.modelling;

import java.io.IOException;
import java.io.InputStream;
import org.blockplex.modelling.mathprog.MathProg;
import org.blockplex.modelling.workbook.Workbooks;
import org.blockplex.solver.format.ReadLimits;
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
            return MathProg.recognises(head) || MathProg.isData(head) ? MATHPROG : MATRIX;
        } catch (Refusal damaged) {
            return MATRIX; // the solver's reader meets the same fault, and explains it
        }
    }

    /** Whether the file is a MathProg model, as opposed to its data or anything else. */
    public static boolean isMathProgModel(Source file, ReadLimits limits) throws IOException {
        return of(file, limits) == MATHPROG
                && !MathProg.isData(Packing.decompressed(file, limits).head(HEAD_BYTES));
    }
}
