package org.blockplex.workbench.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.blockplex.modelling.translation.NamedFile;
import org.blockplex.solver.format.ModelWriter;
import org.blockplex.web.examples.Examples;
import org.blockplex.workbench.cli.console.Terminal;
import org.blockplex.workbench.jobs.JitWarmUp;

/** Runs the commands on small models. The build has Java archive the classes that this loads. */
final class ClassArchiveTraining {
    private static final List<String> MODEL_FILES = List.of("training.mps", "training.mps.gz", "training.lp");

    private ClassArchiveTraining() {}

    /** The arguments are the jar, and a folder for the models. */
    public static void main(String[] arguments) throws IOException, ClassNotFoundException {
        loadSolver(arguments[0]);
        Path folder = Files.createDirectories(Path.of(arguments[1]));
        for (int k = 0; k < JitWarmUp.EXERCISES.size(); k++) {
            JitWarmUp.Exercise exercise = JitWarmUp.EXERCISES.get(k);
            Path file = folder.resolve(MODEL_FILES.get(k % MODEL_FILES.size()));
            ModelWriter.write(exercise.model().get(), file);
            String method = exercise.method().name().toLowerCase(Locale.ROOT);
            run("solve", file.toString(), "--method", method, "--time-limit", "600", k < 3 ? "--json" : "--explain");
        }
        for (NamedFile file : Examples.find("fields").orElseThrow().files()) {
            Files.write(folder.resolve(file.name()), file.content());
        }
        run("solve", folder + "/fields.mod", "--data", folder + "/fields.dat");
        run(folder + "/training.lp", "-sec", "600", "-solve", "-solu", folder + "/training.sol");
    }

    private static void run(String... arguments) {
        PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream(), false, UTF_8);
        if (new Main(Terminal.of(nowhere, nowhere, Map.of()), arguments).run() != Main.DONE) {
            throw new IllegalStateException("This failed: " + String.join(" ", arguments));
        }
    }

    /** The classes of the roads that no exercise takes. */
    private static void loadSolver(String jar) throws IOException, ClassNotFoundException {
        try (ZipFile classes = new ZipFile(jar)) {
            for (ZipEntry entry : Collections.list(classes.entries())) {
                String name = entry.getName();
                if (name.startsWith("org/blockplex/solver/") && name.endsWith(".class")) {
                    Class.forName(
                            name.substring(0, name.length() - ".class".length()).replace('/', '.'));
                }
            }
        }
    }
}
