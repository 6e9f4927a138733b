/**
 * Excel Solver workbooks, read as linear programs and given back solved.
 *
 * <p>This package is the front. Those below it depend only on the ones named before them: {@code guard}, {@code value},
 * {@code sheet}, {@code xlsx}, {@code formula}, {@code function}, {@code evaluation}, {@code model}, {@code report}.
 */
@NullMarked
package org.blockplex.modelling.workbook;

import org.jspecify.annotations.NullMarked;
