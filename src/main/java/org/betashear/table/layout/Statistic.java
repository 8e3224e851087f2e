package org.betashear.table.layout;

import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/** What people work out below a column of results. */
enum Statistic {
  MEAN("mean"),
  TOTAL("total"),
  SD("standard deviation"),
  COV("coefficient of variation"),
  VARIANCE("variance"),
  MIN("least"),
  MAX("greatest"),
  MEDIAN("median"),
  COUNT("count");

  private final String words;

  Statistic(String words) {
    this.words = words;
  }

  /** False for those that a specimen often equals. */
  boolean isTelling() {
    return compareTo(MIN) < 0;
  }

  boolean isMeanOrTotal() {
    return this == MEAN || this == TOTAL;
  }

  /** Its value under each convention: over n or n − 1, as a fraction or in per cent. */
  double[] of(DescriptiveStatistics results) {
    return switch (this) {
      case MEAN -> new double[] {results.getMean()};
      case TOTAL -> new double[] {results.getSum()};
      case VARIANCE -> new double[] {results.getVariance(), results.getPopulationVariance()};
      case SD ->
          new double[] {results.getStandardDeviation(), Math.sqrt(results.getPopulationVariance())};
      case COV -> {
        double[] sd = SD.of(results);
        double mean = results.getMean();
        yield new double[] {sd[0] / mean, sd[1] / mean, 100 * sd[0] / mean, 100 * sd[1] / mean};
      }
      case MIN -> new double[] {results.getMin()};
      case MAX -> new double[] {results.getMax()};
      case MEDIAN -> new double[] {results.getPercentile(50)};
      case COUNT -> new double[] {(double) results.getN()};
    };
  }

  @Override
  public String toString() {
    return words;
  }
}
