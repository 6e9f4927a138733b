/** From generated rows to the solver's model, from its result back to the suffixes, and from indices to blocks. */
@NullMarked
package org.blockplex.modelling.mathprog.generation;

import org.jspecify.annotations.NullMarked;
