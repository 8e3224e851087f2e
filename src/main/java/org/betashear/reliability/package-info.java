/** What every method takes and gives, and its work in parallel. Internal. */
@NullMarked
package org.betashear.reliability;

import org.jspecify.annotations.NullMarked;
