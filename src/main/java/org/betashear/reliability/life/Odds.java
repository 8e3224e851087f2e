package org.betashear.reliability.life;

import org.betashear.statistics.Interval;

/**
 * The weight of the samples that fail, over that of those which survive, with its sampling error.
 */
final class Odds {
  private double failed;
  private double survived;
  private double failedSquares;
  private double survivedSquares;
  private double products;
  private long failures;

  void add(double[] failing, double[] surviving, int rows) {
    for (int row = 0; row < rows; row++) {
      failed += failing[row];
      survived += surviving[row];
      failedSquares += failing[row] * failing[row];
      survivedSquares += surviving[row] * surviving[row];
      products += failing[row] * surviving[row];
      failures += failing[row] > 0 ? 1 : 0;
    }
  }

  void add(Odds other) {
    failed += other.failed;
    survived += other.survived;
    failedSquares += other.failedSquares;
    survivedSquares += other.survivedSquares;
    products += other.products;
    failures += other.failures;
  }

  long failures() {
    return failures;
  }

  double failed() {
    return failed;
  }

  boolean isEmpty() {
    return failed + survived == 0;
  }

  /** NaN with no failure. */
  double pf() {
    return failed > 0 ? failed / (failed + survived) : Double.NaN;
  }

  double cov() {
    return (1 - pf()) * logError();
  }

  /** Symmetric in the logarithm of the odds. */
  Interval interval() {
    if (!(failed > 0 && survived > 0)) {
      // The rule of three, where none survived.
      return new Interval(failures > 3 ? 1 - 3.0 / failures : 0, 1);
    }
    double factor = StrictMath.exp(Interval.Z95 * logError());
    return new Interval(
        failed / (failed + survived * factor), failed / (failed + survived / factor));
  }

  private double logError() {
    return survived == 0
        ? 0
        : Math.sqrt(
            Math.max(
                0,
                failedSquares / failed / failed
                    + survivedSquares / survived / survived
                    - 2 * products / failed / survived));
  }
}
