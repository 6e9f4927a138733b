/** Evaluates a workbook's cells as functions of the decision cells, each once and only on demand. */
@NullMarked
package org.blockplex.modelling.workbook.evaluation;

import org.jspecify.annotations.NullMarked;
