package org.blockplex.solver.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;
import org.blockplex.solver.format.mps.BasisParser;
import org.blockplex.solver.format.text.LineReader;
import org.blockplex.solver.format.text.Packing;
import org.blockplex.solver.format.text.Refusal;
import org.blockplex.solver.format.text.Source;
import org.blockplex.solver.format.text.WrittenNames;
import org.blockplex.solver.model.BasisStatus;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.model.Vertex;

/**
 * A basis in the MPS basis format, which lists what differs from all rows basic and all columns at their lower bounds.
 *
 * <pre>
 *   XU column row   the column is basic, and the row's activity is at its upper limit
 *   XL column row   the same with the lower limit
 *   UL column       the column is at its upper bound
 *   LL column       the column is at its lower bound
 * </pre>
 */
public final class BasisFile {
    private BasisFile() {}

    /**
     * Reads a basis of the model from a file that may be compressed. The stream is left open.
     *
     * @throws FormatException if the file is not a basis, or names a column or a row that the model lacks
     */
    public static Vertex read(Model model, InputStream in, String fileName) throws IOException, FormatException {
        ReadLimits limits = ReadLimits.defaults();
        Source source = Sources.of(in, fileName, limits);
        try {
            source = Packing.decompressed(source, limits);
            try (LineReader lines = new LineReader(source)) {
                return new BasisParser(model, lines).read();
            }
        } catch (Refusal refusal) {
            throw Excerpt.explain(refusal, source);
        }
    }

    /** Writes with the names of the model's copy in MPS, which {@link #read} knows too. The stream is left open. */
    public static void write(Model model, Vertex basis, OutputStream stream) throws IOException {
        List<BasisStatus> columns = basis.columns();
        List<BasisStatus> rows = basis.rows();
        int[] nonbasicRows = IntStream.range(0, rows.size())
                .filter(row -> rows.get(row) != BasisStatus.BASIC)
                .toArray();
        if (columns.size() != model.columnCount()
                || rows.size() != model.rowCount()
                || columns.stream().filter(BasisStatus.BASIC::equals).count() != nonbasicRows.length) {
            throw new IllegalArgumentException("The statuses are not a basis of this model.");
        }
        PrimitiveIterator.OfInt partners = IntStream.of(nonbasicRows).iterator();
        WrittenNames names = new WrittenNames(model, Format.MPS);
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
        out.write(("NAME          " + WrittenNames.title(model)).strip() + "\n");
        for (int column = 0; column < columns.size(); column++) {
            if (columns.get(column) == BasisStatus.BASIC) {
                int row = partners.nextInt();
                String code = rows.get(row) == BasisStatus.AT_UPPER ? "XU" : "XL";
                out.write(String.format(Locale.ROOT, " %s %-8s  %s\n", code, names.columns[column], names.rows[row]));
            } else if (columns.get(column) == BasisStatus.AT_UPPER) {
                // The second name means nothing, but CLP skips a line without one.
                out.write(String.format(Locale.ROOT, " UL %-8s  _dummy_\n", names.columns[column]));
            }
        }
        out.append("ENDATA\n").flush();
    }
}
