/**
 * The file: a zip package of XML parts. Apache POI resolves the package. Sheets are streamed, both in reading and in
 * editing, so that memory is counted cell by cell, a cancellation is prompt, and what is not edited stays as it is.
 */
@NullMarked
package org.blockplex.modelling.workbook.xlsx;

import org.jspecify.annotations.NullMarked;
