package org.betashear.reliability;

import java.util.List;

/**
 * The sampled distribution of one quantity. The figures are NaN if no sample was defined.
 *
 * @param samples the defined samples behind the figures
 * @param undefined the samples left out
 */
public record Summary(
    long samples,
    long undefined,
    double mean,
    double sd,
    double p05,
    double p50,
    double p95,
    Histogram histogram) {

  /** The share of the samples in each of some equal bins. A constant has no bins. */
  public record Histogram(double lower, double upper, List<Double> shares) {}

  public Summary withUndefined(long count) {
    return new Summary(samples, count, mean, sd, p05, p50, p95, histogram);
  }

  public double cov() {
    return sd / Math.abs(mean);
  }

  public double standardErrorOfMean() {
    return sd / Math.sqrt((double) samples);
  }
}
