/**
 * Expressions compiled to typed trees of nodes, and the model objects that they refer to. Names are resolved once, a
 * dummy index is a field that its loop writes, invariant parts are hoisted, and an indexing expression is planned like a
 * database join. Sets and parameters are evaluated on demand, member by member.
 */
@NullMarked
package org.blockplex.modelling.mathprog.evaluation;

import org.jspecify.annotations.NullMarked;
