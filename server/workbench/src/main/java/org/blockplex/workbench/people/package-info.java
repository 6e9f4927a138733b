/** Accounts, sessions and tokens, and the one rule of who may do what. */
@NullMarked
package org.blockplex.workbench.people;

import org.jspecify.annotations.NullMarked;
