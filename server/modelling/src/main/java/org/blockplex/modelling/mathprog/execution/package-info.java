/** The model's statements as commands that run in order, and what they print and write. Nothing touches the disk. */
@NullMarked
package org.blockplex.modelling.mathprog.execution;

import org.jspecify.annotations.NullMarked;
