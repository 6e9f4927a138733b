package org.blockplex.solver.format.mps;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blockplex.solver.format.text.Draft;
import org.blockplex.solver.format.text.Numbers;
import org.blockplex.solver.model.Sense;
import org.jspecify.annotations.Nullable;

/** The objective's sense and constant, which MPS leaves open, as the file's writer meant them where its header tells. */
final class WriterConventions {
    private static final Pattern LINDO_SENSE = Pattern.compile("(?i)\\s*\\(\\s*(MAX|MIN)\\s*\\)$");
    private static final Pattern LINDO_TITLE = Pattern.compile("(?i)\\bLIN[DG]O\\b");
    private static final Pattern GLPK_FORMAT = Pattern.compile("\\*FORMAT:(FIXED|FREE)MPS");

    private @Nullable Sense stated;
    private boolean pulpMaximizes;
    private boolean lindoMaximizes;
    private boolean remarksMax;
    private boolean lpSolveMaximizes;
    /** The writer, if it is one that gives the constant with its own sign. */
    private String signKeeper = "";

    /** A comment before the rows. */
    void readComment(String text) {
        String comment = text.toUpperCase(Locale.ROOT).replace(" ", "");
        pulpMaximizes |= comment.startsWith("*SENSE:MAX");
        lpSolveMaximizes |= comment.startsWith("*<METAORIGSENSE='MAX'");
        if (comment.startsWith("*<METACREATOR='LP_SOLVE")) {
            signKeeper = "lp_solve";
        } else if (GLPK_FORMAT.matcher(comment).matches()) {
            signKeeper = "GLPK";
        }
    }

    /** The model's name without the sense that LINDO appends. */
    String readName(String name) {
        Matcher sense = LINDO_SENSE.matcher(name);
        if (!sense.find()) {
            return name;
        }
        boolean saysMax = sense.group(1).equalsIgnoreCase("MAX");
        // Under another title the mark is a remark, and the costs may have been negated already.
        lindoMaximizes = saysMax && LINDO_TITLE.matcher(name).find();
        remarksMax = saysMax && !lindoMaximizes;
        return name.substring(0, sense.start());
    }

    void stateSense(Sense sense) {
        stated = sense;
    }

    /** Sets the sense, and the constant from the objective row's right-hand side. */
    void apply(Draft draft, double rightSide) {
        boolean isNegated = stated == null && lpSolveMaximizes;
        if (stated != null) {
            draft.builder.sense(stated);
        } else if (isNegated) {
            draft.negateCosts();
            maximize(draft, "the header by which lp_solve says that it wrote a maximisation negated");
        } else if (lindoMaximizes) {
            maximize(draft, "the (MAX) that LINDO writes on the NAME line");
        } else if (pulpMaximizes) {
            maximize(draft, "the comment *SENSE:Maximize, which PuLP writes");
        } else if (remarksMax) {
            draft.notices.add(
                    "The NAME line ends in (MAX), but does not say that LINDO wrote the file. The objective is minimised, as most solvers would; to maximise it, add the section OBJSENSE with MAX.");
        }
        if (rightSide != 0) {
            // lp_solve writes the constant of the minimisation that it holds, even under OBJSENSE MAX.
            double constant = signKeeper.isEmpty() || lpSolveMaximizes ? -rightSide : rightSide;
            draft.builder.offset(constant);
            draft.notices.add("The right-hand side " + Numbers.text(rightSide)
                    + " of the objective row is read as the constant " + Numbers.text(constant)
                    + (signKeeper.isEmpty()
                            ? "; GLPK and some others mean the opposite sign."
                            : ", as " + signKeeper + " means it, whose header the file has."));
        }
    }

    private static void maximize(Draft draft, String reason) {
        draft.builder.sense(Sense.MAXIMIZE);
        draft.notices.add(
                "The objective is maximised because of " + reason + "; most other solvers ignore it and minimise.");
    }
}
