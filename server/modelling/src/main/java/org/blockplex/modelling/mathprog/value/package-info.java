/** What expressions yield: symbols as ints, sets as flat tables of them, and the budget that both are charged to. */
@NullMarked
package org.blockplex.modelling.mathprog.value;

import org.jspecify.annotations.NullMarked;
