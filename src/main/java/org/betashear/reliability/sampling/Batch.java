package org.betashear.reliability.sampling;

/**
 * What one independent batch of a sampling method came to. Its estimate of pf is sum / weight.
 *
 * @param weight its samples, or those of them that met the given condition
 * @param variance of the sum, as far as the batch can tell by itself
 * @param traitSums the part of the sum that has each trait
 */
public record Batch(
    long evaluations,
    long weight,
    double sum,
    double variance,
    long failures,
    long undefined,
    double[] traitSums) {
  /** A batch that was stopped before it had anything to tell. */
  public static final Batch NONE = new Batch(0, 0, 0, 0, 0, 0, new double[0]);

  /** Whether a trait's column holds true; undefined is not. */
  public static boolean isTrue(double truth) {
    return Math.abs(truth) > 0;
  }
}
