package org.blockplex.workbench.codec;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;

/** Buffered big-endian numbers and length-prefixed UTF-8 text: the counterpart of {@link BinaryInput}. */
public final class BinaryOutput {
    private final OutputStream out;
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16);

    /** Starts a payload in the given version of its format. */
    public BinaryOutput(OutputStream out, int version) {
        this.out = out;
        buffer.putInt(version);
    }

    public void writeByte(int value) throws IOException {
        room(1).put((byte) value);
    }

    public void writeInt(int value) throws IOException {
        room(Integer.BYTES).putInt(value);
    }

    public void writeDouble(double value) throws IOException {
        room(Double.BYTES).putDouble(value);
    }

    public void writeDoubles(double[] values) throws IOException {
        writeInt(values.length);
        for (double value : values) {
            writeDouble(value);
        }
    }

    public void writeText(String text) throws IOException {
        byte[] bytes = text.getBytes(UTF_8);
        writeInt(bytes.length);
        if (bytes.length <= buffer.capacity()) {
            room(bytes.length).put(bytes);
        } else {
            flush();
            out.write(bytes);
        }
    }

    /** Must follow the last write. */
    public void flush() throws IOException {
        out.write(buffer.array(), 0, buffer.position());
        buffer.clear();
    }

    private ByteBuffer room(int bytes) throws IOException {
        if (buffer.remaining() < bytes) {
            flush();
        }
        return buffer;
    }

    /** Without their count. */
    void writeInts(int[] values) throws IOException {
        for (int value : values) {
            writeInt(value);
        }
    }

    void writeTexts(List<String> texts) throws IOException {
        writeInt(texts.size());
        for (String text : texts) {
            writeText(text);
        }
    }
}
