package org.blockplex.workbench.library;

import static org.blockplex.workbench.database.Refusal.Kind.NOT_FOUND;
import static org.blockplex.workbench.database.Refusal.Kind.UNAVAILABLE;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.blockplex.workbench.database.Database;
import org.jdbi.v3.core.Handle;

/**
 * Large values, deflated and cut into chunks, so that neither side ever holds one whole. A payload is written once,
 * and goes when its problem is purged.
 */
final class Payloads {
    private static final int CHUNK_BYTES = 256 << 10;

    /** H2 writes a chunk's neighbours again at each commit, so shorter steps would swell its file. */
    private static final int CHUNKS_PER_STEP = 8;

    private static final String INSERT =
            "insert into payload_chunk (problem_id, owner_id, kind, ordinal, content) values (?, ?, ?, ?, ?)";

    /** What a payload is to its owner. */
    record Kind(String word) {
        static final Kind ORIGINAL = new Kind("original");
        static final Kind MODEL = new Kind("model");
        static final Kind SCENARIOS = new Kind("scenarios");
        static final Kind DECOMPOSITION = new Kind("decomposition");
        static final Kind CHANGES = new Kind("changes");
        static final Kind START = new Kind("start");
        static final Kind RESULT = new Kind("result");

        static Kind analysis(String name) {
            return new Kind("analysis " + name);
        }
    }

    interface Encoder {
        void write(OutputStream out) throws IOException;
    }

    interface Decoder<T> {
        T read(InputStream in) throws IOException;
    }

    /** Stores a problem's own payloads in steps between which others may write. The problem must be hidden meanwhile. */
    static final class Steps {
        private final List<Object[]> unwritten = new ArrayList<>();
        private final Database database;
        private final String problemId;

        Steps(Database database, String problemId) {
            this.database = database;
            this.problemId = problemId;
        }

        void write(Kind kind, Encoder encoder) {
            deflate(encoder, new ChunkWriter((ordinal, content) -> {
                unwritten.add(new Object[] {problemId, problemId, kind.word(), ordinal, content});
                if (unwritten.size() == CHUNKS_PER_STEP) {
                    database.note(this::flush);
                }
            }));
        }

        void flush(Handle handle) {
            unwritten.forEach(row -> handle.execute(INSERT, row));
            unwritten.clear();
        }
    }

    private final Database database;

    Payloads(Database database) {
        this.database = database;
    }

    static void write(Handle handle, String problemId, String ownerId, Kind kind, Encoder encoder) {
        deflate(
                encoder,
                new ChunkWriter((ordinal, content) ->
                        handle.execute(INSERT, problemId, ownerId, kind.word(), ordinal, content)));
    }

    /** Removes all but the first chunk of each of a problem's payloads, in steps between which others may write. */
    void removeBulk(String problemId) {
        List<Map<String, Object>> chunks = database.read(handle -> handle.select(
                        "select owner_id, kind, ordinal from payload_chunk where problem_id = ? and ordinal > 0",
                        problemId)
                .mapToMap()
                .list());
        for (int end = CHUNKS_PER_STEP; end <= chunks.size(); end += CHUNKS_PER_STEP) {
            List<Map<String, Object>> step = chunks.subList(end - CHUNKS_PER_STEP, end);
            database.note(handle -> step.forEach(chunk -> handle.createUpdate(
                            "delete from payload_chunk where owner_id = :owner_id and kind = :kind and ordinal = :ordinal")
                    .bindMap(chunk)
                    .execute()));
        }
    }

    private static void deflate(Encoder encoder, ChunkWriter chunks) {
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try {
            DeflaterOutputStream out = new DeflaterOutputStream(chunks, deflater, 1 << 16);
            encoder.write(out);
            out.finish();
            chunks.insert();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            deflater.end();
        }
    }

    /** Takes a connection only while it fetches a chunk, so a slow download holds none. */
    InputStream open(String ownerId, Kind kind) {
        return new InflaterInputStream(new BufferedInputStream(new ChunkReader(ownerId, kind)));
    }

    <T> T read(String ownerId, Kind kind, Decoder<T> decoder) {
        try (InputStream in = open(ownerId, kind)) {
            T value = decoder.read(in);
            in.transferTo(OutputStream.nullOutputStream()); // the checksum is tested at the end
            return value;
        } catch (IOException e) {
            throw UNAVAILABLE.because("The stored " + kind.word() + " cannot be read: " + e.getMessage() + ".", e);
        }
    }

    <T> Optional<T> find(String ownerId, Kind kind, Decoder<T> decoder) {
        return exists(ownerId, kind) ? Optional.of(read(ownerId, kind, decoder)) : Optional.empty();
    }

    static void remove(Handle handle, String ownerId, Kind kind) {
        handle.execute("delete from payload_chunk where owner_id = ? and kind = ?", ownerId, kind.word());
    }

    boolean exists(String ownerId, Kind kind) {
        return database.read(handle -> handle.select(
                        "select ordinal from payload_chunk where owner_id = ? and kind = ? and ordinal = 0",
                        ownerId,
                        kind.word())
                .mapTo(int.class)
                .findOne()
                .isPresent());
    }

    private static final class ChunkWriter extends OutputStream {
        private final ByteArrayOutputStream pending = new ByteArrayOutputStream();
        private final BiConsumer<Integer, byte[]> store;
        private int ordinal;

        ChunkWriter(BiConsumer<Integer, byte[]> store) {
            this.store = store;
        }

        @Override
        public void write(int value) {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) {
            if (pending.size() >= CHUNK_BYTES) {
                insert();
            }
            pending.write(bytes, offset, length);
        }

        void insert() {
            store.accept(ordinal++, pending.toByteArray());
            pending.reset();
        }
    }

    /** The inflater knows where its stream ends, so a chunk that is asked for and missing has been purged. */
    private final class ChunkReader extends InputStream {
        private final String ownerId;
        private final Kind kind;
        private ByteBuffer chunk = ByteBuffer.allocate(0);
        private int ordinal;

        ChunkReader(String ownerId, Kind kind) {
            this.ownerId = ownerId;
            this.kind = kind;
        }

        @Override
        public int read() {
            return current().get() & 0xff;
        }

        @Override
        public int read(byte[] bytes, int offset, int length) {
            int count = Math.min(length, current().remaining());
            chunk.get(bytes, offset, count);
            return count;
        }

        private ByteBuffer current() {
            while (!chunk.hasRemaining()) {
                chunk = ByteBuffer.wrap(database.read(handle -> handle.select(
                                "select content from payload_chunk where owner_id = ? and kind = ? and ordinal = ?",
                                ownerId,
                                kind.word(),
                                ordinal++)
                        .mapTo(byte[].class)
                        .findOne()
                        .orElseThrow(() -> NOT_FOUND.because("The " + kind.word() + " is not in the library."))));
            }
            return chunk;
        }
    }
}
