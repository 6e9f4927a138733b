package org.blockplex.solver.format.text;

/** A fault on its way out of a stream or parser. The readers' front adds the file's name and text. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    public final int line;
    /** The offending bytes, counted from the start of the line. */
    public final int markStart;

    public final int markEnd;
    public final String problem;
    public final String remedy;
    public final boolean tooLarge;

    private Refusal(int line, int markStart, int markEnd, String problem, String remedy, boolean tooLarge) {
        super(problem, null, false, false);
        this.line = line;
        this.markStart = markStart;
        this.markEnd = markEnd;
        this.problem = problem;
        this.remedy = remedy;
        this.tooLarge = tooLarge;
    }

    public Refusal(int line, int markStart, int markEnd, String problem, String remedy) {
        this(line, markStart, markEnd, problem, remedy, false);
    }

    public Refusal(int line, String problem, String remedy) {
        this(line, 0, 0, problem, remedy, false);
    }

    public static Refusal tooLarge(String problem, String remedy) {
        return new Refusal(0, 0, 0, problem, remedy, true);
    }

    public static Refusal outOfMemory() {
        return tooLarge(
                "The model does not fit in the " + size(Runtime.getRuntime().maxMemory())
                        + " of memory that Java may use.",
                "Give Java more, for example with JDK_JAVA_OPTIONS=-Xmx8g.");
    }

    /** A feature that no linear program has, as in "quadratic terms". */
    public static Refusal notLinear(int line, String feature) {
        return new Refusal(
                line,
                "The model is not linear: it has " + feature + ".",
                "Remove them, or use a solver for such models; Blockplex solves linear programs only.");
    }

    /** A word of the file, cut so that it cannot swamp a message. */
    public static String quote(String word) {
        return "\"" + (word.length() > 80 ? word.substring(0, word.offsetByCodePoints(0, 40)) + "…" : word) + "\"";
    }

    public static String size(long bytes) {
        if (bytes >= 1 << 30 && bytes % (1 << 30) == 0) {
            return (bytes >> 30) + " GB";
        }
        return bytes >= 1 << 20 ? (bytes >> 20) + " MB" : bytes + " bytes";
    }
}
