/** Fits, intervals, size-effect laws and the statistics of test over calculated. Internal. */
@NullMarked
package org.betashear.statistics;

import org.jspecify.annotations.NullMarked;
