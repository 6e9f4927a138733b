package org.blockplex.modelling.workbook;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blockplex.modelling.workbook.value.Address;
import org.blockplex.modelling.workbook.xlsx.NewSheet;
import org.blockplex.modelling.workbook.xlsx.SheetWriter;
import org.blockplex.modelling.workbook.xlsx.Style;
import org.blockplex.modelling.workbook.xlsx.Style.Alignment;
import org.blockplex.modelling.workbook.xlsx.Style.Rule;

/**
 * The example's sheet. Four workshops make the same products, each within its own hours. Timber and fabric are bought
 * for the whole company, and those two rows tie the workshops together.
 */
final class FurniturePlan implements NewSheet {
    static final String NAME = "Plan";

    private static final List<String> PRODUCTS = List.of("Chairs", "Tables", "Desks", "Sofas");
    private static final int FIRST_PLAN = 20;

    /** A limited thing, and how much of it one of each product takes. */
    private record Resource(String name, List<Double> use, int available) {}

    private record Workshop(String name, List<Double> profits, List<Resource> hours) {}

    private static final List<Resource> MATERIALS = List.of(
            new Resource("Timber, board feet", List.of(6.0, 28.0, 22.0, 16.0), 14_000),
            new Resource("Fabric, metres", List.of(1.0, 0.0, 0.0, 9.0), 2_200));

    private static final List<Workshop> WORKSHOPS = List.of(
            workshop(
                    "Riga",
                    List.of(45.0, 160.0, 150.0, 240.0),
                    List.of(1.0, 3.0, 4.0, 3.0),
                    720,
                    List.of(1.5, 2.0, 3.0, 6.0),
                    800,
                    List.of(0.5, 2.5, 1.5, 1.0),
                    420),
            workshop(
                    "Tartu",
                    List.of(64.0, 140.0, 175.0, 210.0),
                    List.of(1.0, 3.5, 3.0, 4.0),
                    640,
                    List.of(1.0, 2.5, 3.5, 6.5),
                    700,
                    List.of(0.5, 2.0, 2.0, 1.0),
                    360),
            workshop(
                    "Kaunas",
                    List.of(40.0, 175.0, 145.0, 265.0),
                    List.of(1.5, 2.5, 4.0, 3.0),
                    800,
                    List.of(1.5, 2.0, 2.5, 5.0),
                    760,
                    List.of(1.0, 3.0, 1.5, 1.5),
                    480),
            workshop(
                    "Turku",
                    List.of(66.0, 150.0, 190.0, 225.0),
                    List.of(1.0, 3.0, 3.5, 3.5),
                    560,
                    List.of(1.5, 2.5, 3.0, 7.0),
                    640,
                    List.of(0.5, 2.0, 2.5, 1.0),
                    320));

    /** The sheet's rows, counted from 1: the materials, then each workshop's heading, plan, profits and three kinds of hours. */
    private static final int PROFIT_ROW = 4;

    private static final int MATERIALS_ROW = 7;
    private static final int FIRST_WORKSHOP_ROW = 11;
    private static final int WORKSHOP_ROWS = 7;

    private static final Style NOTE = Style.PLAIN.inked("595959");
    private static final Style HEADING = Style.PLAIN.inBold().inked("FFFFFF").filled("1F3864");
    private static final Style INPUT = Style.PLAIN.inked("0000C0");
    private static final Style DECISION =
            Style.PLAIN.filled("FFF2CC").ruled(Rule.THIN, Rule.THIN).grouped();
    private static final Style COMPUTED = Style.PLAIN.grouped();
    private static final Style OBJECTIVE = COMPUTED.inBold().filled("E2EFDA").ruled(Rule.THIN, Rule.THIN);

    /** The names that Solver would have saved: maximise, with cells that are nonnegative, by the simplex method. */
    static Map<String, String> solverSettings() {
        Map<String, String> settings = new HashMap<>(
                Map.of("solver_typ", "1", "solver_neg", "1", "solver_eng", "2", "solver_val", "0", "solver_ver", "3"));
        settings.put("solver_opt", NAME + "!$B$" + PROFIT_ROW);
        settings.put("solver_adj", eachWorkshop(",", row -> NAME + "!" + products(row + 1)));
        settings.put("solver_num", Integer.toString(WORKSHOPS.size() + 1));
        for (int index = 0; index <= WORKSHOPS.size(); index++) {
            int first = index == 0 ? MATERIALS_ROW : headingRow(index - 1) + 3;
            int last =
                    first + (index == 0 ? MATERIALS : WORKSHOPS.get(index - 1).hours()).size() - 1;
            settings.put("solver_lhs" + (index + 1), NAME + "!$F$" + first + ":$F$" + last);
            settings.put("solver_rel" + (index + 1), "1");
            settings.put("solver_rhs" + (index + 1), NAME + "!$H$" + first + ":$H$" + last);
        }
        return settings;
    }

