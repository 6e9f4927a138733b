package org.blockplex.modelling.workbook.sheet;

import org.blockplex.modelling.workbook.value.Address;
import org.blockplex.modelling.workbook.value.Scalar;
import org.jspecify.annotations.Nullable;

/** A filled cell. Two cells are equal only if they are the same. */
public final class Cell {
    private final Address address;
    private final Scalar saved;
    private final @Nullable Formula formula;

    public Cell(Address address, Scalar saved, @Nullable Formula formula) {
        this.address = address;
        this.saved = saved;
        this.formula = formula;
    }

    public Address address() {
        return address;
    }

    /** The value in the file; blank for a formula that was never calculated. */
    public Scalar saved() {
        return saved;
    }

    public @Nullable Formula formula() {
        return formula;
    }
}
