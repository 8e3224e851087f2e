/** Finding rare failures, and sampling where they lie. Internal. */
@NullMarked
package org.betashear.reliability.rare;

import org.jspecify.annotations.NullMarked;
