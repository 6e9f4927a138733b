/** A model to read as algebra, to edit as text, and to hold against an earlier version. */
@NullMarked
package org.blockplex.web.pages.model;

import org.jspecify.annotations.NullMarked;
