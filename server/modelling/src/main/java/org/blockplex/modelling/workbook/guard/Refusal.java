package org.blockplex.modelling.workbook.guard;

import java.util.List;
import org.blockplex.solver.format.FormatException;

/** Why a workbook is not read. It travels unchecked through the evaluator, and leaves as a {@link FormatException}. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int LONGEST_QUOTE = 200;

    private final String problem;
    private final String remedy;
    private final boolean tooLarge;

    public Refusal(String problem, String remedy) {
        this(problem, remedy, false);
    }

    private Refusal(String problem, String remedy, boolean tooLarge) {
        super(problem);
        this.problem = problem;
        this.remedy = remedy;
        this.tooLarge = tooLarge;
    }

    public static Refusal tooLarge(String problem) {
        return new Refusal(
                problem, "Remove the sheets and cells that the model does not need, or raise the limit.", true);
    }

    public static Refusal damaged(String detail) {
        return new Refusal("The workbook is damaged: " + detail + ".", "Open it in Excel and save it again as .xlsx.");
    }

    /** A user's text, on one line and short enough for a message. */
    public static String excerpt(String text) {
        String start = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text;
        return start.replaceAll("\\p{Cntrl}+", " ");
    }

    public String problem() {
        return problem;
    }

    public FormatException of(String fileName) {
        return new FormatException(fileName, 0, problem, remedy, tooLarge, List.of());
    }
}
