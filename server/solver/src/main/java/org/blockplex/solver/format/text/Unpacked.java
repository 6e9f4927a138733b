package org.blockplex.solver.format.text;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.zip.GZIPInputStream;
import org.blockplex.solver.format.ReadLimits;

/** The content of a compressed file, or one member of an archive, held to the limit on unpacked size. */
public final class Unpacked extends Source {
    private static final int BUFFER = 1 << 16;

    private final Source packed;
    private final Packing packing;
    private final int member;
    private final ReadLimits limits;

    public Unpacked(String name, Source packed, Packing packing, int member, ReadLimits limits) {
        super(name);
        this.packed = packed;
        this.packing = packing;
        this.member = member;
        this.limits = limits;
    }

    /** Nonsense out of a decompressor may be the first sign of damage, or of a file that unpacks without end. */
    @Override
    public Refusal rootCause(Refusal refusal) throws IOException {
        if (refusal.tooLarge) {
            return refusal;
        }
        int line = 1;
        byte[] buffer = new byte[BUFFER];
        try (InputStream in = open()) {
            // Under a raised limit, the search for a better message must still end soon.
            long left = ReadLimits.defaults().unpackedBytes();
            for (int length = in.read(buffer); length >= 0 && left >= 0; length = in.read(buffer)) {
                left -= length;
                for (int at = 0; at < length; at++) {
                    line += buffer[at] == '\n' ? 1 : 0;
                }
            }
            return refusal;
        } catch (Refusal deeper) {
            return deeper.tooLarge ? deeper : new Refusal(line, deeper.problem, deeper.remedy);
        }
    }

    @Override
    public InputStream open() throws IOException {
        InputStream in = packed.open();
        try {
            // The JDK's gzip spares the common case the loading of a library.
            return new Guard(
                    packing == Packing.GZIP ? new GZIPInputStream(in, BUFFER) : Codecs.open(packing, in, member),
                    limits);
        } catch (IOException | RuntimeException fault) {
            in.close();
            throw damaged(fault);
        }
    }

    public static Refusal damaged(Exception fault) {
        if (fault instanceof Refusal refusal) {
            return refusal;
        }
        return new Refusal(
                1,
                "The compressed file is damaged or cut short ("
                        + Objects.requireNonNullElse(fault.getMessage(), "it ends too early") + ").",
                "Copy or pack it again, or send it unpacked.");
    }

    /** Counts unpacked bytes, and turns a decompressor's faults into refusals. */
    public static final class Guard extends InputStream {
        private final InputStream in;
        private final ReadLimits limits;
        private long count;

        public Guard(InputStream in, ReadLimits limits) {
            this.in = in;
            this.limits = limits;
        }

        @Override
        public int read() {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
        }

        @Override
        public int read(byte[] into, int offset, int length) {
            int read;
            try {
                read = in.read(into, offset, length);
            } catch (IOException | RuntimeException fault) {
                throw damaged(fault);
            }
            count += Math.max(read, 0);
            if (count > limits.unpackedBytes()) {
                throw Refusal.tooLarge(
                        "The file unpacks to more than the limit of " + Refusal.size(limits.unpackedBytes()) + ".",
                        "Check that it is the right file, or raise the limit.");
            }
            return read;
        }

        /** GZIPInputStream looks for a further member only if its input says that more may follow. */
        @Override
        public int available() {
            return 1;
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }
}
