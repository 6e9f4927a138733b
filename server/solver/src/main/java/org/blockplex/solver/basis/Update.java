package org.blockplex.solver.basis;

/** How a pivot changed the factors. */
public enum Update {
    /** No block factors were updated, so the paper's cases do not apply. */
    WHOLE,
    CASE_1,
    CASE_2,
    CASE_3_IN_ENTERING_BLOCK,
    CASE_3_IN_OTHER_BLOCK
}
