package org.blockplex.solver.format;

import java.io.Serializable;
import java.util.List;
import org.blockplex.solver.format.text.Refusal;

/** A refused file. The message reads {@code farm.lp, line 12: problem The line reads "text". remedy}. */
public final class FormatException extends Exception {
    private static final long serialVersionUID = 1;

    /**
     * A line of the file, cut to a length that can be shown.
     *
     * @param markStart with {@code markEnd}, the offending characters of {@code text}; equal if none are singled out
     */
    public record Line(int number, String text, int markStart, int markEnd) implements Serializable {}

    private final String fileName;
    private final int line;
    private final String problem;
    private final String remedy;
    private final boolean tooLarge;
    private final Line[] excerpt;

    FormatException(String fileName, Refusal refusal, List<Line> excerpt) {
        this(fileName, refusal.line, refusal.problem, refusal.remedy, refusal.tooLarge, excerpt);
    }

    /** For the readers of other languages. Each argument is what the method of its name returns. */
    public FormatException(
            String fileName, int line, String problem, String remedy, boolean tooLarge, List<Line> excerpt) {
        this.fileName = fileName;
        this.line = line;
        this.problem = problem;
        this.remedy = remedy;
        this.tooLarge = tooLarge;
        this.excerpt = excerpt.toArray(new Line[0]);
    }

    @Override
    public String getMessage() {
        String text = lineText().strip();
        return fileName + (line > 0 ? ", line " + line : "") + ": " + problem
                + (text.isEmpty() ? " " : " The line reads \"" + text + "\". ") + remedy;
    }

    /** The file's name; for a member of an archive, {@code farm.lp in models.zip}. */
    public String fileName() {
        return fileName;
    }

    /** The bad line, counted from 1; 0 if the fault lies with the file as a whole. */
    public int line() {
        return line;
    }

    /** The text of the bad line; empty if there is none. */
    public String lineText() {
        for (Line shown : excerpt) {
            if (shown.number() == line) {
                return shown.text();
            }
        }
        return "";
    }

    /** The bad line between its neighbours; empty if the file has no text to show. */
    public List<Line> excerpt() {
        return List.of(excerpt);
    }

    /** The cause, as a sentence. */
    public String problem() {
        return problem;
    }

    /** What to do about it, as a sentence. */
    public String remedy() {
        return remedy;
    }

    /** Whether the file is past a {@link ReadLimits limit} or the heap, rather than unreadable. */
    public boolean tooLarge() {
        return tooLarge;
    }
}
