package org.blockplex.solver.format.nl;

import java.io.IOException;
import org.blockplex.solver.format.text.LineReader;
import org.blockplex.solver.format.text.Numbers;
import org.blockplex.solver.format.text.Refusal;

/** One record to a line, and after it perhaps a comment. */
final class TextInput implements NlInput {
    private final LineReader lines;
    private int wordStart;
    private int at;

    TextInput(LineReader lines) {
        this.lines = lines;
        at = lines.end;
    }

    @Override
    public boolean nextRecord() throws IOException {
        if (hasMore()) {
            throw lines.refuse(at, lines.end, "The line goes on after its last item.", WRITE_AGAIN);
        }
        while (lines.next()) {
            at = lines.start;
            if (hasMore()) {
                return true;
            }
        }
        return false;
    }

    @Override
    public int letter() {
        return lines.text[at++] & 0xff;
    }

    @Override
    public int integer() {
        double value = number();
        if (value != (int) value) {
            throw lines.refuse(wordStart, at, "A whole number belongs here.", WRITE_AGAIN);
        }
        return (int) value;
    }

    @Override
    public int shortInteger() {
        return integer();
    }

    @Override
    public double number() {
        skipWord();
        double value = Numbers.parse(lines.text, wordStart, at);
        if (Double.isNaN(value)) {
            String word = lines.string(wordStart, at);
            throw lines.refuse(wordStart, at, Refusal.quote(word) + " is not a number.", Numbers.remedy(word));
        }
        return value;
    }

    @Override
    public String word() {
        skipWord();
        return lines.string(wordStart, at);
    }

    @Override
    public int line() {
        return lines.number;
    }

    private void skipWord() {
        if (!hasMore()) {
            throw refuse("The line ends too early.");
        }
        wordStart = at;
        while (at < lines.end && !LineReader.isBlank(lines.text[at]) && lines.text[at] != '#') {
            at++;
        }
    }

    private boolean hasMore() {
        at = lines.skipBlanks(at);
        return at < lines.end && lines.text[at] != '#';
    }
}
