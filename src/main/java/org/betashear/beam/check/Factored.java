package org.betashear.beam.check;

import java.util.List;

/**
 * The worst combination at one place and in one direction, which counts as positive.
 *
 * @param nominal the effect of each action, in its worst pattern
 * @param factors on each
 */
public record Factored(
    double value, String combination, List<Double> nominal, List<Double> factors) {}
