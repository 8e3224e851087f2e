package org.betashear.model.sheet;

import java.util.List;
import java.util.OptionalDouble;
import org.betashear.input.Warning;

/**
 * The statistics of V_test / V over a series of tests.
 *
 * @param median its geometric mean
 * @param slope of its logarithm against ln d, if a trend was fitted
 * @param sigmaLn the standard deviation of its logarithm, about the trend if there is one
 * @param say what was assumed to compute it
 */
public record Uncertainty(
    TestSeries tests,
    double mean,
    double cov,
    double median,
    OptionalDouble slope,
    double sigmaLn,
    String say) {

  /** For one more beam, ln(V_test / V) = lnCentre + lnScale × Student's t with dof. */
  public record Prediction(
      double lnCentre, double lnScale, int dof, List<Warning> warnings, Uncertainty basis) {}

  /** The median of V_test / V at an effective depth in mm. */
  public double medianAt(double depth) {
    return slope.isPresent()
        ? median * StrictMath.pow(depth / tests.medianDepth(), slope.getAsDouble())
        : median;
  }

  /** The prediction of a least-squares line, which widens away from the tested depths. */
  public Prediction at(double depth, List<Warning> warnings) {
    int n = tests.count();
    double distance =
        slope.isPresent() ? StrictMath.log(depth / tests.medianDepth()) / tests.depthSigmaLn() : 0;
    return new Prediction(
        StrictMath.log(medianAt(depth)),
        sigmaLn * Math.sqrt(1 + 1.0 / n + distance * distance / (n - 1)),
        slope.isPresent() ? n - 2 : n - 1,
        List.copyOf(warnings),
        this);
  }
}
