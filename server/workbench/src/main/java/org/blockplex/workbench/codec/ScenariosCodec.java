package org.blockplex.workbench.codec;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import org.blockplex.solver.format.Scenarios;

/** The scenario tree of a stochastic model. */
public final class ScenariosCodec {
    private static final int VERSION = 1;

    private ScenariosCodec() {}

    public static void write(Scenarios scenarios, OutputStream stream) throws IOException {
        BinaryOutput out = new BinaryOutput(stream, VERSION);
        int[] rowBlocks = scenarios.rowBlocks();
        out.writeInts(new int[] {scenarios.stages(), scenarios.firstStageColumns(), rowBlocks.length});
        out.writeInts(rowBlocks);
        out.writeTexts(scenarios.blockNames());
        out.writeDoubles(scenarios.probabilities().stream()
                .mapToDouble(Double::doubleValue)
                .toArray());
        out.flush();
    }

    public static Scenarios read(InputStream stream) throws IOException {
        BinaryInput in = new BinaryInput(stream, VERSION);
        return new Scenarios(
                in.readInt(),
                in.readInt(),
                in.readInts(in.readInt()),
                in.readTexts(),
                Arrays.stream(in.readDoubles()).boxed().toList());
    }
}
