package org.blockplex.solver.format.nl;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.blockplex.solver.format.ReadLimits;
import org.blockplex.solver.format.text.Draft;
import org.blockplex.solver.format.text.LineReader;
import org.blockplex.solver.format.text.Numbers;
import org.blockplex.solver.format.text.Refusal;
import org.blockplex.solver.format.text.Source;
import org.blockplex.solver.model.Sense;

/**
 * Reads the segments, which may come in any order. Constraint i is {@code lower ≤ C[i] + J[i]·x ≤ upper}, with its limits in the
 * segment r, and an objective is {@code O[i] + G[i]·x}.
 */
public final class NlParser {
    private static final long MOST_EXPANDED_TERMS = 5_000_000;

    private final NlHeader header;
    private final NlInput in;
    private final Draft draft;
    private final NlExpressions expressions;
    private final NlSuffixes suffixes;
    private final IntFunction<String> rowNames;
    private final Map<String, Double> guesses = new LinkedHashMap<>();

    /** For each letter, the indices whose segments have been read. */
    private final BitSet[] seen = new BitSet[128];

    private final double[] rowLower;
    private final double[] rowUpper;
    private final double[] rowConstant;
    private final double[] cost;
    private long rowEntries;
    private long objectiveEntries;

    private NlParser(NlHeader header, NlInput in, Draft draft, IntFunction<String> rowNames, long mostTerms) {
        this.header = header;
        this.in = in;
        this.draft = draft;
        this.rowNames = rowNames;
        expressions = new NlExpressions(in, header.columns, mostTerms);
        suffixes = new NlSuffixes(header);
        rowLower = new double[header.rows];
        rowUpper = new double[header.rows];
        rowConstant = new double[header.rows];
        cost = new double[header.columns];
    }

    public static NlFile read(Source source, NlNames names, ReadLimits limits) throws IOException {
        try (LineReader lines = new LineReader(source);
                InputStream bytes = source.open()) {
            NlHeader header = new NlHeader(lines);
            requireRoomFor(header, source);
            Draft draft = new Draft(limits);
            int rows = header.rows;
            IntFunction<String> rowNames = NlNames.read(
                    names.rows(),
                    rows + header.objectives,
                    row -> row < rows ? "c" + row : "o" + (row - rows),
                    draft.notices);
            IntFunction<String> columnNames =
                    NlNames.read(names.columns(), header.columns, column -> "v" + column, draft.notices);
            for (int column = 0; column < header.columns; column++) {
                byte[] name = columnNames.apply(column).getBytes(UTF_8);
                draft.column(name, 0, name.length);
                if (header.isInteger(column)) {
                    draft.markInteger(column);
                }
            }
            for (int row = 0; row < rows; row++) {
                draft.addRow(rowNames.apply(row), NEGATIVE_INFINITY, POSITIVE_INFINITY);
            }
            NlInput in = header.isBinary ? new BinaryInput(bytes, header.byteOrder()) : new TextInput(lines);
            return new NlParser(header, in, draft, rowNames, Math.min(limits.nonzeros(), MOST_EXPANDED_TERMS)).parse();
        }
    }

    /** Each row and column takes at least a byte, so a short file cannot claim much memory. */
    private static void requireRoomFor(NlHeader header, Source source) throws IOException {
        try (InputStream bytes = source.open()) {
            bytes.skipNBytes((long) header.rows + header.columns + header.objectives - 1);
            if (bytes.read() < 0) {
                throw new EOFException();
            }
        } catch (EOFException tooShort) {
            throw new Refusal(2, "The file is too short for what its header counts.", NlInput.WRITE_AGAIN);
        }
    }

    private NlFile parse() throws IOException {
        while (in.nextRecord()) {
            int letter = in.letter();
            switch (letter) {
                case 'C' -> readRowExpression(once(letter, in.index(header.rows, "constraint")));
                case 'J' -> readRowTerms(once(letter, in.index(header.rows, "constraint")));
                case 'O' -> readObjective(once(letter, in.index(header.objectives, "objective")));
                case 'G' -> readCosts(once(letter, in.index(header.objectives, "objective")));
                case 'r', 'b' -> readLimits(letter);
                case 'x', 'd' -> readGuesses(letter == 'x');
                case 'k' -> skipColumnLengths();
                case 'V' -> expressions.define();
                case 'S' -> suffixes.read(in);
                case 'F' -> throw Refusal.notLinear(in.line(), "imported functions");
                case 'L' -> throw Refusal.notLinear(in.line(), "logical constraints");
                default ->
                    throw in.refuse(
                            "A segment of an .nl file should begin here, with one of C, J, O, G, r, b, x, d, k, V and S.");
            }
        }
        requireWhole();
        return finish();
    }

