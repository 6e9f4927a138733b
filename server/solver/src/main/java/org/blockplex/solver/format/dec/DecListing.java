package org.blockplex.solver.format.dec;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.blockplex.solver.format.text.LineReader;
import org.blockplex.solver.format.text.Refusal;
import org.jspecify.annotations.Nullable;

/** What a {@code .dec} file says: the rows that it lists, each with its block and its line. */
public final class DecListing {
    /** The block of a linking row; the file's own block numbers may start at 0. */
    public static final int MASTER = -1;

    private static final int NO_SECTION = -2;
    private static final int VARIABLES = -3;
    private static final int LINKING_VARIABLES = -4;

    public record Entry(String row, int block, int line) {}

    public final List<Entry> entries = new ArrayList<>();
    public final Set<String> linkingVariables = new HashSet<>();
    public final List<String> notices = new ArrayList<>();
    public boolean presolved;
    public boolean unlistedAreLinking;
    public int declaredBlocks = -1;

    private final LineReader lines;
    /** The line on which each block number first appears, in the file's order. */
    private final Map<Integer, Integer> blockLines = new LinkedHashMap<>();

    private int position;
    private int wordStart;
    private int section = NO_SECTION;

    public DecListing(LineReader lines) throws IOException {
        this.lines = lines;
        String word = nextWord();
        if (word == null) {
            throw new Refusal(1, "The file is empty.", "List the rows of each block under BLOCK 1, BLOCK 2 and so on.");
        }
        for (; word != null; word = nextWord()) {
            if (isKeyword(word)) {
                readKeyword(word.toUpperCase(Locale.ROOT));
            } else if (section == NO_SECTION) {
                throw refuse(
                        Refusal.quote(word) + " is not a keyword of a .dec file, and stands in no list of rows.",
                        "Check that this is the .dec file; its rows follow BLOCK k or MASTERCONSS.");
            } else if (section == LINKING_VARIABLES) {
                linkingVariables.add(word);
            } else if (section != VARIABLES) {
                entries.add(new Entry(word, section, lines.number));
            }
        }
        checkBlockCount();
        lines.reportEncoding(notices);
    }

    public static boolean isKeyword(String word) {
        return switch (word.toUpperCase(Locale.ROOT)) {
            case "PRESOLVED", "NBLOCKS", "INCOMPLETE", "CONSDEFAULTMASTER" -> true;
            case "BLOCK", "BLOCKCONS", "BLOCKCONSS", "MASTERCONS", "MASTERCONSS" -> true;
            case "BLOCKVAR", "BLOCKVARS", "MASTERVAR", "MASTERVARS" -> true;
            case "STATICVAR", "STATICVARS", "LINKINGVAR", "LINKINGVARS" -> true;
            default -> false;
        };
    }

    private void readKeyword(String keyword) throws IOException {
        section = NO_SECTION;
        switch (keyword) {
            case "PRESOLVED" -> presolved = number(keyword, 1) == 1;
            case "INCOMPLETE" -> number(keyword, 1);
            case "CONSDEFAULTMASTER" -> unlistedAreLinking = number(keyword, 1) == 1;
            case "NBLOCKS" -> declaredBlocks = number(keyword, Integer.MAX_VALUE);
            case "BLOCK", "BLOCKCONS", "BLOCKCONSS" -> {
                section = number(keyword, Integer.MAX_VALUE);
                blockLines.putIfAbsent(section, lines.number);
            }
            case "MASTERCONS", "MASTERCONSS" -> section = MASTER;
            case "LINKINGVAR", "LINKINGVARS" -> section = LINKING_VARIABLES;
            // The rows decide the columns' blocks, so the other lists of variables add nothing.
            default -> section = VARIABLES;
        }
    }

    private int number(String keyword, int most) throws IOException {
        int line = lines.number;
        String word = nextWord();
        if (word != null && word.matches("\\+?[0-9]{1,9}") && Integer.parseInt(word) <= most) {
            return Integer.parseInt(word);
        }
        String problem = keyword + " must be followed by " + (most == 1 ? "0 or 1." : "a whole number.");
        String remedy = "Put the number after it, on the same line or the next.";
        throw word == null ? new Refusal(line, problem, remedy) : refuse(problem, remedy);
    }

    private void checkBlockCount() {
        int last = blockLines.containsKey(0) ? declaredBlocks - 1 : declaredBlocks;
        for (Map.Entry<Integer, Integer> block : blockLines.entrySet()) {
            if (declaredBlocks >= 0 && block.getKey() > last) {
                throw new Refusal(
                        block.getValue(),
                        "Block " + block.getKey() + " is more than NBLOCKS " + declaredBlocks + " allows.",
                        "Correct NBLOCKS, or number the blocks without gaps from 0 or 1.");
            }
        }
    }

    private @Nullable String nextWord() throws IOException {
        position = lines.skipBlanks(position);
        while (position == lines.end || lines.text[position] == '\\') {
            if (!lines.next()) {
                position = lines.end;
                return null;
            }
            position = lines.skipBlanks(lines.start);
        }
        wordStart = position;
        while (position < lines.end && !LineReader.isBlank(lines.text[position]) && lines.text[position] != '\\') {
            position++;
        }
        return lines.string(wordStart, position);
    }

    private Refusal refuse(String problem, String remedy) {
        return lines.refuse(wordStart, position, problem, remedy);
    }
}
