/**
 * GNU MathProg, translated from the language's published reference.
 *
 * <pre>
 *   bytes → syntax → evaluation (compiled) → data → execution (rows, output) → generation (model, blocks)
 * </pre>
 *
 * Only {@link org.blockplex.modelling.mathprog.MathProg} is meant for use from outside.
 */
@NullMarked
package org.blockplex.modelling.mathprog;

import org.jspecify.annotations.NullMarked;
