package org.blockplex.modelling.workbook.sheet;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.blockplex.modelling.workbook.guard.Budget;
import org.blockplex.modelling.workbook.value.Address;
import org.blockplex.modelling.workbook.value.Area;
import org.blockplex.modelling.workbook.value.Scalar.Blank;
import org.jspecify.annotations.Nullable;

/** The filled cells of one sheet, ordered so that an area costs what its filled cells cost. */
public final class Sheet {
    private final NavigableMap<Integer, NavigableMap<Integer, Cell>> columns = new TreeMap<>();
    private final List<Area> merged = new ArrayList<>();
    private final BitSet hiddenRows = new BitSet();

    public void put(Cell cell) {
        columns.computeIfAbsent(cell.address().column(), absent -> new TreeMap<>())
                .put(cell.address().row(), cell);
    }

    public @Nullable Cell cell(Address address) {
        Map<Integer, Cell> column = columns.get(address.column());
        return column == null ? null : column.get(address.row());
    }

    /** The cell, which counts as filled from now on even if it is blank. */
    public Cell fill(Address address) {
        Cell cell = cell(address);
        if (cell == null) {
            cell = new Cell(address, Blank.BLANK, null);
            put(cell);
        }
        return cell;
    }

    /** The filled cells of the area, column by column. */
    public List<Cell> cells(Area area, Budget budget) {
        List<Cell> cells = new ArrayList<>();
        for (NavigableMap<Integer, Cell> column :
                columns.subMap(area.left(), true, area.right(), true).values()) {
            budget.spend(1);
            for (Cell cell :
                    column.subMap(area.top(), true, area.bottom(), true).values()) {
                cells.add(cell);
            }
        }
        budget.spend(cells.size());
        return cells;
    }

    /** All filled cells, column by column. */
    public List<Cell> cells() {
        return columns.values().stream()
                .flatMap(column -> column.values().stream())
                .toList();
    }

    public void merge(Area area) {
        merged.add(area);
    }

    public List<Area> mergedAreas() {
        return Collections.unmodifiableList(merged);
    }

    public void hide(int row) {
        hiddenRows.set(row);
    }

    public boolean isHidden(int row) {
        return hiddenRows.get(row);
    }
}
