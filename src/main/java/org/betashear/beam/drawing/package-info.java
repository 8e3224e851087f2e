/** A beam and its loads, from a study's keys to numbers. Internal. */
@NullMarked
package org.betashear.beam.drawing;

import org.jspecify.annotations.NullMarked;
