package org.betashear.reliability;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The sampled distribution of one quantity. The figures are NaN if no sample was defined.
 *
 * @param samples the defined samples behind the figures
 * @param undefined the samples left out
 * @param tail null with too few samples to tell
 */
public record Summary(
    long samples,
    long undefined,
    double mean,
    double sd,
    double p05,
    double p50,
    double p95,
    Histogram histogram,
    @Nullable LowFractile tail) {
  /** The value below which {@link #PROBABILITY} of the samples lie, and its 95 % interval. */
  public record LowFractile(double value, double lower, double upper) {
    /** Near this lies a strength's design point. */
    public static final double PROBABILITY = 1e-4;
  }

  /** The tail, unless so many samples were undefined that they could have moved it. */
  public Optional<LowFractile> soundTail() {
    return Optional.ofNullable(tail)
        .filter(unused -> undefined < 0.05 * LowFractile.PROBABILITY * samples);
  }

  /** The share of the samples in each of some equal bins. A constant has no bins. */
  public record Histogram(double lower, double upper, List<Double> shares) {}

  public Summary withUndefined(long count) {
    return new Summary(samples, count, mean, sd, p05, p50, p95, histogram, tail);
  }

  public Summary withoutTail() {
    return new Summary(samples, undefined, mean, sd, p05, p50, p95, histogram, null);
  }

  public double cov() {
    return sd / Math.abs(mean);
  }

  public double standardErrorOfMean() {
    return sd / Math.sqrt((double) samples);
  }
}
