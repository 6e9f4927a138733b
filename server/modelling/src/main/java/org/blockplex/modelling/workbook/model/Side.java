package org.blockplex.modelling.workbook.model;

import org.blockplex.modelling.workbook.value.Address;
import org.blockplex.modelling.workbook.value.Scalar;
import org.jspecify.annotations.Nullable;

/**
 * The objective or one side of a constraint, evaluated but not yet known to be a number.
 *
 * @param cell absent for a constant or a formula that is kept in Solver's settings
 * @param formula that constant or formula
 */
record Side(Scalar value, @Nullable Address cell, String formula) {}
