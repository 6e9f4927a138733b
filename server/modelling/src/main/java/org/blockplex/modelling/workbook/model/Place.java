package org.blockplex.modelling.workbook.model;

import org.blockplex.modelling.workbook.value.Address;

/**
 * A cell as the model's user knows it.
 *
 * @param sheetPrefix such as {@code Data!}; empty on the model's own sheet
 * @param label from the texts beside and above it; may be empty
 */
public record Place(Address address, String sheetPrefix, String label) {
    /** As in {@code Data!B4}. */
    public String reference() {
        return sheetPrefix + address;
    }

    /** As in {@code Data!$B$4}. */
    public String absolute() {
        return sheetPrefix + address.absolute();
    }

    /** As in {@code Chairs made (B4)}. */
    String name() {
        return name("");
    }

    /** As in {@code Hours (B4 >= D4)}. */
    String name(String detail) {
        return label.isEmpty() ? reference() + detail : label + " (" + reference() + detail + ")";
    }
}
