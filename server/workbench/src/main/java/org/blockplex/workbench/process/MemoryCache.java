package org.blockplex.workbench.process;

import java.lang.ref.SoftReference;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Immutable values by key, within a budget of bytes; the least recently used go first, and the collector may take any
 * before the heap runs out. Callers that ask for one key at once share one load, and a loader may use the cache itself.
 */
public final class MemoryCache {
    private record Entry(SoftReference<Object> value, long bytes) {}

    private final long budget;
    private final Map<String, Entry> entries = new LinkedHashMap<>(16, 0.75f, true);
    private final Map<String, Object> loading = new ConcurrentHashMap<>();
    private long used;

    public MemoryCache(long budget) {
        this.budget = budget;
    }

    /**
     * The value that is kept, or else the one that the loader makes.
     *
     * @param key names the kind of value and the id that determines it, as in {@code "model/" + problemId}
     * @param bytes roughly what the value takes on the heap
     */
    public <T> T get(String key, Class<T> type, ToLongFunction<T> bytes, Supplier<T> loader) {
        Object turn = loading.computeIfAbsent(key, _ -> new Object());
        try {
            synchronized (turn) {
                Object held = find(key);
                if (held != null) {
                    return type.cast(held);
                }
                T loaded = loader.get();
                put(key, loaded, bytes.applyAsLong(loaded));
                return loaded;
            }
        } finally {
            loading.remove(key, turn);
        }
    }

    public synchronized long usedBytes() {
        return used;
    }

    private synchronized @Nullable Object find(String key) {
        Entry entry = entries.get(key);
        return entry == null ? null : entry.value().get();
    }

    /** The newest value stays even if it alone passes the budget: its pages would otherwise load it for every request. */
    private synchronized void put(String key, Object value, long bytes) {
        long charged = bytes + 1024;
        Entry replaced = entries.put(key, new Entry(new SoftReference<>(value), charged));
        used += charged - (replaced == null ? 0 : replaced.bytes());
        Iterator<Entry> eldest = entries.values().iterator();
        while (used > budget && entries.size() > 1) {
            used -= eldest.next().bytes();
            eldest.remove();
        }
    }
}
