package org.blockplex.solver.format.mps;

import java.io.IOException;
import org.blockplex.solver.format.ReadLimits;
import org.blockplex.solver.format.text.Draft;
import org.blockplex.solver.format.text.LineReader;
import org.blockplex.solver.format.text.Refusal;
import org.blockplex.solver.format.text.Source;
import org.blockplex.solver.model.Sense;
import org.jspecify.annotations.Nullable;

/** Reads an MPS file: follows its sections and hands each record to the class that knows it. */
public final class MpsParser {
    static final String LAYOUT_REMEDY =
            "Separate the fields with spaces; a name may hold a space only if all fields keep to the fixed columns.";

    /** Stands in the NAME line of a model without a name. */
    static final String UNNAMED = "(unnamed)";

    private final LineReader lines;
    private final boolean fixed;
    private final MpsFields fields;
    private final Draft draft;
    private final MpsRows rows;
    private final MpsColumns columns;
    private final MpsBounds bounds;
    private final WriterConventions conventions = new WriterConventions();
    private MpsSection section = MpsSection.NAME;
    private boolean pastHeader;
    private @Nullable String emptyFeature;
    private int featureLine;

    private MpsParser(LineReader lines, boolean fixed, boolean scattered, ReadLimits limits) {
        this.lines = lines;
        this.fixed = fixed;
        fields = new MpsFields(lines);
        draft = new Draft(limits);
        rows = new MpsRows(fields, draft);
        columns = new MpsColumns(fields, draft, rows, scattered);
        bounds = new MpsBounds(fields, draft);
    }

    /**
     * Reads the file as free MPS, which covers every fixed file without spaces or blanks for names, and failing that in
     * fixed columns. If both fail, the reading that came further is the one that the author meant.
     */
    public static Draft read(Source source, ReadLimits limits) throws IOException {
        return parsed(source, limits).draft;
    }

    public static MpsCore readCore(Source source, ReadLimits limits) throws IOException {
        MpsParser parser = parsed(source, limits);
        return new MpsCore(parser.draft, parser.rows);
    }

    private static MpsParser parsed(Source source, ReadLimits limits) throws IOException {
        try {
            return read(source, false, false, limits);
        } catch (Refusal asFree) {
            if (asFree.line == 0) {
                throw asFree;
            }
            try {
                return read(source, true, false, limits);
            } catch (Refusal asFixed) {
                throw asFixed.line > asFree.line || asFixed.line == 0 ? asFixed : asFree;
            }
        }
    }

    private static MpsParser read(Source source, boolean fixed, boolean scattered, ReadLimits limits)
            throws IOException {
        try (LineReader lines = new LineReader(source)) {
            MpsParser parser = new MpsParser(lines, fixed, scattered, limits);
            if (parser.parse()) {
                return parser;
            }
        }
        return read(source, fixed, true, limits);
    }

    /** False if the columns turn out to be scattered, which takes a costlier search for duplicates. */
    private boolean parse() throws IOException {
        int lastLine = 1;
        while (section != MpsSection.ENDATA) {
            if (!lines.next()) {
                throw new Refusal(
                        lastLine,
                        "The file ends here without ENDATA, so it may be cut short.",
                        "Copy or export it again; if it is complete, add ENDATA as its last line.");
            } else if (splitRecord()) {
                lastLine = lines.number;
                if (!readHeader() && !readRecord()) {
                    return false;
                }
            }
        }
        readTrailer();
        lines.reportEncoding(draft.notices);
        conventions.apply(draft, rows.objectiveRightSide());
        rows.finish();
        columns.finish();
        bounds.finish();
        return true;
    }

    /** False for a blank line or a comment. */
    private boolean splitRecord() {
        fields.split();
        if (fields.count == 0) {
            return false;
        } else if (isComment()) {
            if (!pastHeader) {
                conventions.readComment(fields.rest(0));
            }
            return false;
        }
        return true;
    }

