package org.blockplex.workbench.codec;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import org.blockplex.solver.analysis.Uncertainty;
import org.blockplex.solver.model.Sense;

/** The values of information and of the stochastic solution. */
public final class UncertaintyCodec {
    private static final int VERSION = 1;

    private UncertaintyCodec() {}

    public static byte[] write(Uncertainty values) {
        return ByteBuffer.allocate(Integer.BYTES + 3 * Double.BYTES + 1)
                .putInt(VERSION)
                .putDouble(values.optimum())
                .putDouble(values.waitAndSee())
                .putDouble(values.meanValuePlan())
                .put((byte) values.sense().sign())
                .array();
    }

    public static Uncertainty read(byte[] stored) {
        try {
            BinaryInput in = new BinaryInput(new ByteArrayInputStream(stored), VERSION);
            return new Uncertainty(
                    in.readDouble(),
                    in.readDouble(),
                    in.readDouble(),
                    in.readByte() < 0 ? Sense.MAXIMIZE : Sense.MINIMIZE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
