/** Excel's functions, on values that may be linear expressions of the decision cells. */
@NullMarked
package org.blockplex.modelling.workbook.function;

import org.jspecify.annotations.NullMarked;
