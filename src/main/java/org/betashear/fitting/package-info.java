/** The work of the fit command. Internal. */
@NullMarked
package org.betashear.fitting;

import org.jspecify.annotations.NullMarked;
