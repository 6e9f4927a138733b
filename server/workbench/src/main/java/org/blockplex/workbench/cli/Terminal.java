package org.blockplex.workbench.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.blockplex.workbench.json.JsonOutput;

/** What a command sees of the process that runs it. */
record Terminal(PrintStream out, PrintStream err, Map<String, String> environment) {
    static Terminal system() {
        Charset platform = Charset.defaultCharset();
        Charset charset = platform.equals(US_ASCII) ? UTF_8 : platform;
        return new Terminal(
                new PrintStream(new FileOutputStream(FileDescriptor.out), true, charset),
                new PrintStream(new FileOutputStream(FileDescriptor.err), true, charset),
                System.getenv());
    }

    void print(String line) {
        out.println(inert(line));
    }

    /** Text whose line ends and tabs are kept. */
    void printLines(String text) {
        out.println(text.replaceFirst("\\R\\z", "").replaceAll("[\\p{Cc}&&[^\\n\\t]]", " "));
    }

    /** One line of a report, under a label. */
    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency for this alone.
    void field(String label, String format, Object... values) {
        print(String.format(Locale.ROOT, "%-11s ", label) + String.format(Locale.ROOT, format, values));
    }

    void notices(List<String> notices) {
        notices.forEach(notice -> field("Notice", "%s", notice));
    }

    void warn(String line) {
        err.println(inert(line));
    }

    void json(JsonOutput.Part fields) throws IOException {
        JsonOutput.document(out, fields);
    }

    /** A name from a file must not be able to steer the terminal. */
    private static String inert(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }
}
