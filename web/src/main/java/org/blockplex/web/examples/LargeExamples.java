package org.blockplex.web.examples;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;

/** Writes the examples that are too long to keep as files. {@link Random} gives the same numbers on every JDK. */
final class LargeExamples {
    private final Random random = new Random(1);
    private final Map<String, StringBuilder> terms = new LinkedHashMap<>();
    private final Map<String, Integer> limits = new HashMap<>();
    private final StringBuilder profit = new StringBuilder();

    private LargeExamples() {}

    /** Plants of different sizes, each with machines and a market of its own, that share four resources. */
    static String plants(int count) {
        List<String> resources = List.of("power", "water", "steel", "freight");
        List<String> machines = List.of("press", "lathe", "mill", "weld", "paint", "pack", "test");
        List<String> products =
                List.of("pumps", "valves", "gears", "axles", "frames", "tanks", "pipes", "fans", "rails");
        LargeExamples model = new LargeExamples();
        for (int plant = 1; plant <= count; plant++) {
            List<String> own = machines.subList(0, model.between(4, machines.size()));
            for (String product : products.subList(0, own.size() + 2)) {
                String column = product + "_" + plant;
                model.earn(column, model.between(30, 90));
                model.use("orders_" + plant, column, 1);
                for (String machine : own) {
                    model.use(machine + "_" + plant, column, model.between(0, 6));
                }
                resources.forEach(resource -> model.use(resource, column, model.between(1, 9)));
            }
            model.limits.put("orders_" + plant, model.between(60, 110));
            for (String machine : own) {
                model.limits.put(machine + "_" + plant, model.between(120, 240));
            }
        }
        model.limits.putAll(
                Map.of("power", 210 * count, "water", 380 * count, "steel", 180 * count, "freight", 230 * count));
        return model.text("Plants that share power, water, steel and freight. Units of product per month.");
    }

    /** The data of {@code fields.mod}. */
    static String fields(int count) {
        LargeExamples draws = new LargeExamples();
        StringBuilder fields = new StringBuilder();
        StringBuilder earnings = new StringBuilder();
        for (int field = 1; field <= count; field++) {
            fields.append("\n  field" + field + " " + draws.between(4, 30) + " " + draws.between(0, 2));
            earnings.append("\n  field" + field);
            for (int usual : new int[] {48, 38, 95, 84}) {
                earnings.append(" " + (usual + draws.between(-12, 12)));
            }
        }
        return """
                data;

                set CROP := wheat barley beet maize;

                param : RESOURCE : supply := water %s  labour %s  fertiliser %s;

                param usual_need : water labour fertiliser :=
                  wheat  3 2 3
                  barley 2 2 2
                  beet   6 7 5
                  maize  7 4 6;

                param : FIELD : hectares dryness :=%s;

                param earning : wheat barley beet maize :=%s;

                end;
                """.formatted(84 * count, 60 * count, 64 * count, fields, earnings);
    }

    /** The data of {@code stores.mod}. A display earns roughly by its area, which makes each store a hard choice. */
    static String stores(int count) {
        LargeExamples draws = new LargeExamples();
        List<String> ranges = List.of(
                "bread", "cheese", "coffee", "fish", "flowers", "fruit", "ices", "meat", "pasta", "salads", "sweets",
                "tea", "toys", "wine", "yoghurt");
        StringBuilder data = new StringBuilder("data;\n\nparam : RESOURCE : supply := budget " + 20 * count
                + "  lorries " + 19 * count + "  fitters " + 21 * count + ";\n\nset RANGE := "
                + String.join(" ", ranges)
                + ";\n\nparam : STORE : floor_area :=");
        for (int store = 1; store <= count; store++) {
            data.append("\n  store" + store + " " + draws.between(150, 260));
        }
        data.append(";\n\nparam : area margin :=");
        for (int store = 1; store <= count; store++) {
            for (String range : ranges) {
                int area = draws.between(20, 70);
                data.append("\n  store" + store + " " + range + " " + area + " " + (10 * area + draws.between(0, 150)));
            }
        }
        data.append(";\n\nparam need : budget lorries fitters :=");
        for (String range : ranges) {
            data.append(
                    "\n  " + range + " " + draws.between(1, 9) + " " + draws.between(1, 9) + " " + draws.between(1, 9));
        }
        return data.append(";\n\nend;\n").toString();
    }

    private int between(int least, int most) {
        return least + random.nextInt(most - least + 1);
    }

    private void earn(String column, int amount) {
        append(profit, amount, column);
    }

    private void use(String row, String column, int amount) {
        if (amount != 0) {
            append(terms.computeIfAbsent(row, _ -> new StringBuilder()), amount, column);
        }
    }

    private static void append(StringBuilder sum, int amount, String column) {
        boolean lineIsFull = sum.length() - sum.lastIndexOf("\n") > 80;
        sum.append(lineIsFull ? "\n  " : "").append(sum.isEmpty() ? " " : " + ").append(amount + " " + column);
    }

    /** Rows come by kind, as a modelling language writes them, so the blocks show only after reordering. */
    private String text(String comment) {
        String rows = terms.keySet().stream()
                .sorted(Comparator.comparing(row -> row.replaceAll("_[0-9]+", "")))
                .map(row -> " " + row + ":" + terms.get(row) + " <= " + limits.get(row) + "\n")
                .collect(Collectors.joining());
        return "\\ " + comment + "\nMaximize\n profit:" + profit + "\nSubject To\n" + rows + "End\n";
    }
}
