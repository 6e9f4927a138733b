package org.blockplex.modelling.workbook.xlsx;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Adds formats behind those of the workbook, whose numbers therefore stay. */
final class StyleSheet {
    private static final String OPAQUE = "FF";
    private static final String RULE_COLOUR = "808080";

    private final XmlTree styles;
    private final Map<Style, Integer> numbers = new HashMap<>();

    StyleSheet(XmlTree styles) {
        this.styles = styles;
    }

    /** Whether the part has the lists to add to. Those of the barest writers do not. */
    boolean isComplete() {
        return Stream.of("fonts", "fills", "borders", "cellXfs")
                .allMatch(name -> styles.child(name)
                        .filter(list -> !list.children().isEmpty())
                        .isPresent());
    }

    int numberOf(Style style) {
        return style.equals(Style.PLAIN) ? 0 : numbers.computeIfAbsent(style, this::add);
    }

    private int add(Style style) {
        int font = append("fonts", "font", entry -> describeFont(entry, style));
        int border = append("borders", "border", entry -> describeBorder(entry, style));
        int fill = style.fill().isEmpty()
                ? 0
                : append(
                        "fills",
                        "fill",
                        entry -> entry.add("patternFill")
                                .set("patternType", "solid")
                                .add("fgColor")
                                .set("rgb", OPAQUE + style.fill()));
        return append("cellXfs", "xf", entry -> {
            entry.set("numFmtId", style.numberFormat())
                    .set("fontId", font)
                    .set("fillId", fill)
                    .set("borderId", border);
            Stream.of("NumberFormat", "Font", "Fill", "Border", "Alignment")
                    .forEach(aspect -> entry.set("apply" + aspect, 1));
            entry.add("alignment").set("horizontal", word(style.alignment()));
        });
    }

    /** The typeface and size are those of the workbook's plain cells. */
    private void describeFont(XmlTree font, Style style) {
        XmlTree plain = styles.child("fonts").orElseThrow().children().get(0);
        if (style.bold()) {
            font.add("b");
        }
        plain.child("sz").ifPresent(size -> font.add("sz").set("val", size.get("val")));
        if (!style.ink().isEmpty()) {
            font.add("color").set("rgb", OPAQUE + style.ink());
        }
        plain.child("name").ifPresent(name -> font.add("name").set("val", name.get("val")));
    }

    private static void describeBorder(XmlTree border, Style style) {
        describeRule(border.add("top"), style.above());
        describeRule(border.add("bottom"), style.below());
    }

    private static void describeRule(XmlTree edge, Style.Rule rule) {
        if (rule != Style.Rule.NONE) {
            edge.set("style", word(rule)).add("color").set("rgb", OPAQUE + RULE_COLOUR);
        }
    }

    private int append(String listName, String entryName, Consumer<XmlTree> description) {
        XmlTree list = styles.child(listName).orElseThrow();
        int number = list.children().size();
        description.accept(list.set("count", number + 1).add(entryName));
        return number;
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
