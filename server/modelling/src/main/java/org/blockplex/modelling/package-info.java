/** Models as people write them, in a modelling language or a spreadsheet, turned into the solver's. */
@NullMarked
package org.blockplex.modelling;

import org.jspecify.annotations.NullMarked;
