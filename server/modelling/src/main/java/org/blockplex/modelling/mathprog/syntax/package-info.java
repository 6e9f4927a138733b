/** From bytes to the syntax tree of a model section, and the errors that point back into the text. */
@NullMarked
package org.blockplex.modelling.mathprog.syntax;

import org.jspecify.annotations.NullMarked;
