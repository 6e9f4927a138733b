package org.blockplex.solver.format.text;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.apache.commons.compress.archivers.ArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.LZMAInputStream;
import org.tukaani.xz.XZInputStream;
import org.tukaani.xz.XZOutputStream;

/** The streams that need a library, kept apart so that plain and gzipped files load none of it. */
public final class Codecs {
    /** Twice what {@code xz -9} needs; a header may ask for gigabytes. */
    private static final int XZ_MEMORY_KB = 132 << 10;

    private Codecs() {}

    static InputStream open(Packing packing, InputStream in, int member) throws IOException {
        switch (packing) {
            case BZIP2 -> {
                return new BZip2CompressorInputStream(new BufferedInputStream(in), true);
            }
            case XZ -> {
                return new XZInputStream(new BufferedInputStream(in), XZ_MEMORY_KB);
            }
            case LZMA -> {
                return new LZMAInputStream(new BufferedInputStream(in), XZ_MEMORY_KB);
            }
            default -> {}
        }
        ArchiveInputStream<?> archive = openArchive(packing, in);
        for (int entry = 0; entry <= member; entry++) {
            archive.getNextEntry();
        }
        return archive;
    }

    static ArchiveInputStream<?> openArchive(Packing packing, InputStream in) {
        return packing == Packing.ZIP
                ? new ZipArchiveInputStream(new BufferedInputStream(in), "UTF-8", true, true)
                : new TarArchiveInputStream(new BufferedInputStream(in), "UTF-8");
    }

    public static OutputStream bzip2(OutputStream out) throws IOException {
        return new BZip2CompressorOutputStream(out);
    }

    public static OutputStream xz(OutputStream out) throws IOException {
        return new XZOutputStream(out, new LZMA2Options(3));
    }
}
