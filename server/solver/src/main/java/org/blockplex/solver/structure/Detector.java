package org.blockplex.solver.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blockplex.solver.model.Model;

/** Finds the blocks of a model, in near-linear time. The same model always gives the same answer. */
public final class Detector {
    private static final int MOST_NAMES = 3;

    private Detector() {}

    public static Detection detect(Model model) {
        return detect(model, () -> {});
    }

    /**
     * The best few decompositions by linking rows alone, with their reasons.
     *
     * @param checkpoint is run every few milliseconds of work, and may throw to abandon detection
     */
    public static Detection detect(Model model, Runnable checkpoint) {
        Detection byRows = byRows(model, checkpoint);
        LinkingColumns columns = new LinkingColumns(model, new Effort(checkpoint));
        List<String> notices = new ArrayList<>(byRows.notices());
        columns.plainWinner()
                .or(() -> columns.against(byRows.best().cost()))
                .map(Candidate::decomposition)
                .ifPresent(tied -> notices.add("The model is tied by linking columns rather than rows: without "
                        + Wording.count(tied.linkingColumnCount(), "column") + " (" + names(model, tied)
                        + ") it falls into "
                        + Wording.count(tied.blockCount(), "block") + "."));
        return new Detection(byRows.candidates(), notices);
    }

    /** As {@link #detect}, but a candidate may have linking columns too. The chosen one is what a solve would find. */
    public static Detection detectWithColumns(Model model, Runnable checkpoint) {
        LinkingColumns columns = new LinkingColumns(model, new Effort(checkpoint));
        Optional<Candidate> plain = columns.plainWinner();
        if (plain.isPresent()) {
            return new Detection(List.of(plain.get()), List.of());
        }
        Detection byRows = byRows(model, checkpoint);
        return columns.against(byRows.best().cost())
                .map(tied -> new Detection(
                        Stream.concat(Stream.of(tied), byRows.candidates().stream())
                                .toList(),
                        List.of()))
                .orElse(byRows);
    }

    /** The same as {@code detectWithColumns(model, checkpoint).best()}, without the work that only explains. */
    public static Decomposition bestWithColumns(Model model, Runnable checkpoint) {
        LinkingColumns columns = new LinkingColumns(model, new Effort(checkpoint));
        Optional<Candidate> plain = columns.plainWinner();
        if (plain.isPresent()) {
            return plain.get().decomposition();
        }
        Decomposition byRows = best(model, checkpoint);
        Optional<Candidate> tied = columns.against(byRows.cost());
        return tied.isPresent() ? tied.get().decomposition() : byRows;
    }

    private static Detection byRows(Model model, Runnable checkpoint) {
        Incidence matrix = Incidence.ofRows(model, new Effort(checkpoint));
        Guesses guesses = new Guesses(model, matrix);
        List<Trial> trials = new ArrayList<>();
        Trial best = Search.run(matrix, guesses.all, outcome -> trials.add(outcome.get()));
        List<Candidate> candidates = new ArrayList<>(Shortlist.of(model, matrix, guesses, best, trials));
        List<String> notices = new ArrayList<>();
        if (!Cost.isUseful(best.cost, matrix.rows)) {
            candidates.add(0, new Candidate(Decomposition.singleBlock(model), "All rows form one block."));
            notices.add("No useful block structure was found, so the model is treated as one block.");
        }
        return new Detection(candidates, notices);
    }

    /** The same as {@code detect(model, checkpoint).best()}, without the work that only explains. */
    public static Decomposition best(Model model, Runnable checkpoint) {
        Incidence matrix = Incidence.ofRows(model, new Effort(checkpoint));
        Trial best = Search.run(matrix, new Guesses(model, matrix).all, outcome -> {});
        return Cost.isUseful(best.cost, matrix.rows)
                ? matrix.decomposition(model, best.rowBlock)
                : Decomposition.singleBlock(model);
    }

    private static String names(Model model, Decomposition tied) {
        return IntStream.range(0, model.columnCount())
                .filter(tied::isLinkingColumn)
                .limit(MOST_NAMES)
                .mapToObj(model::columnName)
                .collect(Collectors.joining(", ", "", tied.linkingColumnCount() > MOST_NAMES ? ", …" : ""));
    }
}
