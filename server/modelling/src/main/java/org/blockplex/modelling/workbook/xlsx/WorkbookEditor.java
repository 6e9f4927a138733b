package org.blockplex.modelling.workbook.xlsx;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.blockplex.modelling.workbook.guard.Budget;
import org.blockplex.modelling.workbook.guard.Refusal;
import org.blockplex.modelling.workbook.value.Address;

/** Makes a copy of a workbook with cells changed and sheets added. All other parts, macros included, are copied as they are. */
public final class WorkbookEditor {
    private static final String SHEET_TYPE =
            "application/vnd.openxmlformats-officedocument.spreadsheetml.worksheet+xml";

    private final XlsxFile file;
    private final Parts parts;
    private final Budget budget;
    private final String folder;
    private final XmlTree workbook;
    private final XmlTree links;
    private final XmlTree types;
    private final Map<Integer, Map<Address, CellEdit>> edits = new HashMap<>();
    private final Map<String, NewSheet> newSheets = new LinkedHashMap<>();
    private final IdentityHashMap<ZipArchiveEntry, PackageWriter.Content> rewritten = new IdentityHashMap<>();
    private final List<String> removed = new ArrayList<>();

    public WorkbookEditor(XlsxFile file, Budget budget) {
        this.file = file;
        this.budget = budget;
        parts = file.parts;
        String main = file.main.part();
        folder = main.substring(0, main.lastIndexOf('/') + 1);
        workbook = edit(main);
        links = edit(folder + "_rels/" + main.substring(folder.length()) + ".rels");
        types = edit(Parts.CONTENT_TYPES);
    }

    public void edit(Address cell, CellEdit edit) {
        edits.computeIfAbsent(cell.sheet(), absent -> new HashMap<>()).put(cell, edit);
    }

    /** Adds a sheet behind the others, where it leaves their numbers alone. */
    public void addSheet(String name, NewSheet sheet) {
        XmlTree sheets = workbook.child("sheets").orElseThrow();
        String target = unused(
                "worksheets/sheet%d.xml",
                candidate -> parts.has(folder + candidate) || newSheets.containsKey(folder + candidate));
        String id = unused("rId%d", valuesOf(links, "Id")::contains);
        String vocabulary = file.main.type().substring(0, file.main.type().lastIndexOf('/'));
        sheets.add("sheet")
                .set("name", name)
                .set("sheetId", unused("%d", valuesOf(sheets, "sheetId")::contains))
                .element()
                .setAttributeNS(vocabulary, "r:id", id);
        links.add("Relationship")
                .set("Id", id)
                .set("Type", vocabulary + "/worksheet")
                .set("Target", target);
        types.add("Override").set("PartName", "/" + folder + target).set("ContentType", SHEET_TYPE);
        newSheets.put(folder + target, sheet);
        if (workbook.child("bookViews").isEmpty()) {
            // The new sheet's view, which hides the grid lines, must belong to a view of the workbook.
            XmlTree views = workbook.add("bookViews");
            views.add("workbookView");
            workbook.element().insertBefore(views.element(), sheets.element());
        }
    }

    /** Has Excel calculate every formula on opening. The order of calculation goes, since it may list lost formulas. */
    public void recalculateOnOpening() {
        if (workbook.child("calcPr").isEmpty()) {
            workbook.add("calcPr").moveAfter(workbook.child("definedNames").orElseThrow());
        }
        XmlTree calculation = workbook.child("calcPr").orElseThrow().set("fullCalcOnLoad", 1);
        if (calculation.get("calcMode").equals("manual")) {
            // LibreOffice calculates nothing on opening while calculation is manual.
            calculation.set("calcMode", "auto");
        }
        file.link("calcChain").ifPresent(chain -> {
            removed.add(parts.member(chain.part()).getName());
            links.removeChildren(link -> link.get("Id").equals(chain.id()));
            types.removeChildren(type -> type.get("PartName").equalsIgnoreCase("/" + chain.part()));
        });
    }

    public byte[] save() {
        edits.forEach((sheet, cells) -> {
            String part = file.sheetPart(sheet)
                    .orElseThrow(() -> Refusal.damaged("a decision cell is on a sheet without cells"));
            rewritten.put(
                    parts.member(part),
                    out -> parts.read(part, xml -> new SheetPatch(xml, new XmlWriter(out), sheet, cells).copy()));
        });
        return parts.attempt("one of its parts", this::pack);
    }

    private byte[] pack() throws IOException {
        Optional<String> stylesPart = file.link("styles").map(Parts.Link::part);
        Optional<StyleSheet> styles =
                stylesPart.map(this::edit).map(StyleSheet::new).filter(StyleSheet::isComplete);
        Optional<ZipArchiveEntry> last = stylesPart.map(parts::member);
        PackageWriter zip = new PackageWriter(budget);
        for (ZipArchiveEntry member : Collections.list(parts.zip.getEntries())) {
            if (!removed.contains(member.getName()) && !last.equals(Optional.of(member))) {
                write(zip, member);
            }
        }
        for (Map.Entry<String, NewSheet> added : newSheets.entrySet()) {
            zip.add(
                    added.getKey(),
                    out -> write(
                            added.getValue(),
                            out,
                            style -> styles.map(sheet -> sheet.numberOf(style)).orElse(0)));
        }
        // The styles go last, since the new sheets add to them.
        if (last.isPresent()) {
            write(zip, last.get());
        }
        return zip.finish();
    }

    private void write(PackageWriter zip, ZipArchiveEntry member) throws IOException {
        PackageWriter.Content content = rewritten.get(member);
        if (content == null) {
            zip.copy(member, parts.zip);
        } else {
            zip.add(member.getName(), content);
        }
    }

    private void write(NewSheet sheet, OutputStream out, ToIntFunction<Style> styleNumbers) {
        SheetWriter writer = new SheetWriter(
                new XmlWriter(out), workbook.element().getNamespaceURI(), sheet.columnWidths(), styleNumbers, budget);
        sheet.write(writer);
        writer.finish();
    }

    private XmlTree edit(String part) {
        XmlTree tree = XmlTree.of(parts, part);
        rewritten.put(parts.member(part), tree::write);
        return tree;
    }

    private static Set<String> valuesOf(XmlTree list, String attribute) {
        return list.children().stream().map(child -> child.get(attribute)).collect(Collectors.toSet());
    }

    private static String unused(String pattern, Predicate<String> taken) {
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> pattern.replace("%d", Integer.toString(number)))
                .filter(taken.negate())
                .findFirst()
                .orElseThrow();
    }
}
