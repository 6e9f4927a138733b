package org.blockplex.solver.format.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import org.blockplex.solver.format.ReadLimits;

/** The containers that a file may come in, known by their first bytes. */
public enum Packing {
    NONE,
    GZIP,
    BZIP2,
    XZ,
    LZMA,
    ZIP,
    TAR;

    private static final int TAR_SIGNATURE_AT = 257;

    public static Packing of(Source source) throws IOException {
        String head = new String(source.head(TAR_SIGNATURE_AT + 6), ISO_8859_1);
        if (head.startsWith("\037\213")) {
            return GZIP;
        } else if (head.startsWith("BZh") && (head.startsWith("1AY&SY", 4) || head.startsWith("\027rE8P", 4))) {
            return BZIP2;
        } else if (head.startsWith("\3757zXZ\0")) {
            return XZ;
        } else if (isLzma(head)) {
            return LZMA;
        } else if (head.startsWith("PK\3\4") || head.startsWith("PK\5\6")) {
            return ZIP;
        }
        return head.startsWith("ustar", TAR_SIGNATURE_AT) && head.indexOf(0) >= 0 ? TAR : NONE;
    }

    /** The source without its layers of gzip, bzip2, xz and lzma. */
    public static Source decompressed(Source source, ReadLimits limits) throws IOException {
        Source content = source;
        for (int layers = 0; ; layers++) {
            Packing packing = of(content);
            if (packing == NONE || packing.isArchive()) {
                return content;
            } else if (layers == 3) {
                throw new Refusal(0, "The file is compressed more than three times over.", "Unpack it first.");
            }
            content = new Unpacked(source.name, content, packing, 0, limits);
        }
    }

    /** It has no signature, but its usual settings, a dictionary of whole kilobytes, and a length that is unknown or sane. */
    private static boolean isLzma(String head) {
        return head.startsWith("]\0") && (head.startsWith("\377\377\377\0", 10) || head.startsWith("\0\0\0\0", 10));
    }

    public boolean isArchive() {
        return this == ZIP || this == TAR;
    }
}
