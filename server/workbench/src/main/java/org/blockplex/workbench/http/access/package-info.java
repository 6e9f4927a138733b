/** Who may ask for what: the checks on a request's origin, its session or token, and its rights. */
@NullMarked
package org.blockplex.workbench.http.access;

import org.jspecify.annotations.NullMarked;
