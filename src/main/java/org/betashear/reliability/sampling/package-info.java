/** Drawing and counting samples, and summing them up. Internal. */
@NullMarked
package org.betashear.reliability.sampling;

import org.jspecify.annotations.NullMarked;
