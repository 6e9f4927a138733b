package org.blockplex.solver.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.blockplex.solver.format.dec.DecListing;
import org.blockplex.solver.format.dec.DecWriter;
import org.blockplex.solver.format.text.LineReader;
import org.blockplex.solver.format.text.Packing;
import org.blockplex.solver.format.text.Refusal;
import org.blockplex.solver.format.text.Source;
import org.blockplex.solver.model.Model;

/** A decomposition in GCG's {@code .dec} format: lists of row names, which take their meaning from a model. */
public final class DecFile {
    private final Source source;
    private final DecListing listing;

    /** The outcome of laying a file over a model. */
    public static final class RowBlocks {
        private final int[] blocks;
        private final List<String> notices;

        RowBlocks(int[] blocks, List<String> notices) {
            this.blocks = blocks;
            this.notices = List.copyOf(notices);
        }

        /** Per row, 0 for a linking row or else a block from 1 to m. No number is skipped. */
        public int[] blocks() {
            return blocks.clone();
        }

        /** Sentences on what was assumed or repaired. */
        public List<String> notices() {
            return notices;
        }
    }

    private DecFile(Source source) throws IOException {
        this.source = source;
        Recognition.refuseBinary(source);
        try (LineReader lines = new LineReader(source)) {
            listing = new DecListing(lines);
        }
    }

    public static DecFile read(Path file) throws IOException, FormatException {
        return read(Sources.of(file, ReadLimits.defaults()), ReadLimits.defaults());
    }

    public static DecFile read(byte[] content, String fileName) throws FormatException {
        return read(content, fileName, ReadLimits.defaults());
    }

    public static DecFile read(byte[] content, String fileName, ReadLimits limits) throws FormatException {
        try {
            return read(Sources.of(content, fileName, limits), limits);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** Keeps the text in memory, because a later refusal quotes it when the file may be gone. */
    static DecFile read(Source file, ReadLimits limits) throws IOException, FormatException {
        Source source = file;
        try {
            source = Packing.decompressed(file, limits);
            Packing packing = Packing.of(source);
            if (packing.isArchive()) {
                source = new Archive(source, packing, limits).decomposition();
            }
            try (InputStream in = source.open()) {
                long room =
                        Math.min(limits.unpackedBytes(), Runtime.getRuntime().maxMemory() / 8);
                source = Sources.of(in, source.name, limits.withFileBytes(room));
            }
            return new DecFile(source);
        } catch (Refusal refusal) {
            throw Excerpt.explain(refusal, source);
        } catch (OutOfMemoryError full) {
            throw Excerpt.explain(Refusal.outOfMemory(), source);
        }
    }

    /** The file's name; for a member of an archive, {@code farm.dec in farm.zip}. */
    public String fileName() {
        return source.name;
    }

    /**
     * Gives each row of the model its block, and merges blocks or makes rows link until no column meets two.
     *
     * @throws FormatException if the file names a row that the model lacks
     */
    public RowBlocks rowBlocks(Model model) throws FormatException {
        return match(model, false);
    }

    /** As {@link #rowBlocks}, but the blocks stay as they are listed, so a column that meets several links them. */
    public RowBlocks rowBlocksWithLinkingColumns(Model model) throws FormatException {
        return match(model, true);
    }

    private RowBlocks match(Model model, boolean allowsLinkingColumns) throws FormatException {
        try {
            return DecMatching.match(listing, model, allowsLinkingColumns);
        } catch (Refusal refusal) {
            throw Excerpt.explain(refusal, source);
        }
    }

    /**
     * Writes a decomposition that goes with the model's own file and with its copy in MPS. The stream is left open.
     *
     * @param rowBlocks per row, 0 for a linking row or else a block from 1 to m
     * @return notices on names that had to be changed
     */
    public static List<String> write(Model model, int[] rowBlocks, OutputStream out) throws IOException {
        return write(model, rowBlocks, Format.MPS, out);
    }

    /** Writes a decomposition with the row names that {@link ModelWriter} gives the model in this format. */
    public static List<String> write(Model model, int[] rowBlocks, Format companion, OutputStream out)
            throws IOException {
        return DecWriter.write(model, rowBlocks, companion, out);
    }
}
