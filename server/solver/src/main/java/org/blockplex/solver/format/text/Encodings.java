package org.blockplex.solver.format.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** Tells a file's character encoding from its bytes. */
final class Encodings {
    private Encodings() {}

    /** UTF-16 or UTF-32, known by a byte-order mark or by the zero bytes of ASCII text; otherwise null. */
    static @Nullable Charset wide(byte[] head, int length) {
        if (length < 2) {
            return null;
        }
        String start = new String(head, 0, Math.min(length, 4), ISO_8859_1);
        if (start.equals("\377\376\0\0") || (start.indexOf(0) == 1 && start.endsWith("\0\0\0"))) {
            return Charset.forName("UTF-32LE");
        } else if (start.equals("\0\0\376\377") || (start.startsWith("\0\0\0") && !start.endsWith("\0"))) {
            return Charset.forName("UTF-32BE");
        } else if (start.startsWith("\377\376") || (head[0] > 0 && head[1] == 0)) {
            return UTF_16LE;
        }
        return start.startsWith("\376\377") || (head[0] == 0 && head[1] > 0) ? UTF_16BE : null;
    }

    /** UTF-8 if the whole source is valid in it, or else the likelier Windows code page. */
    static Charset narrow(Source source) throws IOException {
        try (Reader reader = new InputStreamReader(source.open(), UTF_8.newDecoder())) {
            reader.transferTo(Writer.nullWriter());
            return UTF_8;
        } catch (CharacterCodingException notUnicode) {
            return Charset.forName(looksCyrillic(source) ? "windows-1251" : "windows-1252");
        }
    }

    /**
     * Both code pages keep their letters at 0xC0 and above. In Cyrillic words such letters follow each other, while in
     * western words they stand between ASCII letters.
     */
    private static boolean looksCyrillic(Source source) throws IOException {
        long besideOwnKind = 0;
        long besideAscii = 0;
        int previous = ' ';
        byte[] buffer = new byte[1 << 16];
        try (InputStream in = source.open()) {
            for (int length = in.read(buffer); length >= 0; length = in.read(buffer)) {
                for (int i = 0; i < length; i++) {
                    int next = buffer[i] & 0xff;
                    if (Math.max(previous, next) >= 0xc0) {
                        int other = Math.min(previous, next);
                        besideOwnKind += other >= 0xc0 ? 1 : 0;
                        besideAscii += other < 0x80 && Character.isLetter(other) ? 1 : 0;
                    }
                    previous = next;
                }
            }
        }
        return besideOwnKind >= besideAscii;
    }

    /** Streams wide text as UTF-8. */
    static final class Narrowing extends InputStream {
        private final Reader reader;
        private final char[] characters = new char[1 << 13];
        private InputStream pending = InputStream.nullInputStream();

        Narrowing(InputStream in, Charset charset) {
            reader = new InputStreamReader(in, charset.newDecoder());
        }

        @Override
        public int read() throws IOException {
            return refill() ? pending.read() : -1;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            return refill() ? pending.read(into, offset, length) : -1;
        }

        private boolean refill() throws IOException {
            if (pending.available() > 0) {
                return true;
            }
            int count = reader.read(characters, 0, characters.length - 1);
            if (count < 0) {
                return false;
            } else if (Character.isHighSurrogate(characters[count - 1])) {
                characters[count++] = (char) reader.read();
            }
            pending = new ByteArrayInputStream(new String(characters, 0, count).getBytes(UTF_8));
            return true;
        }

        @Override
        public void close() throws IOException {
            reader.close();
        }
    }
}
