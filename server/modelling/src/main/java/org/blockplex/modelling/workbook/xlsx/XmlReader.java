package org.blockplex.modelling.workbook.xlsx;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.blockplex.modelling.workbook.guard.Budget;
import org.blockplex.modelling.workbook.guard.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * A cursor on the elements of a part. The caller finishes each element that it comes to, by {@link #skip}, {@link #text},
 * {@link #copy} or a loop over {@link #nextChild}. A document type is refused, so no entity is expanded or fetched.
 */
final class XmlReader {
    private static final byte[] UTF_8_MARK = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF};
    private static final int DEEPEST = 100;

    /** The parser holds a tag or a comment whole, so its length needs a limit. */
    private static final int LONGEST_TOKEN = 4 << 20;

    private final XMLStreamReader reader;
    private int depth;
    private int tokenBytes;

    XmlReader(InputStream in) throws IOException, XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Newer JDKs count each &lt; against these limits, which a large sheet passes.
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
        factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
        reader = factory.createXMLStreamReader(decoded(new MeteredStream(in) {
            @Override
            void passed(int bytes) {
                tokenBytes += bytes;
                requireShort(tokenBytes);
            }
        }));
        nextChild();
    }

    /** Moves to the next child of the open element, or past that element's end. */
    boolean nextChild() throws XMLStreamException {
        return nextChild(text -> {});
    }

    /** Moves to the next child of this name, skipping others. */
    boolean nextChild(String name) throws XMLStreamException {
        while (nextChild()) {
            if (name().equals(name)) {
                return true;
            }
            skip();
        }
        return false;
    }

    String name() {
        return reader.getLocalName();
    }

    /** The element's prefix with its colon, or nothing. */
    String prefix() {
        return qualified(reader.getPrefix(), "");
    }

    /** The attribute of this local name, or else the empty text. */
    String attribute(String name) {
        return Objects.requireNonNullElse(reader.getAttributeValue(null, name), "");
    }

    int number(String name, int absent) {
        String text = attribute(name);
        return text.isEmpty() ? absent : Integer.parseInt(text);
    }

    boolean flag(String name) {
        return attribute(name).equals("1") || attribute(name).equals("true");
    }

    String text() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        while (nextChild(piece -> requireShort(text.append(piece).length()))) {
            skip();
        }
        return text.toString();
    }

    void skip() throws XMLStreamException {
        while (nextChild()) {
            skip();
        }
    }

    void copy(XmlWriter out) throws XMLStreamException {
        copyStart(out);
        while (nextChild(out::text)) {
            copy(out);
        }
        out.end();
    }

    /** Starts the same element in the output, without the attributes named. */
    void copyStart(XmlWriter out, String... without) {
        out.start(prefix() + name());
        for (int index = 0; index < reader.getNamespaceCount(); index++) {
            String prefix = reader.getNamespacePrefix(index);
            out.attribute(
                    prefix == null ? "xmlns" : "xmlns:" + prefix,
                    Objects.requireNonNullElse(reader.getNamespaceURI(index), ""));
        }
        for (int index = 0; index < reader.getAttributeCount(); index++) {
            String name = qualified(reader.getAttributePrefix(index), reader.getAttributeLocalName(index));
            if (!Arrays.asList(without).contains(name)) {
                out.attribute(name, reader.getAttributeValue(index));
            }
        }
    }

    private boolean nextChild(Consumer<String> onText) throws XMLStreamException {
        while (true) {
            tokenBytes = 0;
            switch (reader.next()) {
                case XMLStreamConstants.START_ELEMENT -> {
                    if (++depth > DEEPEST) {
                        throw Refusal.damaged("its XML is nested too deeply");
                    }
                    return true;
                }
                case XMLStreamConstants.END_ELEMENT -> {
                    depth--;
                    return false;
                }
                case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> onText.accept(reader.getText());
                case XMLStreamConstants.DTD -> throw Refusal.damaged("its XML declares a document type");
                default -> {}
            }
        }
    }

    /** Left to decode for itself, the JDK's parser prints to the console when it meets a bad byte. */
    private static Reader decoded(InputStream in) throws IOException {
        PushbackInputStream text = new PushbackInputStream(in, UTF_8_MARK.length);
        byte[] start = text.readNBytes(UTF_8_MARK.length);
        if (!Arrays.equals(start, UTF_8_MARK)) {
            text.unread(start);
        }
        boolean wide = start.length > 0 && (start[0] == (byte) 0xFE || start[0] == (byte) 0xFF);
        return new InputStreamReader(text, wide ? UTF_16 : UTF_8);
    }

    static void requireShort(int length) {
        if (length > LONGEST_TOKEN) {
            throw Refusal.damaged("its XML has a text of more than " + Budget.megabytes(LONGEST_TOKEN));
        }
    }

    private static String qualified(@Nullable String prefix, String name) {
        return prefix == null || prefix.isEmpty() ? name : prefix + ":" + name;
    }
}
