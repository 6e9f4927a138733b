package org.blockplex.solver.format.lp;

import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blockplex.solver.format.Format;
import org.blockplex.solver.format.text.Draft;
import org.blockplex.solver.format.text.Examples;
import org.blockplex.solver.format.text.LineReader;
import org.blockplex.solver.format.text.Numbers;
import org.blockplex.solver.format.text.Refusal;

/** Skips the comments of the LP formats, and keeps what some of them say. */
final class LpComments {
    private static final Pattern MODEL_NAME =
            Pattern.compile("\\\\ ?Problem name: ?(.*)|\\\\\\* Problem: (.*) \\*\\\\|\\\\ Model (\\S+)");

    private static final Pattern GLPK_CONSTANT =
            Pattern.compile("constant term = ([-+]?[0-9.]+(?:[eE][-+]?[0-9]+)?) \\*\\\\");

    /** The line of the latest {@link LpWriter#UPPER_LIMIT_COMMENT}, or −1. */
    int upperLimitLine = -1;

    private final LineReader lines;
    private final Draft draft;
    private final Format format;
    private final Examples hidden = new Examples();
    /** The line on which the block comment began that is still open, or 0. */
    private int openSince;

    private double constant;

    LpComments(LineReader lines, Draft draft, Format format) {
        this.lines = lines;
        this.draft = draft;
        this.format = format;
    }

    /** The first position of the line, from {@code from} on, that is neither blank nor in a comment. */
    int skip(int from) {
        int at = lines.skipBlanks(from);
        if (format == Format.CPLEX_LP) {
            return at < lines.end && lines.text[at] == '\\' ? skipBackslash(at) : at;
        } else if (format != Format.LP_SOLVE) {
            boolean opens = at < lines.end && "!#\\".indexOf(lines.text[at]) >= 0 && !lines.startsWith("!=", at);
            return opens || lines.startsWith("//", at) ? lines.end : at;
        }
        while (at < lines.end && (openSince > 0 || lines.startsWith("/*", at))) {
            if (openSince == 0) {
                openSince = lines.number;
                at += 2;
            } else if (lines.startsWith("*/", at)) {
                openSince = 0;
                at = lines.skipBlanks(at + 2);
            } else {
                at++;
            }
        }
        return lines.startsWith("//", at) ? lines.end : at;
    }

    /** Adds the objective's constant that GLPK writes in a comment. */
    void addConstantTo(double offset) {
        if (constant != 0) {
            draft.builder.offset(offset + constant);
            draft.notices.add("The comment that GLPK writes gives the objective the constant " + Numbers.text(constant)
                    + "; other solvers, and GLPK itself, leave it out.");
        }
    }

    void finish() {
        if (openSince > 0) {
            throw new Refusal(openSince, "The comment that begins here never ends.", "Close it with */.");
        }
        hidden.report(draft.notices, "A comment runs to the end of its line, so the text after *\\ is ignored");
    }

    private int skipBackslash(int at) {
        if (lines.startsWith(LpWriter.UPPER_LIMIT_COMMENT, at)) {
            upperLimitLine = lines.number;
        } else if (draft.columns.size() == 0) {
            Matcher name = MODEL_NAME.matcher(lines.string(at, lines.end).strip());
            if (name.matches()) {
                draft.builder.name(name.replaceFirst("$1$2$3").strip());
            }
        }
        if (lines.startsWith("\\*", at)) {
            String comment = lines.string(at + 2, lines.end).strip();
            Matcher glpk = GLPK_CONSTANT.matcher(comment);
            if (glpk.matches()) {
                byte[] digits = glpk.group(1).getBytes(StandardCharsets.ISO_8859_1);
                constant = Numbers.parse(digits, 0, digits.length);
                if (!Double.isFinite(constant)) {
                    throw new Refusal(lines.number, "The objective's constant is not a finite number.", "Correct it.");
                }
            }
            if (comment.contains("*\\") && !comment.endsWith("*\\")) {
                hidden.add("line " + lines.number);
            }
        }
        return lines.end;
    }
}
