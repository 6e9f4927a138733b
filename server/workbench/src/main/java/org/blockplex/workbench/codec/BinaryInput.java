package org.blockplex.workbench.codec;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** Reads what {@link BinaryOutput} wrote. */
public final class BinaryInput {
    final int version;

    private final InputStream in;
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16).limit(0);

    /** @throws IOException if the payload's version is later than the given one */
    public BinaryInput(InputStream in, int knownVersion) throws IOException {
        this.in = in;
        version = readInt();
        requireKnown(version, knownVersion);
    }

    static void requireKnown(int version, int knownVersion) throws IOException {
        if (version < 1 || version > knownVersion) {
            throw new IOException(
                    "its format is version " + version + ", and this release reads up to " + knownVersion);
        }
    }

    public int readByte() throws IOException {
        return holding(1).get();
    }

    public int readInt() throws IOException {
        return holding(Integer.BYTES).getInt();
    }

    public double readDouble() throws IOException {
        return holding(Double.BYTES).getDouble();
    }

    public double[] readDoubles() throws IOException {
        double[] values = new double[readInt()];
        for (int i = 0; i < values.length; i++) {
            values[i] = readDouble();
        }
        return values;
    }

    public String readText() throws IOException {
        byte[] bytes = new byte[readInt()];
        for (int filled = 0; filled < bytes.length; ) {
            int piece = Math.min(bytes.length - filled, buffer.capacity());
            holding(piece).get(bytes, filled, piece);
            filled += piece;
        }
        return new String(bytes, UTF_8);
    }

    private ByteBuffer holding(int bytes) throws IOException {
        if (buffer.remaining() < bytes) {
            int kept = buffer.compact().position();
            buffer.position(kept + in.readNBytes(buffer.array(), kept, buffer.remaining()))
                    .flip();
            if (buffer.remaining() < bytes) {
                throw new EOFException("it ends too early");
            }
        }
        return buffer;
    }

    int[] readInts(int count) throws IOException {
        int[] values = new int[count];
        for (int i = 0; i < count; i++) {
            values[i] = readInt();
        }
        return values;
    }

    List<String> readTexts() throws IOException {
        List<String> texts = new ArrayList<>();
        for (int left = readInt(); left > 0; left--) {
            texts.add(readText());
        }
        return texts;
    }
}
