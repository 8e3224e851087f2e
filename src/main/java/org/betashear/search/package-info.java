/** Roots for design, and the search for factors. Internal. */
@NullMarked
package org.betashear.search;

import org.jspecify.annotations.NullMarked;
