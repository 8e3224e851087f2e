/** Checks a whole study, runs it and gathers its results. Internal. */
@NullMarked
package org.betashear.study;

import org.jspecify.annotations.NullMarked;
