/** A workbook in memory: its sheets' filled cells, its names and its tables. */
@NullMarked
package org.blockplex.modelling.workbook.sheet;

import org.jspecify.annotations.NullMarked;
