package org.blockplex.modelling.mathprog.syntax;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.List;
import org.blockplex.modelling.translation.NamedFile;
import org.jspecify.annotations.Nullable;

/**
 * Tells a file's encoding by the rules of the solver's readers. Unlike them it leaves dashes and quotation marks as they
 * are, because a string literal must be printed as it was written.
 */
final class Decoding {
    private Decoding() {}

    /** Valid UTF-8 without a byte-order mark, in which every line ends with a line feed. */
    static byte[] toUtf8(NamedFile file, List<String> notices) {
        byte[] bytes = file.content();
        if (isPlainAscii(bytes)) {
            return bytes;
        }
        // Composed, so that a letter with an accent is one symbol whichever system saved each file.
        String text = Normalizer.normalize(decode(file, notices), Normalizer.Form.NFC)
                .replace("\r\n", "\n")
                .replace('\r', '\n');
        return (text.startsWith("\ufeff") ? text.substring(1) : text).getBytes(UTF_8);
    }

    private static boolean isPlainAscii(byte[] bytes) {
        for (byte b : bytes) {
            if (b <= 0 || b == '\r') {
                return false;
            }
        }
        return true;
    }

    private static String decode(NamedFile file, List<String> notices) {
        byte[] bytes = file.content();
        Charset wide = wide(bytes);
        if (wide != null) {
            return new String(bytes, wide);
        }
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException notUnicode) {
            String codePage = looksCyrillic(bytes) ? "Windows-1251" : "Windows-1252";
            notices.add(file.name() + " is not Unicode and was read as " + codePage
                    + "; if its names look wrong, save it as UTF-8.");
            return new String(bytes, Charset.forName(codePage));
        }
    }

    /** UTF-16 or UTF-32, known by a byte-order mark or by the zero bytes of an ASCII character. */
    private static @Nullable Charset wide(byte[] bytes) {
        if (bytes.length < 4) {
            return null;
        } else if (bytes[2] == 0 && bytes[3] == 0) {
            return Charset.forName("UTF-32LE");
        } else if (bytes[0] == 0) {
            return bytes[1] == 0 ? Charset.forName("UTF-32BE") : UTF_16BE;
        } else if (bytes[1] == 0 || (bytes[0] == (byte) 0xff && bytes[1] == (byte) 0xfe)) {
            return UTF_16LE;
        }
        return bytes[0] == (byte) 0xfe && bytes[1] == (byte) 0xff ? UTF_16BE : null;
    }

    /** Cyrillic letters, at 0xC0 and above, follow each other; western ones stand between ASCII letters. */
    private static boolean looksCyrillic(byte[] bytes) {
        long balance = 0;
        for (int at = 1; at < bytes.length; at++) {
            int low = Math.min(bytes[at - 1] & 0xff, bytes[at] & 0xff);
            int high = Math.max(bytes[at - 1] & 0xff, bytes[at] & 0xff);
            if (low >= 0xc0) {
                balance++;
            } else if (high >= 0xc0 && low < 0x80 && Character.isLetter(low)) {
                balance--;
            }
        }
        return balance >= 0;
    }
}
