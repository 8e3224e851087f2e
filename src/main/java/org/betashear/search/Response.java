package org.betashear.search;

import java.io.Serializable;
import java.util.List;

/**
 * How one situation answers to the factors.
 *
 * @param beta NaN if it has no answer
 * @param slopes the derivative of β by each factor; empty if they were not asked for
 * @param sampled whether these carry the noise of sampling
 */
public record Response(double beta, List<Double> slopes, boolean sampled) implements Serializable {
  public static final Response NONE = new Response(Double.NaN, List.of(), false);
}
