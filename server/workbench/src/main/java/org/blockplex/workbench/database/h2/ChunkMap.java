package org.blockplex.workbench.database.h2;

import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.Lock;
import org.h2.mvstore.Chunk;
import org.h2.mvstore.FileStore;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.RandomAccessStore;

/**
 * Where H2's chunks lie in its file, and the moving of chosen ones. This reaches for private members of the pinned
 * version, because H2's public method chooses by itself, and can move the same chunks out and back for ever.
 */
final class ChunkMap {
    private static final long BLOCK_BYTES = 4096;
    static final long HEADER_BYTES = 2 * BLOCK_BYTES;

    /**
     * One chunk.
     *
     * @param pageBytes H2's upper bound for all of its pages
     * @param liveBytes the same for those that are still needed
     */
    record Extent(int id, long start, long bytes, long pageBytes, long liveBytes) {
        long end() {
            return start + bytes;
        }

        boolean isFilledBelow(int percent) {
            return 100 * liveBytes < percent * pageBytes;
        }
    }

    private final MVStore store;

    /** No write may be under way while this is used. */
    ChunkMap(MVStore store) {
        this.store = store;
    }

    /** In the order of the file. */
    List<Extent> extents() {
        return chunks().values().stream()
                .map(chunk -> extentOf((Chunk<?>) chunk))
                .filter(extent -> extent.bytes() > 0)
                .sorted(Comparator.comparingLong(Extent::start))
                .toList();
    }

    /** Puts each in the first gap that holds it, by way of the file's end if it needs its own place for that. */
    void move(List<Extent> inFileOrder) {
        List<?> moved =
                inFileOrder.stream().map(extent -> chunks().get(extent.id())).toList();
        Lock saving = (Lock) field("saveChunkLock");
        store.executeFilestoreOperation(() -> {
            saving.lock();
            try {
                Method move = RandomAccessStore.class.getDeclaredMethod("compactMoveChunks", Iterable.class);
                move.setAccessible(true);
                move.invoke(store.getFileStore(), moved);
            } catch (InvocationTargetException e) {
                throw new IllegalStateException("H2 could not move its chunks.", e.getCause());
            } catch (ReflectiveOperationException e) {
                throw otherVersion(e);
            } finally {
                saving.unlock();
            }
        });
    }

    private static Extent extentOf(Chunk<?> chunk) {
        return new Extent(chunk.id, BLOCK_BYTES * chunk.block, BLOCK_BYTES * chunk.len, chunk.maxLen, chunk.maxLenLive);
    }

    private Map<?, ?> chunks() {
        return (Map<?, ?>) field("chunks");
    }

    private Object field(String name) {
        try {
            Field field = FileStore.class.getDeclaredField(name);
            field.setAccessible(true);
            return field.get(store.getFileStore());
        } catch (ReflectiveOperationException e) {
            throw otherVersion(e);
        }
    }

    private static LinkageError otherVersion(ReflectiveOperationException cause) {
        return new LinkageError("ChunkMap was written for H2 2.3.232; adapt it to this version.", cause);
    }
}