    @Override
    public List<Integer> columnWidths() {
        return List.of(26, 11, 11, 11, 11, 11, 5, 11);
    }

    @Override
    public void write(SheetWriter sheet) {
        sheet.row().text("Furniture plan for one month", Style.PLAIN.inBold());
        sheet.row().text("Blue numbers are data. Solver changes the yellow cells to make the green one largest.", NOTE);
        sheet.row().row().text("Total profit", Style.PLAIN.inBold());
        sheet.formula(eachWorkshop("+", row -> "F" + (row + 2)), OBJECTIVE);
        heading(sheet, "Shared materials");
        int total = MATERIALS_ROW + MATERIALS.size();
        for (int index = 0; index < MATERIALS.size(); index++) {
            resource(sheet, MATERIALS.get(index), MATERIALS_ROW + index, total);
        }
        sheet.row().text("Made in all workshops", Style.PLAIN);
        for (int column = 1; column <= PRODUCTS.size(); column++) {
            String letter = Address.letters(column);
            sheet.formula(eachWorkshop("+", row -> letter + (row + 1)), COMPUTED);
        }
        for (int index = 0; index < WORKSHOPS.size(); index++) {
            write(sheet, WORKSHOPS.get(index), headingRow(index));
        }
    }

    private static void write(SheetWriter sheet, Workshop workshop, int heading) {
        int plan = heading + 1;
        heading(sheet, workshop.name() + " workshop");
        sheet.row().text("Made in " + workshop.name(), Style.PLAIN);
        PRODUCTS.forEach(product -> sheet.number(FIRST_PLAN, DECISION));
        perUnit(sheet, "Profit", workshop.profits(), plan + 1, plan);
        for (int index = 0; index < workshop.hours().size(); index++) {
            resource(sheet, workshop.hours().get(index), plan + 2 + index, plan);
        }
    }

    private static void heading(SheetWriter sheet, String title) {
        Style overNumbers = HEADING.aligned(Alignment.RIGHT);
        sheet.row().row().text(title, HEADING);
        Stream.concat(PRODUCTS.stream(), Stream.of("Total", "", "Available"))
                .forEach(word -> sheet.text(word, overNumbers));
    }

    private static void resource(SheetWriter sheet, Resource resource, int row, int plan) {
        perUnit(sheet, resource.name(), resource.use(), row, plan);
        sheet.text("<=", NOTE.aligned(Alignment.CENTER)).number(resource.available(), INPUT.grouped());
    }

    private static void perUnit(SheetWriter sheet, String label, List<Double> amounts, int row, int plan) {
        sheet.row().text(label, Style.PLAIN);
        amounts.forEach(amount -> sheet.number(amount, INPUT));
        sheet.formula("SUMPRODUCT(B" + row + ":E" + row + "," + products(plan) + ")", COMPUTED);
    }

    private static String products(int row) {
        return "$B$" + row + ":$E$" + row;
    }

    private static int headingRow(int workshop) {
        return FIRST_WORKSHOP_ROW + WORKSHOP_ROWS * workshop;
    }

    private static String eachWorkshop(String separator, IntFunction<String> ofHeadingRow) {
        return IntStream.range(0, WORKSHOPS.size())
                .map(FurniturePlan::headingRow)
                .mapToObj(ofHeadingRow)
                .collect(Collectors.joining(separator));
    }

    private static Workshop workshop(
            String name,
            List<Double> profits,
            List<Double> cutting,
            int cuttingHours,
            List<Double> assembly,
            int assemblyHours,
            List<Double> finishing,
            int finishingHours) {
        return new Workshop(
                name,
                profits,
                List.of(
                        new Resource(name + " cutting hours", cutting, cuttingHours),
                        new Resource(name + " assembly hours", assembly, assemblyHours),
                        new Resource(name + " finishing hours", finishing, finishingHours)));
    }
}
