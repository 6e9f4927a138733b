/** What the translators of all languages take and give. */
@NullMarked
package org.blockplex.modelling.translation;

import org.jspecify.annotations.NullMarked;