    private void readRowExpression(int row) throws IOException {
        NlExpressions.Affine body = expressions.read(() -> "the constraint " + rowNames.apply(row));
        rowConstant[row] = body.constant;
        body.terms.forEach((column, value) -> draft.addEntry(row, column, value));
    }

    private void readRowTerms(int row) throws IOException {
        for (int left = in.count(); left > 0; left--, rowEntries++) {
            in.requireRecord();
            draft.addEntry(row, in.index(header.columns, "variable"), in.finiteNumber());
        }
    }

    private void readObjective(int objective) throws IOException {
        Sense sense = in.index(2, "sense") == 0 ? Sense.MINIMIZE : Sense.MAXIMIZE;
        String name = rowNames.apply(header.rows + objective);
        NlExpressions.Affine body = expressions.read(() -> "the objective " + name);
        if (objective == 0) {
            draft.builder.objectiveName(name).sense(sense).offset(body.constant);
            body.terms.forEach((column, value) -> cost[column] += value);
        }
    }

    private void readCosts(int objective) throws IOException {
        for (int left = in.count(); left > 0; left--, objectiveEntries++) {
            in.requireRecord();
            int column = in.index(header.columns, "variable");
            double value = in.finiteNumber();
            cost[column] += objective == 0 ? value : 0;
        }
    }

    /** A record is 0 and both limits, 1 and the upper, 2 and the lower, 3 alone, or 4 and the one value. */
    private void readLimits(int letter) throws IOException {
        once(letter, 0);
        for (int index = 0; index < (letter == 'r' ? header.rows : header.columns); index++) {
            in.requireRecord();
            int kind = in.letter() - '0';
            if (kind < 0 || kind > 4) {
                throw in.refuse("A limit belongs here, and begins with a digit from 0 to 4.");
            }
            double lower = kind % 2 == 0 ? in.number() : NEGATIVE_INFINITY;
            double upper = kind <= 1 ? in.number() : kind == 4 ? lower : POSITIVE_INFINITY;
            if (letter == 'b') {
                draft.setLower(index, lower, in.line());
                draft.setUpper(index, upper, in.line());
            } else if (lower >= Numbers.INFINITE || upper <= -Numbers.INFINITE) {
                throw Draft.unreachable(
                        in.line(), "limit of " + Refusal.quote(rowNames.apply(index)), lower > 0 ? "+" : "-");
            } else {
                rowLower[index] = draft.limit(lower, in.line());
                rowUpper[index] = draft.limit(upper, in.line());
            }
        }
    }

    private void readGuesses(boolean arePrimal) throws IOException {
        for (int left = in.count(); left > 0; left--) {
            in.requireRecord();
            int index = arePrimal ? in.index(header.columns, "variable") : in.index(header.rows, "constraint");
            double value = in.number();
            if (arePrimal && Double.isFinite(value)) {
                guesses.put(draft.columns.name(index), value);
            }
        }
    }

    private void skipColumnLengths() throws IOException {
        for (int left = in.integer(); left > 0; left--) {
            in.requireRecord();
            in.integer();
        }
    }

    private int once(int letter, int index) {
        if (seen[letter] == null) {
            seen[letter] = new BitSet();
        }
        if (seen[letter].get(index)) {
            throw in.refuse("This segment, " + (char) letter + ", has been given before.");
        }
        seen[letter].set(index);
        return index;
    }

    /** The format has no end mark, so only the header's counts can show that a file was cut short. */
    private void requireWhole() {
        if ((header.rows > 0 && seen['r'] == null)
                || (header.columns > 0 && seen['b'] == null)
                || (seen['O'] == null ? 0 : seen['O'].cardinality()) < header.objectives
                || rowEntries < header.rowEntries
                || objectiveEntries < header.objectiveEntries) {
            throw in.refuse("The file ends before all that its header counts has been given.");
        }
    }

    private NlFile finish() {
        for (int row = 0; row < header.rows; row++) {
            draft.builder.rowLimits(row, rowLower[row] - rowConstant[row], rowUpper[row] - rowConstant[row]);
        }
        for (int column = 0; column < header.columns; column++) {
            if (!Double.isFinite(cost[column])) {
                throw in.refuse("The cost of " + Refusal.quote(draft.columns.name(column)) + " overflows.");
            }
            draft.setCost(column, cost[column]);
        }
        if (header.objectives > 1) {
            draft.notices.add("Of the " + header.objectives + " objectives the first is used: "
                    + rowNames.apply(header.rows) + ".");
        }
        suffixes.report(draft.notices);
        return new NlFile(draft.finish(), draft.notices, header.options, guesses, suffixes.basis());
    }
}
