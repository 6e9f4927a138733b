package org.blockplex.modelling.workbook.xlsx;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.time.ZoneId;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.blockplex.modelling.workbook.guard.Budget;

/** Packs parts into a zip file of limited size. The same parts always give the same bytes. */
final class PackageWriter {
    private static final LocalDateTime ZIP_EPOCH = LocalDateTime.of(1980, 1, 2, 0, 0);

    interface Content {
        void write(OutputStream out) throws IOException;
    }

    private final ByteArrayOutputStream bytes;
    private final ZipArchiveOutputStream zip;

    PackageWriter(Budget budget) {
        long limit = budget.limits().outputBytes();
        bytes = new ByteArrayOutputStream() {
            @Override
            public synchronized void write(byte[] block, int offset, int length) {
                if ((long) size() + length > limit) {
                    throw budget.exceeded(
                            "The workbook is larger than the limit of " + Budget.megabytes(limit) + " on output.");
                }
                budget.hold(3L * length);
                budget.spend(length / 16);
                super.write(block, offset, length);
            }
        };
        zip = new ZipArchiveOutputStream(bytes);
        zip.setUseZip64(Zip64Mode.Never);
    }

    void add(String part, Content content) throws IOException {
        zip.putArchiveEntry(entry(part));
        content.write(zip);
        zip.closeArchiveEntry();
    }

    /** Copies a part without unpacking it. */
    void copy(ZipArchiveEntry member, GuardedZip source) throws IOException {
        ZipArchiveEntry copy = entry(member.getName());
        copy.setMethod(member.getMethod());
        copy.setCrc(member.getCrc());
        copy.setSize(member.getSize());
        copy.setCompressedSize(member.getCompressedSize());
        try (InputStream packed = source.packed(member)) {
            zip.addRawArchiveEntry(copy, packed);
        }
    }

    byte[] finish() throws IOException {
        zip.close();
        return bytes.toByteArray();
    }

    private static ZipArchiveEntry entry(String part) {
        ZipArchiveEntry entry = new ZipArchiveEntry(part);
        entry.setTime(ZIP_EPOCH.atZone(ZoneId.systemDefault()).toInstant().toEpochMilli());
        return entry;
    }
}
