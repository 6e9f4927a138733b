/** Formulas as trees. Apache POI parses them. */
@NullMarked
package org.blockplex.modelling.workbook.formula;

import org.jspecify.annotations.NullMarked;
