package org.blockplex.solver.naming;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Names blocks by the words that all their rows' names share: {@code land_north} and {@code water_north} make "north". */
public final class BlockNames {
    private static final Pattern WORD = Pattern.compile("\\p{L}+|\\p{N}+");
    private static final int LONGEST = 40;

    private BlockNames() {}

    /**
     * A name for each block, or none if the words do not tell all blocks apart or only repeat their numbers.
     *
     * @param rowBlocks per row, 0 for a linking row or else 1 to {@code blockCount}
     */
    public static List<String> of(Names rows, int[] rowBlocks, int blockCount) {
        if (blockCount < 2) {
            return List.of();
        }
        List<List<String>> shared = new ArrayList<>(Collections.nCopies(blockCount, List.of()));
        BitSet begun = new BitSet();
        for (int row = 0; row < rowBlocks.length; row++) {
            int block = rowBlocks[row] - 1;
            if (block >= 0) {
                List<String> words = words(rows.get(row));
                shared.set(block, begun.get(block) ? common(shared.get(block), words) : words);
                begun.set(block);
                if (shared.get(block).isEmpty()) {
                    return List.of();
                }
            }
        }
        List<String> everywhere = shared.stream().reduce(BlockNames::common).orElseThrow().stream()
                .filter(word -> !isNumber(word))
                .toList();
        List<String> names =
                shared.stream().map(words -> name(words, everywhere)).toList();
        boolean distinct = !names.contains("") && new HashSet<>(names).size() == blockCount;
        boolean tellsMore = IntStream.range(0, blockCount)
                .anyMatch(block -> !names.get(block).equals("No. " + (block + 1)));
        return distinct && tellsMore ? names : List.of();
    }

    private static String name(List<String> words, List<String> everywhere) {
        String name = words.stream().filter(word -> !everywhere.contains(word)).collect(Collectors.joining(" "));
        return name.length() > LONGEST ? "" : !name.isEmpty() && isNumber(name) ? "No. " + name : name;
    }

    private static List<String> words(String name) {
        return WORD.matcher(name)
                .results()
                .limit(LONGEST)
                .map(MatchResult::group)
                .toList();
    }

    /** A word that stands twice in one and once in the other is common once. */
    private static List<String> common(List<String> some, List<String> others) {
        List<String> left = new ArrayList<>(others);
        List<String> common = new ArrayList<>();
        for (String word : some) {
            if (left.remove(word)) {
                common.add(word);
            }
        }
        return common;
    }

    private static boolean isNumber(String words) {
        return words.codePoints().noneMatch(Character::isLetter);
    }
}
