package org.blockplex.solver;

/** The form in which a basis was held. */
public enum HeldAs {
    /** The paper's: a factor for each block, and one for the linking rows. */
    BLOCK_FACTORS,
    SPARSE_LU,
    FULL_INVERSE
}
