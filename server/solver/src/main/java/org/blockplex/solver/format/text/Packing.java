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
        } else if (head.startsWith("PK\3\4") || head.startsWith("PK\5\6")) {
            return ZIP;
        }
        return head.startsWith("ustar", TAR_SIGNATURE_AT) && head.indexOf(0) >= 0 ? TAR : NONE;
    }

    /** The source without its layers of gzip, bzip2 and xz. */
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

    public boolean isArchive() {
        return this == ZIP || this == TAR;
    }
}
