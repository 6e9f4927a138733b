package org.blockplex.solver.format.nl;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Letters of one byte, integers of four, doubles, and words after their lengths, with nothing between them. */
final class BinaryInput implements NlInput {
    private final InputStream in;
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16).limit(0);

    /** Takes the file from its start. */
    BinaryInput(InputStream in, ByteOrder order) throws IOException {
        this.in = in;
        buffer.order(order);
        for (int line = 0; line < NlHeader.LINES; ) {
            line += letter() == '\n' ? 1 : 0;
        }
    }

    @Override
    public boolean nextRecord() throws IOException {
        return has(1);
    }

    @Override
    public int letter() throws IOException {
        return next(1).get() & 0xff;
    }

    @Override
    public int integer() throws IOException {
        return next(Integer.BYTES).getInt();
    }

    @Override
    public int shortInteger() throws IOException {
        return next(Short.BYTES).getShort();
    }

    @Override
    public double number() throws IOException {
        double value = next(Double.BYTES).getDouble();
        if (Double.isNaN(value)) {
            throw refuse("The file holds NaN, which often comes from a gap in the model's data.");
        }
        return value;
    }

    @Override
    public String word() throws IOException {
        int length = count();
        ByteBuffer bytes = next(length);
        byte[] word = new byte[length];
        bytes.get(word);
        return new String(word, UTF_8);
    }

    @Override
    public int line() {
        return 0;
    }

    private ByteBuffer next(int bytes) throws IOException {
        if (!has(bytes)) {
            throw refuse("The file ends in the middle of a segment.");
        }
        return buffer;
    }

    private boolean has(int bytes) throws IOException {
        if (buffer.remaining() < bytes) {
            int kept = buffer.compact().position();
            buffer.position(kept + in.readNBytes(buffer.array(), kept, buffer.remaining()))
                    .flip();
        }
        return buffer.remaining() >= bytes;
    }
}
