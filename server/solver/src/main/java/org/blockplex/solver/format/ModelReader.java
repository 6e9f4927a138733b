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
import org.blockplex.solver.format.nl.NlFile;
import org.blockplex.solver.format.nl.NlNames;
import org.blockplex.solver.format.nl.NlParser;
import org.blockplex.solver.format.text.Draft;
import org.blockplex.solver.format.text.LineReader;
import org.blockplex.solver.format.text.Packing;
import org.blockplex.solver.format.text.Refusal;
import org.blockplex.solver.format.text.Source;
import org.blockplex.solver.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * Reads each {@link Format}, plain or packed as gz, bz2, xz, lzma, zip or tar. The content decides the format,
 * the packing and the encoding; a file's name matters only among those of a stochastic model.
 */
public final class ModelReader {
    private ModelReader() {}

    public static ModelFile read(Path file) throws IOException, FormatException {
        return read(file, ReadLimits.defaults());
    }

    public static ModelFile read(Path file, ReadLimits limits) throws IOException, FormatException {
        return read(file, ReadOptions.within(limits));
    }

    /** Any one of a stochastic model's three files stands for all, which lie beside it. */
    public static ModelFile read(Path file, ReadOptions options) throws IOException, FormatException {
        return read(Sources.of(file, options.limits()), file, options);
    }

    /** Reads a file that is known by another name than its path's, as an upload is. */
    public static ModelFile read(Path file, String fileName, ReadLimits limits) throws IOException, FormatException {
        return read(Sources.of(file, fileName, limits), null, ReadOptions.within(limits));
    }

    /** Reads the stream into memory first, and leaves it open. */
    public static ModelFile read(InputStream in, String fileName, ReadLimits limits)
            throws IOException, FormatException {
        return read(in, fileName, ReadOptions.within(limits));
    }

    public static ModelFile read(InputStream in, String fileName, ReadOptions options)
            throws IOException, FormatException {
        return read(Sources.of(in, fileName, options.limits()), null, options);
    }

    public static ModelFile read(byte[] content, String fileName, ReadLimits limits) throws FormatException {
        try {
            return read(Sources.of(content, fileName, limits), null, ReadOptions.within(limits));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    private static ModelFile read(Source file, @Nullable Path place, ReadOptions options)
            throws IOException, FormatException {
        ReadLimits limits = options.limits();
        Source source = file;
        try {
            source = Packing.decompressed(file, limits);
            Optional<DecFile> dec = Optional.empty();
            Archive archive = null;
            SmpsFiles smps;
            Packing packing = Packing.of(source);
            if (packing.isArchive()) {
                archive = new Archive(source, packing, limits);
                if (archive.hasDecomposition()) {
                    dec = Optional.of(DecFile.read(archive.decomposition(), limits));
                }
                smps = archive.smpsFiles();
                source = smps.isEmpty() ? archive.model() : source;

            } else {
                smps = SmpsFiles.around(source, place, limits);
            }
            ModelFile read = smps.isEmpty() ? readOne(source, archive, place, options) : smps.read(options);
            List<String> notices = new ArrayList<>();
            if (archive != null) {
                archive.reportUnread(notices, read.format());
            }
            notices.addAll(read.notices());
            return new ModelFile(read.model(), read.format(), notices, dec, read.scenarios());
        } catch (Refusal refusal) {
            throw Excerpt.explain(source.rootCause(refusal), source);
        } catch (OutOfMemoryError full) {
            throw Excerpt.explain(Refusal.outOfMemory(), source);
        }
    }

    private static ModelFile readOne(
            Source source, @Nullable Archive archive, @Nullable Path place, ReadOptions options)
            throws IOException, FormatException {
        ReadLimits limits = options.limits();
        Format format = Recognition.format(source);
        Model model;
        List<String> notices;
        if (format == Format.NL) {
            NlNames names = archive != null ? archive.nlNames() : place != null ? NlNames.beside(place) : NlNames.NONE;
            NlFile file = NlParser.read(source, names, limits);
            model = file.model();
            notices = new ArrayList<>(file.notices());
        } else {
            Draft draft = format == Format.MPS ? MpsParser.read(source, limits) : readLp(source, format, limits);
            model = draft.finish();
            notices = draft.notices;
        }
        if (options.sampleSize() > 0) {
            notices.add("The model is no SMPS model, so no scenarios were sampled.");
        }
        return new ModelFile(model, format, notices, Optional.empty());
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
