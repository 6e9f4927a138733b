package org.blockplex.solver.format;

import java.io.IOException;
import java.util.regex.Pattern;
import org.blockplex.solver.format.text.LineReader;
import org.blockplex.solver.format.text.Refusal;

/** Tells the two LP formats from each other, and both from other text. */
final class LpDialect {
    private static final String SENSE = "(max|min)(imi[sz]e|imum)?";
    private static final Pattern SENSE_WITH_COLON = Pattern.compile(SENSE + " *:");
    private static final Pattern CPLEX_OPENING = Pattern.compile("(" + SENSE + "|problem)($|[ \\\\+-])");
    private static final Pattern CPLEX_SECTION =
            Pattern.compile("(subject +to|such +that|s\\.t\\.?|st\\.?)($|[ \\\\]| *: *$)|(bounds?|end)$");

    /** Openings of other text files, and what they are. */
    private static final String[][] OTHER_TEXT = {
        {"<(!doctype html|html)", "a web page"},
        {"<[?!a-z]", "XML"},
        {"[{\\[]", "JSON"},
        {"(presolved|nblocks|consdefaultmaster|incomplete|masterconss?|block \\d+)\\b", "a decomposition (.dec)"},
        {"(var|param|set) +\\w", "an AMPL, MathProg or ZIMPL program"},
        {"(import|from|using) +\\w", "a program's source"},
        {"(\\$title|sets?$|variables?\\b)", "a GAMS program"},
        {"g\\d+ \\d+ \\d+", "an AMPL .nl file"},
        {"(?!/[*/])(sep=.$|[^:<>=+]*([,;])[^:<>=+]*[^:<>=+;]$)", "a table (CSV) or prose"},
    };

    private LpDialect() {}

    /** Decides from the first line with content, at which {@code lines} stands, and if need be from those after it. */
    static Format of(LineReader lines, String opening) throws IOException {
        int firstLine = lines.number;
        boolean colon = SENSE_WITH_COLON.matcher(opening).lookingAt();
        boolean comment = opening.startsWith("/*") || opening.startsWith("//");
        if (comment) {
            return Format.LP_SOLVE;
        } else if (!colon && CPLEX_OPENING.matcher(opening).lookingAt()) {
            return Format.CPLEX_LP;
        }
        for (String[] other : OTHER_TEXT) {
            if (Pattern.compile(other[0]).matcher(opening).lookingAt()) {
                throw Recognition.notAModel(firstLine, other[1]);
            }
        }
        do {
            if (CPLEX_SECTION.matcher(Recognition.opening(lines)).lookingAt()) {
                return Format.CPLEX_LP;
            } else if (endsStatement(lines)) {
                return Format.LP_SOLVE;
            }
        } while ((colon || lines.number < firstLine + 1000) && lines.next());
        if (colon) {
            return Format.LP_SOLVE;
        }
        throw new Refusal(
                firstLine,
                "The file does not begin as a model does.",
                "Start an MPS file with NAME or ROWS, a CPLEX LP file with Minimize or Maximize, and an lp_solve file"
                        + " with min: or max:.");
    }

    private static boolean endsStatement(LineReader lines) {
        for (int at = lines.start; at < lines.end && lines.text[at] != '\\'; at++) {
            if (lines.text[at] == ';') {
                return true;
            }
        }
        return false;
    }
}
