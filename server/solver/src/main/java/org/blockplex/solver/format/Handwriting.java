package org.blockplex.solver.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.blockplex.solver.format.text.LineReader;
import org.blockplex.solver.format.text.Source;

/** Tells LINDO's format and a textbook's from CPLEX LP, which opens as they do, by what CPLEX LP could not mean. */
final class Handwriting {
    private static final String SENSE = "(max|min)(imi[sz]e|imum)?\\b\\.?";
    private static final Pattern OPENING = Pattern.compile(SENSE);
    private static final Pattern LINDO_OPENING = Pattern.compile("!|title\\b(?! *:)");
    private static final Pattern NAMED_OBJECTIVE = Pattern.compile(SENSE + " *:? *[^\\s=<>+*:-]+( ?\\([^()=]*\\))? *=");
    private static final Pattern CPLEX_ONLY = Pattern.compile("^(bounds?|generals?|binary|binaries)$");
    private static final Pattern LINDO_MARK = Pattern.compile("(^| )!( |$)|^((st|s\\.t\\.|subject to) +)?[\\w.]+ ?\\)");
    private static final Pattern LINDO_STATEMENT = Pattern.compile("(free|gin|int|inte|integer|sub|slb|title) +\\S");
    private static final Pattern INLINE_ROWS = Pattern.compile("^" + SENSE + ".* (st|s\\.t\\.|subject to) .*[<=>]");
    /** These count only without an End: no program wrote such a file, so x,y is a list and not a name. */
    private static final Pattern TEXTBOOK_MARK = Pattern.compile(
            "^[^\\[(]*[\\w₀-₉], +\\S.*[<>]|\\d ?[,.]? +\\([^()]*\\)$|\\d,$|\\d +and |^and |^\\(\\d+\\) |\\w (unrestricted|urs)\\b"
                    + "|^\\w+(,\\w+)+ *>=? *0");

    private static final Pattern SIGN_LIST = Pattern.compile("^\\w+(, +\\w+)+ *>=? *0");
    private static final Pattern COLON_LABEL = Pattern.compile("(?!title )([^!]|!(?! ))*:");

    /** A model that is typed by hand shows it within so many lines. */
    private static final int MOST_LINES = 300;

    private Handwriting() {}

    /** Decides from the source's first line with content, given in lower case, and those after it. */
    static Optional<Format> of(Source source, String opening) throws IOException {
        if (LINDO_OPENING.matcher(opening).lookingAt()) {
            return Optional.of(Format.LINDO);
        } else if (!OPENING.matcher(opening).lookingAt()) {
            return Optional.empty();
        }
        List<String> lines = firstLines(source, !OPENING.matcher(opening).matches() && !opening.contains(":"));
        if (anyHas(lines, CPLEX_ONLY) || lines.isEmpty()) {
            return Optional.empty();
        } else if (NAMED_OBJECTIVE
                .matcher(String.join(" ", lines.subList(0, Math.min(2, lines.size()))))
                .lookingAt()) {
            return Optional.of(Format.TEXTBOOK);
        } else if (lines.stream().anyMatch(line -> line.endsWith(";")) && opening.contains(":")) {
            return Optional.empty();
        }
        int end = lines.indexOf("end");
        boolean hasStatements = end >= 0
                && end + 1 < lines.size()
                && LINDO_STATEMENT.matcher(lines.get(end + 1)).lookingAt();
        boolean hasLabels =
                lines.stream().anyMatch(line -> COLON_LABEL.matcher(line).lookingAt());
        boolean isInline = anyHas(lines, INLINE_ROWS);
        boolean isClosed = end >= 0 || lines.get(lines.size() - 1).endsWith(" end");
        if (!hasLabels && (hasStatements || anyHas(lines, LINDO_MARK) || (isInline && isClosed))) {
            return Optional.of(Format.LINDO);
        }
        boolean isTextbook = isInline || anyHas(lines, SIGN_LIST) || (!isClosed && anyHas(lines, TEXTBOOK_MARK));
        return isTextbook ? Optional.of(Format.TEXTBOOK) : Optional.empty();
    }

    /** If the objective stands as LINDO's does, also the lines from End on, wherever that is. */
    private static List<String> firstLines(Source source, boolean alsoLast) throws IOException {
        List<String> kept = new ArrayList<>();
        try (LineReader lines = new LineReader(source)) {
            int room = MOST_LINES;
            while ((room > 0 || alsoLast) && lines.next()) {
                String line = Recognition.opening(lines)
                        .replaceFirst("\\\\.*|^#.*", "")
                        .replaceFirst("^!.*", "!")
                        .strip();
                room += room == 0 && (line.equals("end") || line.equals("bounds")) ? 2 : 0;
                if (room > 0 && !line.isEmpty()) {
                    kept.add(line);
                    room--;
                }
            }
        }
        return kept;
    }

    private static boolean anyHas(List<String> lines, Pattern mark) {
        return lines.stream().anyMatch(line -> mark.matcher(line).find());
    }
}
