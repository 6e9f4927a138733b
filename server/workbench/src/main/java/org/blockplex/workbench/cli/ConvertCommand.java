package org.blockplex.workbench.cli;

import static org.blockplex.workbench.refusal.Refusal.Kind.INVALID;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.blockplex.modelling.ReadModel;
import org.blockplex.solver.format.FormatException;
import org.blockplex.solver.format.ModelWriter;
import org.blockplex.workbench.cli.console.Terminal;
import org.blockplex.workbench.cli.console.UserFiles;
import org.blockplex.workbench.library.RelaxationNotice;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(description = "Write a model in another format.")
final class ConvertCommand implements Action {
    @Parameters(
            index = "0",
            paramLabel = "IN",
            description = "An MPS, LP, SMPS or MathProg file, plain or compressed, or an Excel workbook.")
    Path input = Path.of("");

    @Parameters(
            index = "1",
            paramLabel = "OUT",
            description = "Ends in .mps or .lp, and then perhaps .gz, .bz2, .xz or .zip.")
    Path output = Path.of("");

    @Mixin
    ReadingOptions reading = new ReadingOptions();

    @Override
    public int run(Terminal terminal) throws IOException, FormatException {
        UserFiles.requireDistinct(input, output);
        ReadModel file = reading.read(input);
        List<String> changes;
        try {
            changes = ModelWriter.write(file.model(), output);
        } catch (IllegalArgumentException unknownFormat) {
            throw INVALID.because(String.valueOf(unknownFormat.getMessage()), unknownFormat);
        } catch (IOException e) {
            throw UserFiles.cannotWrite(output, e);
        }
        terminal.field("Wrote", "%s", output);
        terminal.notices(RelaxationNotice.removedFrom(file.notices()));
        terminal.notices(changes);
        file.dec()
                .ifPresent(dec ->
                        terminal.notices(List.of(dec.fileName() + " was left out; structure --write-dec writes it.")));
        return Main.DONE;
    }
}
