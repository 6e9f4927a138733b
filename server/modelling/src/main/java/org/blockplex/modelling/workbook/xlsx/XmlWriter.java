package org.blockplex.modelling.workbook.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;

/** Writes XML in order. Unlike the JDK's stream writer, it keeps line breaks in attributes. */
final class XmlWriter {
    private static final int BUFFER = 1 << 15;

    private final OutputStream out;
    private final StringBuilder buffer =
            new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n");
    private final Deque<String> open = new ArrayDeque<>();
    private boolean inTag;

    XmlWriter(OutputStream out) {
        this.out = out;
    }

    XmlWriter start(String name) {
        closeTag();
        buffer.append('<').append(name);
        open.push(name);
        inTag = true;
        return this;
    }

    XmlWriter attribute(String name, Object value) {
        buffer.append(' ').append(name).append("=\"");
        escape(value.toString());
        buffer.append('"');
        return this;
    }

    XmlWriter text(String text) {
        closeTag();
        escape(text);
        return this;
    }

    /** Ends the innermost element. With the root's end, all is written. */
    XmlWriter end() {
        String name = open.pop();
        buffer.append(inTag ? "/>" : "</" + name + ">");
        inTag = false;
        if (open.isEmpty() || buffer.length() > BUFFER) {
            flush();
        }
        return this;
    }

    private void closeTag() {
        if (inTag) {
            buffer.append('>');
            inTag = false;
        }
    }

    private void escape(String text) {
        for (int at = 0; at < text.length(); at++) {
            char next = text.charAt(at);
            switch (next) {
                case '<' -> buffer.append("&lt;");
                case '>' -> buffer.append("&gt;");
                case '&' -> buffer.append("&amp;");
                case '"' -> buffer.append(inTag ? "&quot;" : "\"");
                case '\r' -> buffer.append("&#13;");
                case '\n', '\t' -> buffer.append(inTag ? "&#" + (int) next + ";" : next);
                default -> buffer.append(next);
            }
        }
    }

    private void flush() {
        try {
            out.write(buffer.toString().getBytes(UTF_8));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        buffer.setLength(0);
    }
}
