package org.blockplex.workbench.http.pages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.blockplex.workbench.refusal.Refusal.Kind.INVALID;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.function.UnaryOperator;
import org.blockplex.modelling.translation.NamedFile;
import org.blockplex.web.components.Links;
import org.blockplex.web.pages.study.NewStudyPage;
import org.blockplex.web.view.Parameters;
import org.blockplex.workbench.http.Transfers;
import org.blockplex.workbench.http.Weight;
import org.blockplex.workbench.jobs.SolveQueue;
import org.blockplex.workbench.library.Adjustment;
import org.blockplex.workbench.library.NamedNumber;
import org.blockplex.workbench.library.Solve;
import org.blockplex.workbench.library.Source;
import org.blockplex.workbench.library.Study;
import org.blockplex.workbench.library.StudyDesign;
import org.blockplex.workbench.study.ScenarioTable;
import org.blockplex.workbench.study.StudyDrafts;
import org.blockplex.workbench.study.Variants;
import org.jspecify.annotations.Nullable;

/** The page on which a study is set up, and its forms. */
public record NewStudyRoutes(Bases bases, Variants variants, SolveQueue queue) {
    private static final String PATH = Links.newStudy("{id}");

    public void register(RoutesConfig routes) {
        routes.get(PATH, request -> show(request, null), Weight.ANALYSES);
        routes.post(
                PATH,
                request -> Exchange.act(request, () -> submit(request), refusal -> show(request, refusal)),
                Weight.ANALYSES);
    }

    private void show(Context request, @Nullable String refusal) {
        Exchange.show(request, NewStudyPage.render(bases.view(bases.solve(request), refusal)));
    }

    private String submit(Context request) {
        Solve base = bases.solve(request);
        StudyDrafts drafts = new StudyDrafts(
                variants.baseline(base), Exchange.field(request, "title"), WhatIfFields.watch(request), null);
        Study.Draft draft = switch (Exchange.field(request, "kind")) {
            case "sweep" -> drafts.sweep(WhatIfFields.named(request, NewStudyRoutes::axis));
            case "tornado" -> drafts.tornado(Exchange.field(request, "q").strip());
            default ->
                drafts.list(
                        ScenarioTable.read(table(request), bases.translations().limits()));
        };
        return Links.study(queue.submit(base, draft).id());
    }

    private static StudyDesign.Axis axis(NamedNumber number, UnaryOperator<String> field) {
        String from = field.apply("from");
        String to = field.apply("to");
        boolean inPercent = from.endsWith("%");
        if (inPercent != to.endsWith("%")) {
            throw INVALID.because("“From” and “To” are both values, or both changes in percent.");
        }
        int count = Parameters.natural(field.apply("count"), 0);
        double first = end(number, from, "From");
        double last = end(number, to, "To");
        if (count < 2 || first == last) {
            throw INVALID.because(
                    "A sweep of “" + number.title() + "” needs two different ends, and at least 2 values.");
        }
        return new StudyDesign.Axis(
                number,
                inPercent ? Adjustment.Way.PERCENT : Adjustment.Way.TO,
                StudyDrafts.evenlySpaced(first, last, count));
    }

    private static double end(NamedNumber number, String text, String field) {
        double end = text.endsWith("%")
                ? Adjustment.parse(number, text.equals("0%") ? "+0%" : text, field)
                        .amount()
                : Adjustment.parseNumber(field, text);
        if (!Double.isFinite(end)) {
            throw INVALID.because("“" + text + "” in “" + field + "” is too large for a number.");
        }
        return end;
    }

    private static NamedFile table(Context request) {
        Source file = Transfers.upload(request, "file");
        String typed = Exchange.field(request, "table");
        if (file == null) {
            return new NamedFile("The table", typed.getBytes(UTF_8));
        } else if (!typed.isBlank()) {
            throw INVALID.because("There is both a typed table and a file. Give one of them.");
        }
        try (InputStream in = file.opener().open()) {
            return new NamedFile(file.fileName(), in.readNBytes(ScenarioTable.MOST_BYTES + 1));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
