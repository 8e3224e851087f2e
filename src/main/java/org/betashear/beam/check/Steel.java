package org.betashear.beam.check;

import org.betashear.beam.callout.Links;
import org.betashear.beam.drawing.Layer;

/**
 * The steel that resists at one section.
 *
 * @param hogging whether its bars in tension are the top ones
 * @param links none in a check of bending
 */
public record Steel(boolean hogging, Layer tension, Links links) {}
