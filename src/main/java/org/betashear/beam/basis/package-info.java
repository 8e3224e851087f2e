/** The statistics, combinations and targets that a beam's study leaves unsaid. Internal. */
@NullMarked
package org.betashear.beam.basis;

import org.jspecify.annotations.NullMarked;
