package org.blockplex.solver;

/** How a model is solved. */
public enum Method {
    /** Whichever stages and factors are predicted to be the least work; {@link Result#strategy} says which. */
    AUTO,
    /** The paper's dense factors and three updates, under the primal simplex method, without presolve. */
    PAPER,
    /** One dense B⁻¹ under the same primal simplex method: the baseline that the paper improves on. */
    FULL,
    /** One sparse LU, ignoring the blocks. */
    SPARSE,
    /** The interior point method by blocks, then crossover and the simplex method, to a vertex like the others'. */
    BARRIER
}
