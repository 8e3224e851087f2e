/** The search for design points. Internal. */
@NullMarked
package org.betashear.reliability.search;

import org.jspecify.annotations.NullMarked;
