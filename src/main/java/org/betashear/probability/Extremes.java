package org.betashear.probability;

/**
 * The extremes that a variable is taken through, in this order. A count of 1 changes nothing.
 *
 * @param periods and {@code maximumOf} count values of which the largest is taken
 * @param volumes and {@code minimumOf} count values of which the smallest is taken
 */
public record Extremes(double maximumOf, double minimumOf, double periods, double volumes) {
  /** Of independent values. */
  public Distribution of(Distribution single) {
    return single.maximumOf(maximumOf).minimumOf(minimumOf).maximumOf(periods).minimumOf(volumes);
  }

  boolean changeNothing() {
    return maximumOf == 1 && minimumOf == 1 && periods == 1 && volumes == 1;
  }
}
