package org.blockplex.workbench.cli.console;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.blockplex.workbench.json.JsonOutput;

/**
 * What a command sees of the process that runs it.
 *
 * @param age the time since the process began
 */
public record Terminal(PrintStream out, PrintStream err, Map<String, String> environment, Supplier<Duration> age) {
    /** For a command that begins now, within a process. */
    public static Terminal of(PrintStream out, PrintStream err, Map<String, String> environment) {
        long start = System.nanoTime();
        return new Terminal(out, err, environment, () -> Duration.ofNanos(System.nanoTime() - start));
    }

    public static Terminal system() {
        Charset platform = Charset.defaultCharset();
        Charset charset = platform.equals(US_ASCII) ? UTF_8 : platform;
        return new Terminal(
                new PrintStream(new FileOutputStream(FileDescriptor.out), true, charset),
                new PrintStream(new FileOutputStream(FileDescriptor.err), true, charset),
                System.getenv(),
                () -> Duration.ofMillis(ManagementFactory.getRuntimeMXBean().getUptime()));
    }

    /** With all on standard output, which is a solver's log to a modelling tool. */
    public Terminal asLog() {
        return new Terminal(out, out, environment, age);
    }

    /** Empty if it is not set, or blank. */
    public Optional<String> variable(String name) {
        return Optional.ofNullable(environment.get(name)).map(String::strip).filter(value -> !value.isEmpty());
    }

    public void print(String line) {
        out.println(inert(line));
    }

    /** Text whose line ends and tabs are kept. */
    public void printLines(String text) {
        out.println(text.replaceFirst("\\R\\z", "").replaceAll("[\\p{Cc}&&[^\\n\\t]]", " "));
    }

    /** One line of a report, under a label. */
    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency for this alone.
    public void field(String label, String format, Object... values) {
        print(String.format(Locale.ROOT, "%-11s ", label) + String.format(Locale.ROOT, format, values));
    }

    public void notices(List<String> notices) {
        notices.forEach(notice -> field("Notice", "%s", notice));
    }

    public void warn(String line) {
        err.println(inert(line));
    }

    public void json(JsonOutput.Part fields) throws IOException {
        JsonOutput.document(out, fields);
    }

    /** A name from a file must not be able to steer the terminal. */
    private static String inert(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }
}
