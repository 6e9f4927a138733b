/** Signing in, one's own account, and the team. */
@NullMarked
package org.blockplex.web.pages.people;

import org.jspecify.annotations.NullMarked;
