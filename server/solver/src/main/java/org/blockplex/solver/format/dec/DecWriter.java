package org.blockplex.solver.format.dec;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.blockplex.solver.format.Format;
import org.blockplex.solver.format.text.WrittenNames;
import org.blockplex.solver.model.Model;

/** Writes a decomposition in GCG's {@code .dec} format. */
public final class DecWriter {
    private DecWriter() {}

    public static List<String> write(Model model, int[] rowBlocks, Format companion, OutputStream stream)
            throws IOException {
        if (rowBlocks.length != model.rowCount() || Arrays.stream(rowBlocks).anyMatch(block -> block < 0)) {
            throw new IllegalArgumentException(
                    "Each of the " + model.rowCount() + " rows needs one block number of 0 or more.");
        }
        WrittenNames names = new WrittenNames(model, companion);
        StringBuilder linking = new StringBuilder();
        Map<Integer, StringBuilder> blocks = new TreeMap<>();
        for (int row = 0; row < rowBlocks.length; row++) {
            StringBuilder list = rowBlocks[row] == 0
                    ? linking
                    : blocks.computeIfAbsent(rowBlocks[row], block -> new StringBuilder());
            list.append(names.rows[row]).append('\n');
        }
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
        out.write("PRESOLVED\n0\nNBLOCKS\n" + blocks.size() + "\n");
        int number = 0;
        for (StringBuilder list : blocks.values()) {
            number++;
            out.append("BLOCK " + number + "\n").append(list);
        }
        out.append("MASTERCONSS\n").append(linking);
        int[] linkingColumns = linkingColumns(model, rowBlocks);
        out.append(linkingColumns.length == 0 ? "" : "LINKINGVARS\n");
        for (int column : linkingColumns) {
            out.append(names.columns[column]).append('\n');
        }
        out.flush();
        List<String> notices = new ArrayList<>();
        names.changedRows.report(
                notices, "Some rows are listed under the names that they get in " + companion.title() + " files");
        return notices;
    }

    /** The columns that meet several blocks. */
    public static int[] linkingColumns(Model model, int[] rowBlocks) {
        return IntStream.range(0, model.columnCount())
                .filter(column -> IntStream.range(model.columnStart(column), model.columnStart(column + 1))
                                .map(entry -> rowBlocks[model.entryRow(entry)])
                                .filter(block -> block != 0)
                                .distinct()
                                .limit(2)
                                .count()
                        == 2)
                .toArray();
    }
}
