/**
 * Internal: makes a linear program smaller, and turns an optimal basis of the smaller one into one of the original.
 *
 * <p>Each reduction changes the {@code Workspace} and logs a {@code Step} that undoes it. A row's activity counts as a
 * variable, whose bounds are the row's limits and whose reduced cost is the row's dual.
 *
 * <p>To add a reduction, write a class that changes the {@code Workspace} and logs a {@code Step}, whose undo turns any optimal basis after the
 * step into one before it: each row that returns adds one basic variable. Call it from {@code Reducer}, and add a case to {@code RowRulesTest} or
 * {@code ColumnRulesTest}. {@code RandomPresolveTest} then checks it with the other rules; {@code -Dpresolve.programs=300000} makes that run long.
 */
@NullMarked
package org.blockplex.solver.presolve;

import org.jspecify.annotations.NullMarked;
