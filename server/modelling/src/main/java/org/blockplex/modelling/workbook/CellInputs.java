package org.blockplex.modelling.workbook;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.blockplex.modelling.translation.Input;
import org.blockplex.modelling.translation.InputRefusal;
import org.blockplex.modelling.translation.TranslationLimits;
import org.blockplex.modelling.workbook.evaluation.Evaluator;
import org.blockplex.modelling.workbook.guard.Budget;
import org.blockplex.modelling.workbook.model.SolverModel;
import org.blockplex.modelling.workbook.sheet.Cell;
import org.blockplex.modelling.workbook.sheet.Workbook;
import org.blockplex.modelling.workbook.value.Address;
import org.blockplex.modelling.workbook.value.Area;
import org.blockplex.modelling.workbook.value.Reference;
import org.blockplex.modelling.workbook.value.Scalar;
import org.blockplex.solver.naming.Glob;

/** A workbook's inputs, found by a cell, a range, a defined name, a label or a pattern. */
final class CellInputs {
    private final Supplier<Workbook> opener;
    private final int sheet;
    private final TranslationLimits limits;
    private final SortedMap<Address, Input> cells;
    private final List<Input> list;
    private final Map<String, Input> byName = new HashMap<>();

    /** The workbook is opened again for a name that is not in the list, so that its cells take no memory meanwhile. */
    CellInputs(Supplier<Workbook> opener, int sheet, Map<Address, Scalar> changed, TranslationLimits limits) {
        this.opener = opener;
        this.sheet = sheet;
        this.limits = limits;
        cells = SolverModel.inputs(opener.get(), sheet, changed, new Budget(limits));
        list = List.copyOf(cells.values());
        list.forEach(input -> byName.put(input.name(), input));
    }

    /** The cell of an input's name. */
    static Address address(String name, Workbook workbook, int sheet) {
        int start = name.lastIndexOf('!') + 1;
        int owner = IntStream.range(0, workbook.sheetNames().size())
                .filter(each -> workbook.prefix(each, sheet).equals(name.substring(0, start)))
                .findFirst()
                .orElseThrow(() -> InputRefusal.unknown(name, List.of()));
        return Address.parse(owner, name.substring(start));
    }

    List<Input> list() {
        return list;
    }

    List<Input> named(String name) {
        Input exact = byName.get(name);
        if (exact != null) {
            return List.of(exact);
        }
        List<Input> found = Glob.hasWildcard(name) ? List.of() : referredTo(name);
        if (found.isEmpty()) {
            found = list.stream()
                    .filter(input -> Glob.matches(name, input.name()) || Glob.matches(name, input.label()))
                    .toList();
        }
        if (found.isEmpty()) {
            throw InputRefusal.unknown(name, list);
        } else if (found.size() > 1
                && !Glob.hasWildcard(name)
                && found.getFirst().label().equals(name)) {
            throw new InputRefusal("“" + name + "” labels " + found.size() + " cells. Name one, such as "
                    + found.getFirst().name() + ".");
        }
        return found;
    }

    /** Empty if the text is no reference. */
    private List<Input> referredTo(String text) {
        Workbook workbook = opener.get();
        Budget budget = new Budget(limits);
        if (!(new Evaluator(workbook, Map.of(), budget).evaluate(text, sheet) instanceof Reference reference)) {
            return List.of();
        }
        Set<Input> found = new LinkedHashSet<>();
        for (Area area : reference.areas()) {
            for (Cell cell : workbook.sheet(area.sheet()).cells(area, budget)) {
                Input input = cells.get(cell.address());
                String place = workbook.prefix(area.sheet(), sheet) + cell.address();
                if (input != null) {
                    found.add(input);
                } else if (cell.formula() != null) {
                    throw new InputRefusal(
                            place + " is computed by a formula. Change the cells that it is computed from.");
                } else if (cell.saved() instanceof Scalar.Numeric) {
                    throw new InputRefusal(
                            place + " is no input: it is a decision cell, or the model does not depend on it.");
                }
            }
        }
        if (found.isEmpty()) {
            throw new InputRefusal(text + " holds no number, so it is no input.");
        }
        return List.copyOf(found);
    }
}
