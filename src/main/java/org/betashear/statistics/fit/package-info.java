/** Distributions fitted to measured values, with intervals and tests. Internal. */
@NullMarked
package org.betashear.statistics.fit;

import org.jspecify.annotations.NullMarked;
