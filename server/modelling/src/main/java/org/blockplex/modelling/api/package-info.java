/** MathProg models and Excel Solver workbooks for Java programs. This is the module's only public package. */
@NullMarked
package org.blockplex.modelling.api;

import org.jspecify.annotations.NullMarked;
