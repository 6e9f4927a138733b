/** Tables as CSV and XLSX files that a spreadsheet opens safely. Internal. */
@NullMarked
package org.blockplex.solver.export.sheet;

import org.jspecify.annotations.NullMarked;
