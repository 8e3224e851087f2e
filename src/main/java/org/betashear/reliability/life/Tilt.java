package org.betashear.reliability.life;

/**
 * Leads one value of a renewing input, in a block of years, to where it makes a failure. Some
 * blocks are left as they are, which bounds the weight.
 */
record Tilt(double mean, double sd) {
  private static final double UNTOUCHED = 0.2;

  /** Wider than the true density, since each structure and each year needs another load. */
  private static final double NARROWEST = 1.1;

  private static final double WIDENING = 1.2;

  /**
   * A first failure needs a load above the earlier ones, and so more than the failures of one year
   * have.
   */
  static Tilt beyond(double inOneYear) {
    return new Tilt(inOneYear + Math.signum(inOneYear) * Math.min(0.7, Math.abs(inOneYear)), 1.3);
  }

  static Tilt fitted(double mean, double variance) {
    return new Tilt(mean, Math.max(NARROWEST, WIDENING * Math.sqrt(Math.max(0, variance))));
  }

  /**
   * Tilts one row of some draws in place, and returns the true density over the one that it came
   * from.
   */
  double apply(double[][] draws, int row, double uniform) {
    int count = draws.length;
    if (uniform > UNTOUCHED) {
      int chosen = Math.min(count - 1, (int) (count * (uniform - UNTOUCHED) / (1 - UNTOUCHED)));
      draws[chosen][row] = mean + sd * draws[chosen][row];
    }
    double ratios = 0;
    for (int i = 0; i < count; i++) {
      ratios += Math.exp(logRatio(draws[i][row]));
    }
    return 1 / (UNTOUCHED + (1 - UNTOUCHED) * ratios / (count * sd));
  }

  /** The value of a row that is likeliest to be the tilted one. */
  double telling(double[][] draws, int row) {
    double best = draws[0][row];
    for (int i = 1; i < draws.length; i++) {
      best = logRatio(draws[i][row]) > logRatio(best) ? draws[i][row] : best;
    }
    return best;
  }

  private double logRatio(double u) {
    double z = (u - mean) / sd;
    return (u * u - z * z) / 2;
  }
}
