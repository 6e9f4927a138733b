package org.blockplex.modelling.mathprog.execution;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.blockplex.modelling.mathprog.syntax.SourceText;
import org.blockplex.modelling.mathprog.syntax.Span;
import org.blockplex.modelling.translation.NamedFile;
import org.blockplex.solver.format.text.Refusal;

/** The files that a model may read as tables. A path finds its file by the last name alone. */
public final class TableFiles {
    private final Map<NamedFile, SourceText> read = new HashMap<>();
    private final List<NamedFile> files;
    private final List<String> notices;

    /** Adds a notice for each file that is opened and whose encoding has to be guessed. */
    public TableFiles(List<NamedFile> files, List<String> notices) {
        this.files = files;
        this.notices = notices;
    }

    public List<NamedFile> unread() {
        List<NamedFile> unread = new ArrayList<>(files);
        unread.removeAll(read.keySet());
        return unread;
    }

    SourceText open(String path, Span statement) {
        String name = NamedFile.lastName(path);
        List<NamedFile> matches =
                matching(file -> NamedFile.lastName(file.name()).equals(name));
        if (matches.isEmpty()) {
            // Models written on Windows are careless about capitals.
            matches = matching(file -> NamedFile.lastName(file.name()).equalsIgnoreCase(name));
        }
        if (matches.isEmpty()) {
            throw statement.error(
                    "The model reads the table " + Refusal.quote(name) + ", which is not among the files given.",
                    "Give that file with the model, as a further data file.");
        } else if (matches.size() > 1) {
            throw statement.error(
                    "Several of the files given are called " + Refusal.quote(name) + ".",
                    "Give each table a name of its own; folders are ignored.");
        }
        return read.computeIfAbsent(matches.get(0), file -> new SourceText(file, notices));
    }

    private List<NamedFile> matching(Predicate<NamedFile> test) {
        return files.stream().filter(test).toList();
    }
}
