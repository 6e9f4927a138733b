package org.blockplex.solver.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.blockplex.solver.format.lp.CplexLpParser;
import org.blockplex.solver.format.lp.LindoParser;
import org.blockplex.solver.format.lp.LpSolveParser;
import org.blockplex.solver.format.lp.TextbookParser;
import org.blockplex.solver.format.mps.MpsParser;
import org.blockplex.solver.format.text.Draft;
import org.blockplex.solver.format.text.LineReader;
import org.blockplex.solver.format.text.Packing;
import org.blockplex.solver.format.text.Refusal;
import org.blockplex.solver.format.text.Source;
import org.blockplex.solver.model.Model;

/**
 * Reads each {@link Format}, plain or packed as gz, bz2, xz, lzma, zip or tar. The content decides the format,
 * the packing and the encoding; the file's name appears in messages only.
 */
public final class ModelReader {
    private ModelReader() {}

    public static ModelFile read(Path file) throws IOException, FormatException {
        return read(file, ReadLimits.defaults());
    }

    public static ModelFile read(Path file, ReadLimits limits) throws IOException, FormatException {
        return read(Sources.of(file, limits), limits);
    }

    /** Reads a file that is known by another name than its path's, as an upload is. */
    public static ModelFile read(Path file, String fileName, ReadLimits limits) throws IOException, FormatException {
        return read(Sources.of(file, fileName, limits), limits);
    }

    /** Reads the stream into memory first, and leaves it open. */
    public static ModelFile read(InputStream in, String fileName, ReadLimits limits)
            throws IOException, FormatException {
        return read(Sources.of(in, fileName, limits), limits);
    }

    public static ModelFile read(byte[] content, String fileName, ReadLimits limits) throws FormatException {
        try {
            return read(Sources.of(content, fileName, limits), limits);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    private static ModelFile read(Source file, ReadLimits limits) throws IOException, FormatException {
        Source source = file;
        try {
            source = Packing.decompressed(file, limits);
            Optional<DecFile> dec = Optional.empty();
            List<String> notices = new ArrayList<>();
            Packing packing = Packing.of(source);
            if (packing.isArchive()) {
                Archive archive = new Archive(source, packing, limits);
                if (archive.hasDecomposition()) {
                    dec = Optional.of(DecFile.read(archive.decomposition(), limits));
                }
                source = archive.model();
                archive.reportUnread(notices);
            }
            Format format = Recognition.format(source);
            Draft draft = format == Format.MPS ? MpsParser.read(source, limits) : readLp(source, format, limits);
            Model model = draft.finish();
            notices.addAll(draft.notices);
            return new ModelFile(model, format, notices, dec);
        } catch (Refusal refusal) {
            throw Excerpt.explain(source.rootCause(refusal), source);
        } catch (OutOfMemoryError full) {
            throw Excerpt.explain(Refusal.outOfMemory(), source);
        }
    }

    private static Draft readLp(Source source, Format format, ReadLimits limits) throws IOException {
        Draft draft = new Draft(limits);
        try (LineReader lines = new LineReader(source)) {
            switch (format) {
                case LP_SOLVE -> new LpSolveParser(lines, draft).parse();
                case LINDO -> new LindoParser(lines, draft).parse();
                case TEXTBOOK -> new TextbookParser(lines, draft).parse();
                default -> new CplexLpParser(lines, draft).parse();
            }
            lines.reportEncoding(draft.notices);
        }
        return draft;
    }
}
