/** Starting Java with the options and the archive of classes that make a first solve fast. */
@NullMarked
package org.blockplex.workbench.launch;

import org.jspecify.annotations.NullMarked;
