package org.blockplex.workbench.library;

import java.util.List;
import org.blockplex.modelling.translation.InputChange;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.structure.Decomposition;
import org.blockplex.workbench.codec.DecompositionCodec;
import org.blockplex.workbench.codec.InputChangesCodec;
import org.blockplex.workbench.codec.ModelCodec;
import org.jdbi.v3.core.Handle;

/** A version's model as it is generated with some inputs changed, and its blocks. It is stored with each solve of it. */
public record Generated(List<InputChange> inputs, Model model, Decomposition blocks) {
    void write(Handle handle, String problemId, String solveId) {
        Payloads.write(handle, problemId, solveId, Payloads.Kind.INPUTS, out -> InputChangesCodec.write(inputs, out));
        Payloads.write(handle, problemId, solveId, Payloads.Kind.MODEL, out -> ModelCodec.write(model, out));
        Payloads.write(
                handle, problemId, solveId, Payloads.Kind.DECOMPOSITION, out -> DecompositionCodec.write(blocks, out));
    }

    static Generated read(Payloads payloads, String solveId) {
        Model model = payloads.read(solveId, Payloads.Kind.MODEL, ModelCodec::read);
        return new Generated(
                payloads.read(solveId, Payloads.Kind.INPUTS, InputChangesCodec::read),
                model,
                payloads.read(solveId, Payloads.Kind.DECOMPOSITION, in -> DecompositionCodec.read(in, model)));
    }

    long bytes() {
        return Problems.bytes(model) + Decompositions.bytes(model) + 150L * inputs.size();
    }
}
