/**
 * Model files and decomposition files. Reading runs through four stages, each of which streams: unpacking ({@code
 * Packing}), decoding into lines ({@code LineReader}), recognition ({@code Recognition}) and one parser per format.
 */
@NullMarked
package org.blockplex.solver.format;

import org.jspecify.annotations.NullMarked;
