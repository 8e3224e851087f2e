/** Least squares from moments, with or without a term for each series. Internal. */
@NullMarked
package org.betashear.regression;

import org.jspecify.annotations.NullMarked;
