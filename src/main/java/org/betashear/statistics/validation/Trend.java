package org.betashear.statistics.validation;

import java.util.Optional;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.apache.commons.statistics.distribution.TDistribution;

/** The least-squares line of ln(test / calculated) against the logarithm of a quantity. */
public final class Trend {
  private final SimpleRegression line;
  private final double meanLnX;
  private final double min;
  private final double max;

  private Trend(SimpleRegression line, double meanLnX, double min, double max) {
    this.line = line;
    this.meanLnX = meanLnX;
    this.min = min;
    this.max = max;
  }

  /** Over the pairs whose x is above 0. There is none without three such, at two values of x. */
  public static Optional<Trend> fit(double[] x, double[] ratios) {
    SimpleRegression line = new SimpleRegression();
    double sum = 0;
    double min = Double.POSITIVE_INFINITY;
    double max = 0;
    for (int i = 0; i < x.length; i++) {
      if (x[i] > 0 && Double.isFinite(x[i])) {
        double lnX = StrictMath.log(x[i]);
        line.addData(lnX, StrictMath.log(ratios[i]));
        sum += lnX;
        min = Math.min(min, x[i]);
        max = Math.max(max, x[i]);
      }
    }
    return line.getN() < 3 || max < min * (1 + 1e-6)
        ? Optional.empty()
        : Optional.of(new Trend(line, sum / line.getN(), min, max));
  }

  public int n() {
    return (int) line.getN();
  }

  public int dof() {
    return n() - 2;
  }

  /** The least x. */
  public double min() {
    return min;
  }

  public double max() {
    return max;
  }

  /** The ratio goes as x to this power. */
  public IntervalEstimate slope() {
    return IntervalEstimate.around(line.getSlope(), line.getSlopeStdErr(), dof());
  }

  /** The two-sided chance of so steep a slope where there is no trend. */
  public double p() {
    double t = Math.abs(line.getSlope()) / line.getSlopeStdErr();
    return Double.isNaN(t) ? 1 : 2 * TDistribution.of(dof()).survivalProbability(t);
  }

  public boolean isSignificant() {
    return p() < 2 * IntervalEstimate.TAIL;
  }

  /** The standard deviation of ln(ratio) about the line. */
  public double sigmaLn() {
    return Math.sqrt(line.getMeanSquareError());
  }

  /** The line's ln(ratio) at x. */
  public double lnCentre(double x) {
    return line.predict(StrictMath.log(x));
  }

  /** The median ratio at x. */
  public IntervalEstimate median(double x) {
    IntervalEstimate ln =
        IntervalEstimate.around(lnCentre(x), sigmaLn() * Math.sqrt(leverage(x)), dof());
    return new IntervalEstimate(Math.exp(ln.value()), Math.exp(ln.lower()), Math.exp(ln.upper()));
  }

  private double leverage(double x) {
    double distance = StrictMath.log(x) - meanLnX;
    return 1.0 / n() + distance * distance / line.getXSumSquares();
  }

  /** The share by which the ratio changes as the quantity doubles. */
  public double changeOnDoubling() {
    return Math.pow(2, line.getSlope()) - 1;
  }
}
