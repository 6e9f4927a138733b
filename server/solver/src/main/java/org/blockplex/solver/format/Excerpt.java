package org.blockplex.solver.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.blockplex.solver.format.text.LineReader;
import org.blockplex.solver.format.text.Refusal;
import org.blockplex.solver.format.text.Source;

/** Fetches the lines around a fault by reading the file again, so that parsers need not keep any text. */
final class Excerpt {
    private static final int NEIGHBOURS = 2;
    private static final int WIDTH = 160;

    private Excerpt() {}

    static FormatException explain(Refusal refusal, Source source) {
        return new FormatException(source.name, refusal, around(refusal, source));
    }

    private static List<FormatException.Line> around(Refusal refusal, Source source) {
        List<FormatException.Line> shown = new ArrayList<>();
        if (refusal.line == 0) {
            return shown;
        }
        try (LineReader lines = new LineReader(source)) {
            while (lines.number < refusal.line + NEIGHBOURS && lines.next()) {
                if (lines.number == refusal.line) {
                    shown.add(cut(lines, refusal.markStart, refusal.markEnd));
                } else if (lines.number >= refusal.line - NEIGHBOURS) {
                    shown.add(cut(lines, 0, 0));
                }
            }
        } catch (IOException | Refusal unreadable) {
            return shown;
        }
        return shown;
    }

    private static FormatException.Line cut(LineReader lines, int markStart, int markEnd) {
        int mark = Math.min(lines.start + markStart, lines.end);
        int from = lines.end - lines.start <= WIDTH ? lines.start : characterStart(lines, mark - WIDTH / 2);
        int to = characterStart(lines, from + WIDTH);
        int markTo = Math.max(mark, Math.min(lines.start + markEnd, to));
        String before = (from > lines.start ? "…" : "") + lines.string(from, mark);
        String marked = before + lines.string(mark, markTo);
        String text = marked + lines.string(markTo, to) + (to < lines.end ? "…" : "");
        return new FormatException.Line(lines.number, text, before.length(), marked.length());
    }

    private static int characterStart(LineReader lines, int position) {
        int start = Math.max(lines.start, Math.min(position, lines.end));
        while (start > lines.start && start < lines.end && LineReader.continuesCharacter(lines.text[start])) {
            start--;
        }
        return start;
    }
}
