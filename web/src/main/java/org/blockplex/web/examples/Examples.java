package org.blockplex.web.examples;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The examples on offer. The small ones are files beside this class; the large ones are drawn from a fixed seed. */
public final class Examples {
    private static final List<Example> ALL = List.of(
            new Example(
                    "bakeries",
                    "Three bakeries",
                    "Each has its own oven and bakers; all share one delivery of flour and butter. Eight rows: small"
                            + " enough to follow by hand, and it meets all three update cases.",
                    file("bakeries.lp")),
            new Example(
                    "plants",
                    "Twenty-four plants",
                    "Each plant plans its products on its own machines, and all draw on the same power, water, steel"
                            + " and freight. Which of those is worth buying more of?",
                    LargeExamples.plants(24)),
            new Example(
                    "fields",
                    "Three hundred fields",
                    "A cooperative divides every field among crops, within its water, labour and fertiliser. Each"
                            + " field is a block of one row, whose inverse is a mere sign.",
                    LargeExamples.fields(300)),
            new Example(
                    "heating",
                    "Heat for an unknown winter",
                    "A town sizes its heat pumps, boilers and gas contract before it knows the winter. Each of eight"
                            + " winters is a block, and the three decisions that all share are linking columns.",
                    "heating.zip",
                    archive("heating.cor", "heating.tim", "heating.sto")),
            new Example(
                    "drought",
                    "A dry summer",
                    "Four farms have promised their harvests. Each could keep its promise alone, but the canal cannot"
                            + " water them all: the model is infeasible.",
                    file("drought.lp")),
            new Example(
                    "traders",
                    "A forgotten limit",
                    "Four traders buy and resell grain, sharing a warehouse and a bank. One may ship directly, and"
                            + " nobody limited that: the profit is unbounded.",
                    file("traders.lp")));

    private Examples() {}

    public static List<Example> all() {
        return ALL;
    }

    /** The one that teaches the method. */
    public static Example smallest() {
        return ALL.get(0);
    }

    public static Optional<Example> find(String key) {
        return ALL.stream().filter(example -> example.key().equals(key)).findFirst();
    }

    private static byte[] archive(String... names) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (String name : names) {
                zip.putNextEntry(new ZipEntry(name));
                zip.write(file(name).getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static String file(String name) {
        try (InputStream in = Objects.requireNonNull(Examples.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
