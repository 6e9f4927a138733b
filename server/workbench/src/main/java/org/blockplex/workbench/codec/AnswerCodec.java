package org.blockplex.workbench.codec;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Optional;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.blockplex.solver.Result;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.structure.Decomposition;

/**
 * A result with its blocks, as a server sends it to a command that has read the same model. A result is matched to its model by
 * position, so a digest of the model's numbers goes first.
 */
public final class AnswerCodec {
    private static final int VERSION = 1;

    private AnswerCodec() {}

    public static void write(Model model, Decomposition blocks, Result result, OutputStream out) throws IOException {
        ZipOutputStream zip = new ZipOutputStream(out);
        zip.setLevel(Deflater.BEST_SPEED);
        zip.putNextEntry(new ZipEntry("model"));
        zip.write(digest(model).getBytes(UTF_8));
        zip.putNextEntry(new ZipEntry("blocks"));
        DecompositionCodec.write(blocks, zip);
        zip.putNextEntry(new ZipEntry("result"));
        ResultCodec.write(result, zip);
        zip.finish();
    }

    /** Empty if it is the answer to another model. */
    public static Optional<Result> read(Model model, InputStream in) throws IOException {
        try (ZipInputStream zip = new ZipInputStream(in)) {
            if (zip.getNextEntry() == null || !new String(zip.readNBytes(100), UTF_8).equals(digest(model))) {
                return Optional.empty();
            }
            zip.getNextEntry();
            Decomposition blocks = DecompositionCodec.read(zip, model);
            zip.getNextEntry();
            return Optional.of(ResultCodec.read(zip, blocks));
        }
    }

    /** Without its names. Adding zero turns −0 into 0. */
    private static String digest(Model model) throws IOException {
        return Digests.of(stream -> {
            BinaryOutput out = new BinaryOutput(stream, VERSION);
            out.writeText(model.sense().name());
            out.writeDouble(model.offset() + 0.0);
            for (int row = 0; row < model.rowCount(); row++) {
                out.writeDouble(model.rowLower(row) + 0.0);
                out.writeDouble(model.rowUpper(row) + 0.0);
            }
            for (int column = 0; column < model.columnCount(); column++) {
                out.writeDouble(model.cost(column) + 0.0);
                out.writeDouble(model.columnLower(column) + 0.0);
                out.writeDouble(model.columnUpper(column) + 0.0);
                out.writeInt(model.isInteger(column) ? 1 : 0);
                out.writeInt(model.columnStart(column + 1));
            }
            for (int entry = 0; entry < model.nonzeroCount(); entry++) {
                out.writeInt(model.entryRow(entry));
                out.writeDouble(model.entryValue(entry));
            }
            out.flush();
        });
    }
}
