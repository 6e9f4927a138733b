/** From Solver's settings and the evaluated cells to a linear program. */
@NullMarked
package org.blockplex.modelling.workbook.model;

import org.jspecify.annotations.NullMarked;
