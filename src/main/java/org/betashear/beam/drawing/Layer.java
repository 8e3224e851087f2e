package org.betashear.beam.drawing;

import org.betashear.beam.callout.Bars;

/**
 * The bars on one side, placed in the section.
 *
 * @param d their effective depth in mm, from the other face
 */
public record Layer(Bars bars, double d) {}
