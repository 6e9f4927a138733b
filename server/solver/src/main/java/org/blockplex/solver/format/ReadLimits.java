package org.blockplex.solver.format;

/** The sizes past which a file is refused. Whatever they say, a model that the heap cannot hold is refused too. */
public final class ReadLimits {
    private static final ReadLimits DEFAULTS = new ReadLimits(256L << 20, 1L << 30, 50_000_000);

    private final long fileBytes;
    private final long unpackedBytes;
    private final long nonzeros;

    private ReadLimits(long fileBytes, long unpackedBytes, long nonzeros) {
        this.fileBytes = positive(fileBytes, "file size");
        this.unpackedBytes = positive(unpackedBytes, "unpacked size");
        this.nonzeros = positive(nonzeros, "nonzeros");
    }

    /** 256 MB for the file, 1 GB unpacked and 50 million nonzeros. */
    public static ReadLimits defaults() {
        return DEFAULTS;
    }

    public long fileBytes() {
        return fileBytes;
    }

    public long unpackedBytes() {
        return unpackedBytes;
    }

    public long nonzeros() {
        return nonzeros;
    }

    public ReadLimits withFileBytes(long limit) {
        return new ReadLimits(limit, unpackedBytes, nonzeros);
    }

    public ReadLimits withUnpackedBytes(long limit) {
        return new ReadLimits(fileBytes, limit, nonzeros);
    }

    public ReadLimits withNonzeros(long limit) {
        return new ReadLimits(fileBytes, unpackedBytes, limit);
    }

    private static long positive(long limit, String what) {
        if (limit <= 0) {
            throw new IllegalArgumentException("The limit on " + what + " is " + limit + "; it must be positive.");
        }
        return limit;
    }
}
