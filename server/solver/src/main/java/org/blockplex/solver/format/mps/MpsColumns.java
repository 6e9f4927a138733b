package org.blockplex.solver.format.mps;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import org.blockplex.solver.format.text.Draft;
import org.blockplex.solver.format.text.Examples;
import org.blockplex.solver.format.text.NameTable;
import org.blockplex.solver.format.text.Refusal;
import org.jspecify.annotations.Nullable;

/** The COLUMNS section: coefficients, and the markers around integer columns. */
final class MpsColumns {
    private final MpsFields fields;
    private final Draft draft;
    private final MpsRows rows;
    private final Examples reopened = new Examples();
    private final BitSet isReopened = new BitSet();
    /** Every pair of row and column so far; needed only if a column's entries lie apart. */
    private final @Nullable NameTable pairs;

    private final ByteBuffer pair = ByteBuffer.allocate(2 * Integer.BYTES);
    /** Per declared row, one more than the last column with an entry in it. */
    private int[] lastColumn = new int[0];

    private int column = -1;
    private boolean integer;

    MpsColumns(MpsFields fields, Draft draft, MpsRows rows, boolean scattered) {
        this.fields = fields;
        this.draft = draft;
        this.rows = rows;
        pairs = scattered ? new NameTable() : null;
    }

    boolean isMarker() {
        return markerField() >= 0;
    }

    /** False if the record returns to an earlier column, and this reader was not made for that. */
    boolean read() {
        int marker = markerField();
        if (marker >= 0) {
            readMarker(marker + 1);
            return true;
        }
        fields.dropComment(3, rows.names);
        if (fields.count != 3 && fields.count != 5) {
            fields.dropComment(1, rows.names);
            if (fields.count != 1 || fields.isEmpty(0) || !fields.rest(0).contains("$")) {
                throw fields.wrongCount("COLUMNS", "a column and one or two pairs of a row and a number");
            }
        }
        if (!selectColumn()) {
            return false;
        }
        for (int field = 1; field < fields.count; field += 2) {
            int row = rows.find(field);
            double value = fields.finiteNumber(field + 1);
            if (!isFirstEntry(row)) {
                throw fields.refuse(
                        field,
                        "has a duplicate coefficient for the column " + Refusal.quote(draft.columns.name(column)) + ".",
                        "Keep one of the two entries, or replace them with their sum.");
            }
            int target = rows.target(row);
            if (target >= 0) {
                draft.addEntry(target, column, value);
            } else if (target == MpsRows.OBJECTIVE) {
                draft.setCost(column, value);
            }
        }
        return true;
    }

    void finish() {
        reopened.report(draft.notices, "Entries of one column that stand apart from each other are merged");
    }

    private boolean selectColumn() {
        if (column >= 0 && (fields.isEmpty(0) || fields.matches(draft.columns, column, 0))) {
            return true;
        } else if (fields.isEmpty(0)) {
            throw fields.wrongCount("COLUMNS", "a column's name");
        }
        int known = draft.columns.size();
        column = fields.column(draft, 0);
        if (integer) {
            draft.markInteger(column);
        }
        if (column < known && !isReopened.get(column)) {
            isReopened.set(column);
            reopened.add(draft.columns.name(column));
        }
        return column == known || pairs != null;
    }

    private boolean isFirstEntry(int row) {
        if (pairs != null) {
            int known = pairs.size();
            return pairs.intern(
                            pair.putInt(0, row).putInt(Integer.BYTES, column).array(), 0, pair.capacity())
                    == known;
        } else if (row >= lastColumn.length) {
            lastColumn = Arrays.copyOf(lastColumn, Math.max(rows.names.size(), 2 * lastColumn.length));
        }
        boolean first = lastColumn[row] != column + 1;
        lastColumn[row] = column + 1;
        return first;
    }

    /** The field that says MARKER, or −1. A marker's last field is a word, where an entry's is a number. */
    private int markerField() {
        int field = fields.count - 2;
        if (field < 0 || fields.length(field) < 6 || fields.length(field + 1) < 6 || fields.first(field + 1) == '-') {
            return -1;
        }
        byte first = fields.first(field);
        boolean possible = first == '\'' || first == '"' || (first | 0x20) == 'm';
        return possible && !fields.isNumber(field + 1) && fields.keyword(field).equals("MARKER") ? field : -1;
    }

    private void readMarker(int field) {
        integer = switch (fields.keyword(field)) {
            case "INTORG" -> true;
            case "INTEND" -> false;
            case "SOSORG", "SOSEND" -> throw Refusal.notLinear(fields.lines.number, "special ordered sets (SOS)");
            default -> throw fields.refuse(field, "is not a kind of marker.", "Use 'INTORG' or 'INTEND'.");
        };
    }
}
