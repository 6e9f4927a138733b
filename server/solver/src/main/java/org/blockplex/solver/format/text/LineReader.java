package org.blockplex.solver.format.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A source as lines of clean UTF-8, whatever its encoding, line ends and {@link Typography}. The current line is {@code
 * text[start..end)}, and a line of plain ASCII is not copied.
 */
public final class LineReader implements Closeable {
    private static final int BUFFER = 1 << 16;
    private static final int LONGEST_LINE = 128 << 20;

    public byte[] text = new byte[0];
    public int start;
    public int end;
    /** The current line, counted from 1. */
    public int number;

    private final Source source;
    private InputStream in;
    private @Nullable Charset charset;
    private byte[] buffer = new byte[BUFFER];
    private int position;
    private int filled;
    private boolean afterReturn;

    public LineReader(Source source) throws IOException {
        this.source = source;
        in = source.open();
    }

    public boolean next() throws IOException {
        if (number == 0 && filled == 0) {
            begin();
        }
        if (afterReturn && (position < filled || refill()) && buffer[position] == '\n') {
            position++;
        }
        boolean plain = true;
        int length = 0;
        while (true) {
            int at = nextSpecial(buffer, position + length, filled);
            length = at - position;
            if (at == filled) {
                if (!refill()) {
                    afterReturn = false;
                    return length > 0 && accept(length, 0, plain);
                }
            } else if (buffer[at] == '\n' || buffer[at] == '\r') {
                afterReturn = buffer[at] == '\r';
                return accept(length, 1, plain);
            } else {
                plain &= isPlain(buffer[at]);
                length++;
            }
        }
    }

    /** Reads to the end, where a compressed file has its checksum. */
    public void skipRest() throws IOException {
        do {
            position = filled;
        } while (refill());
    }

    public String string(int from, int to) {
        return new String(text, from, to - from, UTF_8);
    }

    public boolean startsWith(String ascii, int at) {
        for (int i = 0; i < ascii.length(); i++) {
            if (at + i >= end || text[at + i] != ascii.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** The first position from {@code at} on that holds no space or tab. */
    public int skipBlanks(int at) {
        int next = at;
        while (next < end && isBlank(text[next])) {
            next++;
        }
        return next;
    }

    /** The first position from {@code at} on that holds a space or tab. */
    public int skipWord(int at) {
        int next = at;
        while (next < end && !isBlank(text[next])) {
            next++;
        }
        return next;
    }

    /** A refusal that marks {@code text[from..to)}. */
    public Refusal refuse(int from, int to, String problem, String remedy) {
        return new Refusal(number, from - start, to - start, problem, remedy);
    }

    /** Adds a notice if the encoding had to be guessed. */
    public void reportEncoding(List<String> notices) {
        if (charset != null && !charset.equals(UTF_8)) {
            notices.add(source.name + " is not Unicode and was read as W"
                    + charset.name().substring(1) + "; if its names look wrong, save it as UTF-8.");
        }
    }

    public static boolean isBlank(byte b) {
        return (b & 0xff) <= ' ';
    }

    public static boolean continuesCharacter(byte b) {
        return (b & 0xc0) == 0x80;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private void begin() throws IOException {
        filled = in.readNBytes(buffer, 0, 4);
        Charset wide = Encodings.wide(buffer, filled);
        if (wide != null) {
            InputStream head = new ByteArrayInputStream(Arrays.copyOf(buffer, filled));
            in = new Encodings.Narrowing(new SequenceInputStream(head, in), wide);
            charset = UTF_8;
            filled = 0;
        } else if (filled >= 3 && buffer[0] == (byte) 0xef && buffer[1] == (byte) 0xbb && buffer[2] == (byte) 0xbf) {
            position = 3;
        }
    }

    /** The next control character or byte outside ASCII, which is negative. */
    private static int nextSpecial(byte[] bytes, int from, int to) {
        for (int at = from; at < to; at++) {
            if (bytes[at] < ' ') {
                return at;
            }
        }
        return to;
    }

    private boolean isPlain(byte special) {
        if (special >= 0 && special != '\t' && special != '\f' && special != '\013' && special != '\032') {
            throw new Refusal(
                    number + 1,
                    "The file is not text: it holds the control character with code " + special + ".",
                    "Check that it is the right file, and save it as plain text.");
        }
        return special == '\t';
    }

    private boolean accept(int length, int terminator, boolean plain) throws IOException {
        number++;
        if (plain) {
            text = buffer;
            start = position;
            end = position + length;
        } else {
            if (charset == null) {
                charset = Encodings.narrow(source);
            }
            text = Typography.plain(new String(buffer, position, length, charset))
                    .getBytes(UTF_8);
            start = 0;
            end = text.length;
        }
        position += length + terminator;
        return true;
    }

    /** Reads on, keeping the bytes from {@code position}; false at the end of the source. */
    private boolean refill() throws IOException {
        if (position > 0) {
            System.arraycopy(buffer, position, buffer, 0, filled - position);
            filled -= position;
            position = 0;
        } else if (filled == buffer.length) {
            if (filled >= Math.min(Runtime.getRuntime().maxMemory() / 16, LONGEST_LINE)) {
                throw Refusal.tooLarge(
                        "Line " + (number + 1) + " is longer than " + Refusal.size(filled) + ".",
                        "Check that it is the right file, and break the line.");
            }
            buffer = Arrays.copyOf(buffer, 2 * filled);
        }
        try {
            int read = in.read(buffer, filled, buffer.length - filled);
            filled += Math.max(read, 0);
            return read >= 0;
        } catch (CharacterCodingException broken) {
            throw new Refusal(number + 1, "The UTF-16 or UTF-32 text is damaged from here on.", "Save it as UTF-8.");
        }
    }
}