    /** Among the records a name may begin with either mark, so there a comment must stand out more. */
    private boolean isComment() {
        boolean alone = fields.length(0) == 1;
        return switch (fields.first(0)) {
            case '*' -> !pastHeader || !fields.isIndented() || alone;
            case '#' -> !pastHeader || (!fields.isIndented() && alone);
            default -> false;
        };
    }

    /** A header is a keyword alone, or with words after it where it cannot be a record that lacks its indent. */
    private boolean readHeader() {
        boolean indented = fields.isIndented();
        if (indented && pastHeader && fields.count > 1) {
            return false;
        }
        String keyword = fields.keyword(0);
        MpsSection next = MpsSection.of(keyword);
        String feature = MpsSection.nonlinearFeature(keyword);
        boolean awaitsName = section == MpsSection.OBJNAME && indented && !rows.isObjectiveNamed();
        boolean isRecord = pastHeader && fields.count > 2 && !fields.isRemark(1);
        if ((next == null && feature == null) || awaitsName || isRecord) {
            return false;
        }
        emptyFeature = feature;
        featureLine = lines.number;
        if (next != null) {
            section = next;
            pastHeader |= next.compareTo(MpsSection.ROWS) >= 0;
            if (fields.count > 1) {
                readSetting(1);
            }
        }
        return true;
    }

    private boolean readRecord() {
        if (emptyFeature != null) {
            throw Refusal.notLinear(featureLine, emptyFeature);
        } else if (section.compareTo(MpsSection.ROWS) < 0) {
            if (section == MpsSection.NAME) {
                throw fields.refuse(
                        0, "stands before the ROWS section.", "Add the line ROWS, or start a comment with *.");
            }
            readSetting(0);
            return true;
        } else if (fields.count == 1 && !fields.isIndented()) {
            throw fields.refuse(
                    0,
                    "is not a section of an MPS file.",
                    "Use NAME, OBJSENSE, OBJNAME, ROWS, COLUMNS, RHS, RANGES, BOUNDS or ENDATA.");
        } else if (fixed && !(section == MpsSection.COLUMNS && columns.isMarker())) {
            fields.splitCard(section.isTyped());
        }
        switch (section) {
            case COLUMNS -> {
                return columns.read();
            }
            case RHS -> rows.readRightSides();
            case RANGES -> rows.readRanges();
            case BOUNDS -> bounds.read();
            default -> rows.declare(section == MpsSection.USERCUTS);
        }
        return true;
    }

    /** The value of NAME, OBJSENSE or OBJNAME, on the header's line or the next. */
    private void readSetting(int field) {
        switch (section) {
            case NAME -> {
                String name = fields.rest(field);
                boolean flagged =
                        fields.count > 2 && fields.text(fields.count - 1).equals("FREE");
                name = flagged && name.endsWith("FREE")
                        ? name.substring(0, name.length() - 4).strip()
                        : name;
                draft.builder.name(name.equals(UNNAMED) ? "" : conventions.readName(name));
            }
            case OBJNAME -> rows.nameObjective(fields.rest(field));
            case OBJSENSE ->
                conventions.stateSense(
                        switch (fields.keyword(field)) {
                            case "MAX", "MAXIMIZE", "MAXIMISE", "MAXIMUM" -> Sense.MAXIMIZE;
                            case "MIN", "MINIMIZE", "MINIMISE", "MINIMUM" -> Sense.MINIMIZE;
                            default ->
                                throw fields.refuse(field, "is not a direction for OBJSENSE.", "Write MAX or MIN.");
                        });
            default -> {}
        }
    }

    /** Some writers put the quadratic part of a model after the first ENDATA. */
    private void readTrailer() throws IOException {
        int firstLine = 0;
        while (lines.next()) {
            if (splitRecord()) {
                String feature = MpsSection.nonlinearFeature(fields.keyword(0));
                if (feature != null && !fields.isIndented()) {
                    throw Refusal.notLinear(lines.number, feature);
                }
                firstLine = firstLine == 0 ? lines.number : firstLine;
            }
        }
        if (firstLine > 0) {
            draft.notices.add("The text after ENDATA, from line " + firstLine + " on, is ignored.");
        }
    }
}
