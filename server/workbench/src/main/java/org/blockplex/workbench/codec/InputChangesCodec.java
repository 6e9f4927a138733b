package org.blockplex.workbench.codec;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.blockplex.modelling.translation.Input;
import org.blockplex.modelling.translation.InputChange;

/** The inputs that a scenario changes, each with its label and its value in the file. */
public final class InputChangesCodec {
    private static final int VERSION = 1;

    private InputChangesCodec() {}

    public static void write(List<InputChange> changes, OutputStream stream) throws IOException {
        BinaryOutput out = new BinaryOutput(stream, VERSION);
        out.writeInt(changes.size());
        for (InputChange change : changes) {
            out.writeText(change.name());
            out.writeText(change.input().label());
            out.writeDouble(change.input().value());
            out.writeDouble(change.to());
        }
        out.flush();
    }

    public static List<InputChange> read(InputStream stream) throws IOException {
        BinaryInput in = new BinaryInput(stream, VERSION);
        List<InputChange> changes = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            changes.add(new InputChange(new Input(in.readText(), in.readText(), in.readDouble()), in.readDouble()));
        }
        return List.copyOf(changes);
    }
}
