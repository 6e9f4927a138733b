package org.blockplex.workbench.people;

/** What an actor may do with a problem and all that belongs to it. Each right includes those before it. */
public enum Right {
    NONE,
    READ,
    /** Also solve it, share it, and put it in the bin. */
    EDIT,
    /** Also purge it, and say who may see it. */
    OWN;

    public boolean includes(Right other) {
        return compareTo(other) >= 0;
    }
}
