/** The methods that a study can name. Internal. */
@NullMarked
package org.betashear.reliability.method;

import org.jspecify.annotations.NullMarked;
