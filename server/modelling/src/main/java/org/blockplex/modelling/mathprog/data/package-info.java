/** Fills sets and parameters from data sections and from CSV tables. */
@NullMarked
package org.blockplex.modelling.mathprog.data;

import org.jspecify.annotations.NullMarked;
