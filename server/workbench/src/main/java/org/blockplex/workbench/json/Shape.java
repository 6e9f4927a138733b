package org.blockplex.workbench.json;

import java.io.IOException;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.structure.Decomposition;

/** The size of a model and of its decomposition: the object {@code structure} of the JSON. */
public record Shape(int rows, int columns, int nonzeros, int linkingRows, int linkingColumns, int blocks) {
    public static Shape of(Model model, Decomposition decomposition) {
        return new Shape(
                model.rowCount(),
                model.columnCount(),
                model.nonzeroCount(),
                decomposition.linkingRowCount(),
                decomposition.linkingColumnCount(),
                decomposition.blockCount());
    }

    /** Roughly what the model takes on the heap. */
    public long heapBytes() {
        return heapBytes(rows, columns, nonzeros);
    }

    public static long heapBytes(long rows, long columns, long nonzeros) {
        return 12 * nonzeros + 100 * (rows + columns);
    }

    public void writeFields(JsonOutput json) throws IOException {
        json.field("rows", rows);
        json.field("columns", columns);
        json.field("nonzeros", nonzeros);
        json.field("linkingRows", linkingRows);
        json.field("linkingColumns", linkingColumns);
        json.field("blocks", blocks);
    }

    public void write(JsonOutput json) throws IOException {
        json.beginObject("structure");
        writeFields(json);
        json.end();
    }
}
