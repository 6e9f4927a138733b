/** What a formula can give: Excel's values, and linear expressions of the decision cells. */
@NullMarked
package org.blockplex.modelling.workbook.value;

import org.jspecify.annotations.NullMarked;
