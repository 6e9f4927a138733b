/** The workbook given back: the optimum in its cells, and reports in the layout of Excel's Solver. */
@NullMarked
package org.blockplex.modelling.workbook.report;

import org.jspecify.annotations.NullMarked;
