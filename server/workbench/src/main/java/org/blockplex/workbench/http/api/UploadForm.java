package org.blockplex.workbench.http.api;

import static java.util.Objects.requireNonNullElse;
import static org.blockplex.workbench.refusal.Refusal.Kind.INVALID;

import io.javalin.http.Context;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.blockplex.modelling.Language;
import org.blockplex.solver.format.ReadLimits;
import org.blockplex.workbench.http.Caller;
import org.blockplex.workbench.http.HeavyRequests;
import org.blockplex.workbench.http.Transfers;
import org.blockplex.workbench.intake.Upload;
import org.blockplex.workbench.library.Sample;
import org.blockplex.workbench.library.Source;
import org.blockplex.workbench.library.Version;
import org.blockplex.workbench.library.Versions;
import org.jspecify.annotations.Nullable;

/** The multipart form that brings a model: to be added, checked, or saved as a version. */
record UploadForm(Context request, ReadLimits limits) {
    /** Among several files in the field {@code model}, a MathProg model or its script takes the others as its data. Else they are one archive, as SMPS is. */
    Upload read() throws IOException {
        Source first = requiredFile(request, "model");
        List<Source> files = Transfers.uploads(request, "model");
        if (files.size() == 1) {
            return upload(first, dataFiles(), sheet());
        }
        List<Source> models = mathProgModels(files);
        if (models.size() > 1) {
            throw INVALID.because(models.get(0).fileName() + " and "
                    + models.get(1).fileName() + " are both models; give one at a time.");
        }
        return models.isEmpty()
                ? upload(Source.packed(files), dataFiles(), sheet())
                : upload(
                        models.get(0),
                        Stream.concat(files.stream().filter(file -> !models.contains(file)), dataFiles().stream())
                                .toList(),
                        sheet());
    }

    /** Data alone go with the MathProg model that is edited, and a workbook keeps its sheet. */
    Upload readAfter(Version edited, Versions versions) throws IOException {
        List<Source> files = Transfers.uploads(request, "model");
        List<Source> sent = Stream.concat(files.stream(), dataFiles().stream()).toList();
        if (edited.inputs().language() == Language.MATHPROG && !sent.isEmpty() && areAllData(files)) {
            return upload(versions.original(edited), replacing(versions.data(edited), sent), null);
        }
        Upload upload = read();
        boolean keepsSheet =
                upload.sheet() == null && Language.of(upload.model().forReader(), limits) == Language.WORKBOOK;
        return keepsSheet
                ? upload(upload.model(), upload.data(), edited.inputs().sheet())
                : upload;
    }

    <T> @Nullable T wholeNumber(String field, Function<String, T> parser) {
        String text = text(field).strip();
        try {
            return text.isEmpty() ? null : parser.apply(text);
        } catch (NumberFormatException e) {
            throw INVALID.because("The field '" + field + "' must hold a whole number.", e);
        }
    }

    String text(String field) {
        return requireNonNullElse(request.formParam(field), "");
    }

    static Source requiredFile(Context request, String field) {
        Source file = Transfers.upload(request, field);
        if (file == null) {
            throw INVALID.because("Send multipart/form-data with a file in the field '" + field + "', as curl -F "
                    + field + "=@FILE does.");
        }
        return file;
    }

    /** A table, or a file that a script names, replaces its namesake. Other data may define anything, and replace all. */
    private List<Source> replacing(List<Source> earlier, List<Source> sent) throws IOException {
        boolean byName = sent.stream().allMatch(UploadForm::isTable)
                || !mathProgModels(earlier).isEmpty();
        Stream<Source> kept = earlier.stream()
                .filter(old -> (byName || isTable(old))
                        && sent.stream().noneMatch(file -> file.fileName().equals(old.fileName())));
        return Stream.concat(kept, sent.stream()).toList();
    }

    private static boolean isTable(Source file) {
        return file.fileName().toLowerCase(Locale.ROOT).matches(".*\\.csv(\\.\\w+)?");
    }

    private boolean areAllData(List<Source> files) throws IOException {
        for (Source file : files) {
            if (!isTable(file) && Language.of(file.forReader(), limits) != Language.MATHPROG) {
                return false;
            }
        }
        return mathProgModels(files).isEmpty();
    }

    private List<Source> mathProgModels(List<Source> files) throws IOException {
        return Language.mathProgModels(
                files.stream().filter(file -> !isTable(file)).toList(), Source::forReader, limits);
    }

    private List<Source> dataFiles() {
        return Transfers.upload(request, "data") == null ? List.of() : Transfers.uploads(request, "data");
    }

    /** Not stripped: a sheet's name may end in a space. */
    private @Nullable String sheet() {
        return text("sheet").isEmpty() ? null : text("sheet");
    }

    private Upload upload(Source model, List<Source> data, @Nullable String sheet) {
        return new Upload(
                model,
                data,
                Transfers.upload(request, "dec"),
                Sample.of(wholeNumber("scenarios", Integer::valueOf), wholeNumber("seed", Long::valueOf)),
                sheet,
                text("task").isEmpty() ? null : Caller.actor(request).own(text("task")),
                bytes -> HeavyRequests.reserveForFiles(request, bytes));
    }
}
