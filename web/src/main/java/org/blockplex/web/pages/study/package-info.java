/** The pages that vary a solve: its inputs, its studies and its forms. */
@NullMarked
package org.blockplex.web.pages.study;

import org.jspecify.annotations.NullMarked;
