package org.blockplex.modelling.mathprog;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.blockplex.modelling.mathprog.data.DataSection;
import org.blockplex.modelling.mathprog.evaluation.Environment;
import org.blockplex.modelling.mathprog.execution.TableFiles;
import org.blockplex.modelling.mathprog.syntax.Parser;
import org.blockplex.modelling.mathprog.syntax.SourceText;
import org.blockplex.modelling.mathprog.syntax.Span;
import org.blockplex.modelling.mathprog.syntax.Statement;
import org.blockplex.modelling.mathprog.value.Budget;
import org.blockplex.modelling.translation.NamedFile;
import org.blockplex.solver.format.text.Examples;

/** The files of one translation, sorted into the model, its data sections and its tables. */
final class Inputs {
    /** A token becomes a node of the syntax tree, with its span and its place in a list. */
    private static final int BYTES_PER_TOKEN = 80;

    private static final int HEAD_BYTES = 256 << 10;

    final List<Statement> statements;
    final TableFiles tables;

    private final SourceText model;
    private final int dataStart;
    private final List<NamedFile> dataFiles = new ArrayList<>();
    private final List<String> notices;

    Inputs(SourceText model, List<NamedFile> files, Budget budget, List<String> notices) {
        this.model = model;
        this.notices = notices;
        Parser.ModelSection section = Parser.parse(
                model,
                () -> {
                    budget.tick();
                    budget.charge(BYTES_PER_TOKEN);
                },
                notices);
        statements = section.statements();
        dataStart = section.dataStart();
        if (statements.isEmpty()) {
            throw new Span(model, 0, 0)
                    .error(
                            dataStart < 0 ? "The file holds no statement." : "The file holds data, but no model.",
                            "Give the model first, and its data as further files.");
        }
        boolean readsTables = statements.stream().anyMatch(Statement.TableIn.class::isInstance);
        List<NamedFile> tableFiles = new ArrayList<>();
        budget.charge(model.length());
        for (NamedFile file : files) {
            budget.charge(file.content().length);
            boolean mayBeTable =
                    readsTables || file.name().toLowerCase(Locale.ROOT).endsWith(".csv");
            (mayBeTable && !startsLikeData(file) ? tableFiles : dataFiles).add(file);
        }
        tables = new TableFiles(tableFiles, notices);
    }

    /** As in glpsol, data files take the place of the model's own data section. */
    void readData(Environment environment) {
        DataSection section = new DataSection(environment);
        if (dataStart >= 0 && dataFiles.isEmpty()) {
            section.read(model, dataStart, notices);
        } else if (dataStart >= 0) {
            notices.add("The data section of " + model.name() + " is ignored, because a data file is given.");
        }
        for (NamedFile file : dataFiles) {
            section.read(new SourceText(file, notices), 0, notices);
        }
    }

    void reportUnreadTables() {
        Examples unread = new Examples();
        for (NamedFile file : tables.unread()) {
            unread.add(file.name());
        }
        unread.report(
                notices, "Files that are neither data sections nor tables read before solve are not in the model");
    }

    private static boolean startsLikeData(NamedFile file) {
        return new Outline(Arrays.copyOf(file.content(), Math.min(file.content().length, HEAD_BYTES))).startsLikeData();
    }
}
