package org.blockplex.workbench.cli.remote;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.blockplex.workbench.refusal.Refusal.Kind.INVALID;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.blockplex.solver.format.BasisFile;
import org.blockplex.solver.format.DecFile;
import org.blockplex.solver.format.Format;
import org.blockplex.solver.format.FormatException;
import org.blockplex.solver.format.ModelReader;
import org.blockplex.solver.format.ModelWriter;
import org.blockplex.solver.format.ReadLimits;
import org.blockplex.solver.model.Model;
import org.blockplex.workbench.json.JsonOutput;
import org.blockplex.workbench.library.SearchLimits;
import org.blockplex.workbench.library.SolveRequest;
import org.jspecify.annotations.Nullable;

/** An {@link Order} as the server's API takes it. The user's own files go where they can, and else a copy of the model in MPS. */
final class Submission {
    private final Order order;
    private final List<Path> originals;

    /** The model as the server will read it. In MPS some names change, and a row's second limit may lose its last digit. */
    final Model model;

    private final byte[] copy;

    Submission(Order order) throws IOException, FormatException {
        this.order = order;
        originals = order.files().originals();
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        if (originals.isEmpty()) {
            ModelWriter.write(order.model(), Format.MPS, text);
        }
        copy = text.toByteArray();
        model = originals.isEmpty()
                ? ModelReader.read(copy, "model.mps", ReadLimits.defaults().withFileBytes(Integer.MAX_VALUE))
                        .model()
                : order.model();
        if (model.rowCount() != order.model().rowCount()
                || model.columnCount() != order.model().columnCount()) {
            throw INVALID.because(
                    "This model would go to the server as MPS, which cannot hold its rows as they are. Solve it here.");
        }
    }

    Multipart form(Destination server, String task) throws IOException {
        Multipart form = new Multipart();
        form.text("task", task);
        form.text("name", server.name().orElse(""));
        form.text("keep", Boolean.toString(server.isKept()));
        ModelFiles files = order.files();
        if (originals.isEmpty()) {
            form.file(
                    "model",
                    String.valueOf(files.model().getFileName()).replaceFirst("(?<=.)\\..*", "") + ".mps",
                    copy);
        } else {
            addOriginals(form, files);
        }
        // A stochastic model's blocks are its scenarios, which the server knows by name.
        if (order.blocks() != null
                && (originals.isEmpty() || order.blocks().blockNames().isEmpty())) {
            ByteArrayOutputStream dec = new ByteArrayOutputStream();
            DecFile.write(model, order.blocks().rowBlocks(), dec);
            form.file("dec", "blocks.dec", dec.toByteArray());
        }
        return form;
    }

    private void addOriginals(Multipart form, ModelFiles files) throws IOException {
        for (Path file : originals) {
            form.file("model", file);
        }
        for (Path file : files.data()) {
            form.file("data", file);
        }
        form.text("sheet", requireNonNullElse(files.sheet(), ""));
        if (files.sample().scenarios() > 0) {
            form.text("scenarios", Integer.toString(files.sample().scenarios()));
            form.text("seed", Long.toString(files.sample().seed()));
        }
    }

    /** It carries nothing over from earlier versions, as a solve in this process would not. */
    String request(int version, @Nullable Double timeLimit) {
        SolveRequest request = order.request();
        SearchLimits search = request.search();
        return JsonOutput.text(json -> {
            json.field("version", version);
            json.field("carry", false);
            json.field("method", request.method());
            json.optional("timeLimit", timeLimit);
            json.optional("iterationLimit", request.iterationLimit());
            json.field("integer", search != null);
            if (search != null) {
                json.optional("gap", search.gap());
                json.optional("absoluteGap", search.absoluteGap());
                json.optional("nodeLimit", search.nodeLimit());
                writePlan(json);
            }
            if (order.start() != null) {
                ByteArrayOutputStream basis = new ByteArrayOutputStream();
                BasisFile.write(model, order.start(), basis);
                json.field("basis", basis.toString(UTF_8));
            }
        });
    }

    private void writePlan(JsonOutput json) throws IOException {
        json.beginObject("plan");
        for (int column = 0; column < model.columnCount(); column++) {
            Double value = order.plan().get(order.model().columnName(column));
            if (value != null) {
                json.field(model.columnName(column), value.doubleValue());
            }
        }
        json.end();
    }
}
