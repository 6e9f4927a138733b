/** What a workbook may cost, and how it is refused. */
@NullMarked
package org.blockplex.modelling.workbook.guard;

import org.jspecify.annotations.NullMarked;
