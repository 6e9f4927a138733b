package org.blockplex.solver.format;

import static org.blockplex.solver.format.Samples.assertRefused;
import static org.blockplex.solver.format.Samples.describe;
import static org.blockplex.solver.format.Samples.read;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.LZMAOutputStream;

class PackingTest {
    private static final String LP = Samples.text("dairy.lp");
    private static final ReadLimits DEFAULTS = ReadLimits.defaults();

    @ParameterizedTest
    @ValueSource(strings = {"a.mps", "a.LP", "a.mps.gz", "a.lp.bz2", "a.mps.xz", "a.lp.zip"})
    void theContentTellsThePacking(String name, @TempDir Path folder) throws Exception {
        ModelWriter.write(read(LP).model(), folder.resolve(name));
        Path upload = Files.move(folder.resolve(name), folder.resolve("upload"));
        assertEquals(Samples.DAIRY, describe(ModelReader.read(upload).model()));
    }

    @Test
    void aZipMayHoldTheDecompositionAndNotes() throws Exception {
        ModelFile file = read(zip(
                "plan/readme.txt",
                "Run it; enjoy.",
                "__MACOSX/plan/._dairy.lp",
                "\0\5",
                "plan/dairy.dec",
                Samples.text("dairy.dec"),
                "plan/dairy.lp",
                LP));
        assertEquals(Samples.DAIRY, describe(file.model()));
        DecFile dec = file.dec().orElseThrow();
        assertEquals("dairy.dec in sample", dec.fileName());
        assertArrayEquals(new int[] {1, 1, 0, 0}, dec.rowBlocks(file.model()).blocks());
    }

    @Test
    void readsLzma() throws Exception {
        for (long statedLength : new long[] {-1, Samples.bytes(LP).length}) {
            ByteArrayOutputStream packed = new ByteArrayOutputStream();
            try (OutputStream out = new LZMAOutputStream(packed, new LZMA2Options(1), statedLength)) {
                out.write(Samples.bytes(LP));
            }
            assertEquals(Samples.DAIRY, describe(read(packed.toByteArray()).model()));
        }
    }

    @Test
    void anArchiveLosesNoMemberInSilence() throws Exception {
        Samples.assertNotice(
                "notes.txt in sample",
                read(zip("a.lp", LP, "notes.txt", "Hello")).notices());
        for (String other : List.of("b.mod", ".b.lp", "more.zip")) {
            assertRefused(() -> read(zip("a.lp", LP, other, "var x;")), 0, other);
        }
    }

    @Test
    void readsACompressedTar() throws Exception {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (TarArchiveOutputStream tar = new TarArchiveOutputStream(packed)) {
            TarArchiveEntry entry = new TarArchiveEntry("dairy.lp");
            entry.setSize(LP.length());
            tar.putArchiveEntry(entry);
            tar.write(Samples.bytes(LP));
            tar.closeArchiveEntry();
        }
        assertEquals(Samples.DAIRY, describe(read(gzip(packed.toByteArray())).model()));
    }

    @Test
    void readsAllMembersOfAGzipFile() throws Exception {
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        joined.write(gzip(Samples.bytes(LP.substring(0, 100))));
        joined.write(gzip(Samples.bytes(LP.substring(100))));
        assertEquals(Samples.DAIRY, describe(read(joined.toByteArray()).model()));
    }

    @Test
    void refusesAnArchiveWithoutExactlyOneModel() {
        assertRefused(() -> read(zip("a.lp", LP, "b.lp", LP)), 0, "more than one model");
        assertRefused(() -> read(zip("a.txt", "notes", "b.txt", "more")), 0, "no model");
        assertRefused(() -> read(zip("[Content_Types].xml", "<a/>", "xl/workbook.xml", "<a/>")), 1, "Excel");
        assertRefused(() -> read(zip("a.lp", "min¶x y¶end")), 2, "a.lp in sample, line 2");
    }

    @Test
    void refusesADamagedFileEvenIfItsTextReads() throws IOException {
        byte[] packed = gzip(Samples.bytes(LP + "notes\n".repeat(20_000)));
        assertRefused(() -> read(Arrays.copyOf(packed, 30)), 1, "damaged or cut short");
        packed[packed.length - 6] ^= 1;
        assertFalse(assertRefused(() -> read(packed), 20_013, "damaged").tooLarge());
    }

    @Test
    void eachLimitAdmitsItsOwnSizeAndNoMore() throws Exception {
        byte[] plain = Samples.bytes(LP);
        byte[] packed = gzip(plain);
        ReadLimits exact = DEFAULTS.withFileBytes(packed.length)
                .withUnpackedBytes(plain.length)
                .withNonzeros(10);
        assertEquals(10, ModelReader.read(packed, "a", exact).model().nonzeroCount());
        assertTooLarge(packed, exact.withFileBytes(packed.length - 1), "larger than the limit");
        assertTooLarge(packed, exact.withUnpackedBytes(plain.length - 1), "unpacks to more");
        assertTooLarge(packed, exact.withNonzeros(9), "9 nonzeros");
        assertThrows(IllegalArgumentException.class, () -> DEFAULTS.withNonzeros(0));
    }

    @Test
    void aSmallFileThatUnpacksHugelyIsTooLarge() throws IOException {
        ReadLimits limits = DEFAULTS.withUnpackedBytes(1 << 20);
        assertTooLarge(gzip(new byte[2 << 20]), limits, "1 MB");
        assertTooLarge(gzip(gzip(Samples.bytes("\n".repeat(2 << 20)))), limits, "1 MB");
        assertTooLarge(zip("a.lp", LP, "padding", " ".repeat(2 << 20)), limits, "1 MB");
    }

    private static void assertTooLarge(byte[] content, ReadLimits limits, String cause) {
        assertTrue(assertRefused(() -> ModelReader.read(new ByteArrayInputStream(content), "a", limits), 0, cause)
                .tooLarge());
    }

    private static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(content);
        }
        return packed.toByteArray();
    }

    private static byte[] zip(String... namesAndTexts) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(packed)) {
            for (int i = 0; i < namesAndTexts.length; i += 2) {
                zip.putNextEntry(new ZipEntry(namesAndTexts[i]));
                zip.write(Samples.bytes(namesAndTexts[i + 1]));
            }
        }
        return packed.toByteArray();
    }
}
