/** The ways in which modelling tools call a solver. */
@NullMarked
package org.blockplex.workbench.cli.protocol;

import org.jspecify.annotations.NullMarked;
