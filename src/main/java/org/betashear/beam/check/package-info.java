/** The sections at which a beam is checked, and the load effects there. Internal. */
@NullMarked
package org.betashear.beam.check;

import org.jspecify.annotations.NullMarked;
