package org.blockplex.workbench.codec;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.structure.Decomposition;

/** A decomposition as the block of each row. */
public final class DecompositionCodec {
    /** Version 2 allows linking columns, and adds the blocks' names. */
    private static final int VERSION = 2;

    private DecompositionCodec() {}

    public static void write(Decomposition decomposition, OutputStream stream) throws IOException {
        BinaryOutput out = new BinaryOutput(stream, VERSION);
        out.writeInts(decomposition.rowBlocks());
        out.writeTexts(decomposition.blockNames());
        out.flush();
    }

    public static Decomposition read(InputStream stream, Model model) throws IOException {
        BinaryInput in = new BinaryInput(stream, VERSION);
        int[] rowBlocks = in.readInts(model.rowCount());
        return in.version == 1
                ? Decomposition.of(model, rowBlocks)
                : Decomposition.withLinkingColumns(model, rowBlocks).named(in.readTexts());
    }
}
