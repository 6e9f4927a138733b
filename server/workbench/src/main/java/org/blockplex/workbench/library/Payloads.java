package org.blockplex.workbench.library;

import static org.blockplex.workbench.refusal.Refusal.Kind.NOT_FOUND;
import static org.blockplex.workbench.refusal.Refusal.Kind.UNAVAILABLE;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.blockplex.workbench.database.Database;
import org.jdbi.v3.core.Handle;

/**
 * Large values, deflated and cut into chunks, so that neither side ever holds one whole. A payload is written once,
 * and goes when its problem is purged.
 */
public final class Payloads {
    private static final int CHUNK_BYTES = 256 << 10;

    /** H2 writes a chunk's neighbours again at each commit, so shorter steps would swell its file. */
    static final int CHUNKS_PER_STEP = 8;

    private static final int REMOVALS_PER_STEP = 200;

    /** What a payload is to its owner. */
    record Kind(String word) {
        static final Kind ORIGINAL = new Kind("original");
        static final Kind MODEL = new Kind("model");
        static final Kind SCENARIOS = new Kind("scenarios");
        static final Kind DECOMPOSITION = new Kind("decomposition");
        static final Kind CHANGES = new Kind("changes");
        static final Kind INPUTS = new Kind("inputs");
        static final Kind START = new Kind("start");
        static final Kind PLAN = new Kind("plan");
        static final Kind RESULT = new Kind("result");

        static Kind analysis(String name) {
            return new Kind("analysis " + name);
        }
    }

    /** A row of payload_chunk. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Chunk(String problemId, String ownerId, Kind kind, int ordinal, byte[] content) {}

    private record StoredChunk(String ownerId, String kind, int ordinal, int bytes) {}

    interface Encoder {
        void write(OutputStream out) throws IOException;
    }

    interface Decoder<T> {
        T read(InputStream in) throws IOException;
    }

    /** Stores a problem's own payloads in steps between which others may write. The problem must be hidden meanwhile. */
    static final class Steps {
        private final List<Chunk> unwritten = new ArrayList<>();
        private final Database database;
        private final String problemId;

        private final String ownerId;

        Steps(Database database, String problemId, String ownerId) {
            this.ownerId = ownerId;
            this.database = database;
            this.problemId = problemId;
        }

        void write(Kind kind, Encoder encoder) {
            cut(problemId, ownerId, kind, encoder, chunk -> {
                unwritten.add(chunk);
                if (unwritten.size() == CHUNKS_PER_STEP) {
                    database.note(this::flush);
                }
            });
        }

        void flush(Handle handle) {
            insert(handle, unwritten);
            unwritten.clear();
        }
    }

    private final Database database;

    public Payloads(Database database) {
        this.database = database;
    }

    static void write(Handle handle, String problemId, String ownerId, Kind kind, Encoder encoder) {
        AtomicLong bytes = new AtomicLong();
        cut(problemId, ownerId, kind, encoder, chunk -> {
            Database.secureRoom(handle, bytes.addAndGet(chunk.content().length));
            insert(handle, chunk);
        });
    }

    static void insert(Handle handle, List<Chunk> step) {
        Database.secureRoom(
                handle, step.stream().mapToLong(chunk -> chunk.content().length).sum());
        step.forEach(chunk -> insert(handle, chunk));
    }

    private static void insert(Handle handle, Chunk chunk) {
        handle.execute(
                "insert into payload_chunk (problem_id, owner_id, kind, ordinal, content) values (?, ?, ?, ?, ?)",
                chunk.problemId(),
                chunk.ownerId(),
                chunk.kind().word(),
                chunk.ordinal(),
                chunk.content());
    }

    /** Removes a problem's payloads, in steps between which others may write. */
    void removeBulk(String problemId) {
        removeInSteps(database, "c.problem_id = ?", problemId, handle -> true);
    }

    /** Removes the chunks {@code c} that meet the condition. Each step asks first whether it still may. */
    static void removeInSteps(Database database, String condition, String argument, Predicate<Handle> allowed) {
        Deque<StoredChunk> left = new ArrayDeque<>(database.read(handle -> handle.select(
                        "select owner_id, kind, ordinal, octet_length(content) from payload_chunk c where " + condition,
                        argument)
                .map((row, context) ->
                        new StoredChunk(row.getString(1), row.getString(2), row.getInt(3), row.getInt(4)))
                .list()));
        while (!left.isEmpty()) {
            List<StoredChunk> step = takeStep(left);
            database.note(handle -> {
                if (allowed.test(handle)) {
                    step.forEach(chunk -> handle.execute(
                            "delete from payload_chunk where owner_id = ? and kind = ? and ordinal = ?",
                            chunk.ownerId(),
                            chunk.kind(),
                            chunk.ordinal()));
                }
            });
        }
    }

    private static List<StoredChunk> takeStep(Deque<StoredChunk> left) {
        List<StoredChunk> step = new ArrayList<>();
        long bytes = 0;
        while (!left.isEmpty() && step.size() < REMOVALS_PER_STEP && bytes < CHUNKS_PER_STEP * CHUNK_BYTES) {
            StoredChunk chunk = left.remove();
            step.add(chunk);
            bytes += chunk.bytes();
        }
        return step;
    }

    /** Deflates a payload, and hands over each chunk as soon as it is full. */
    static void cut(String problemId, String ownerId, Kind kind, Encoder encoder, Consumer<Chunk> store) {
        ChunkWriter chunks = new ChunkWriter(
                (ordinal, content) -> store.accept(new Chunk(problemId, ownerId, kind, ordinal, content)));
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
