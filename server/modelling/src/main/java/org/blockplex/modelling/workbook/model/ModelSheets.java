package org.blockplex.modelling.workbook.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blockplex.modelling.workbook.guard.Refusal;
import org.blockplex.modelling.workbook.sheet.Workbook;
import org.jspecify.annotations.Nullable;

/** Which sheets hold a model, and which of them the user means. */
public final class ModelSheets {
    private static final int MOST_LISTED = 20;

    private final Workbook workbook;
    private final List<Integer> sheets;

    public ModelSheets(Workbook workbook) {
        this.workbook = workbook;
        List<Integer> all = IntStream.range(0, workbook.sheetNames().size())
                .filter(sheet -> decisions(sheet).isPresent())
                .boxed()
                .toList();
        // A model whose decision cells were deleted is offered only where there is no other, to say what is wrong with
        // it.
        List<Integer> intact = all.stream()
                .filter(sheet -> !decisions(sheet).orElseThrow().endsWith("#REF!"))
                .toList();
        sheets = intact.isEmpty() ? all : intact;
    }

    public List<String> names() {
        return sheets.stream().map(workbook.sheetNames()::get).toList();
    }

    /** The number of the sheet of this name, or without a name, of the only one that holds a model. */
    public int choose(@Nullable String name) {
        if (sheets.isEmpty()) {
            throw new Refusal(
                    "The workbook has no Solver model.",
                    "In Excel, open Data, Solver, enter the objective, the variable cells and the constraints, close the dialog and save the workbook.");
        } else if (name != null) {
            return named(name);
        } else if (sheets.size() > 1) {
            throw new Refusal(
                    "The workbook has " + sheets.size() + " models, on the sheets " + listed() + ".",
                    "Choose one of these sheets; on the command line, with --sheet.");
        }
        return sheets.get(0);
    }

    /** A space at the end of a sheet's name cannot be seen, so the user need not type it. */
    private int named(String name) {
        int sheet = workbook.sheetNumber(name)
                .orElseGet(() -> sheets.stream()
                        .filter(candidate ->
                                workbook.sheetNames().get(candidate).strip().equalsIgnoreCase(name.strip()))
                        .findFirst()
                        .orElseThrow(() -> notAmongModels("The workbook has no sheet " + quoted(name) + ".")));
        if (decisions(sheet).isEmpty()) {
            throw notAmongModels("The sheet " + quoted(name) + " has no Solver model.");
        }
        return sheet;
    }

    private Refusal notAmongModels(String problem) {
        return new Refusal(problem, "Choose a sheet that has a model: " + listed() + ".");
    }

    private Optional<String> decisions(int sheet) {
        return new SolverSettings(workbook, sheet).decisions();
    }

    private String listed() {
        String first =
                names().stream().limit(MOST_LISTED).map(ModelSheets::quoted).collect(Collectors.joining(", "));
        return sheets.size() > MOST_LISTED ? first + " and " + (sheets.size() - MOST_LISTED) + " more" : first;
    }

    private static String quoted(String name) {
        return '"' + Refusal.excerpt(name) + '"';
    }
}
