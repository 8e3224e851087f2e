package org.betashear.validation.refit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.betashear.input.Warning;
import org.betashear.model.Model;
import org.betashear.model.sheet.Uncertainty;
import org.betashear.statistics.validation.IntervalEstimate;
import org.betashear.units.Unit;
import org.betashear.validation.Predictions;
import org.betashear.validation.uncertainty.TestResults;

/**
 * A formula's coefficients, fitted to tests. The three sets of ratios are of the same tests.
 *
 * @param before with the sheet's defaults
 * @param heldOut each test by the coefficients that the other tests, or the other series, give
 * @param sigmaLn of {@code after}, with n − p
 * @param series their number; 0 if the tests are taken as independent
 * @param balance the quantity whose octaves weigh alike, or nothing
 */
public record RefitResult(
    Model model,
    List<FittedCoefficient> coefficients,
    TestResults before,
    TestResults after,
    TestResults heldOut,
    IntervalEstimate sigmaLn,
    IntervalEstimate heldOutSigmaLn,
    int series,
    String balance,
    Predictions start,
    Optional<Uncertainty> uncertainty,
    List<Warning> warnings) {
  /** In the sheet's unit, with its 95 % interval. */
  public record FittedCoefficient(String name, Unit unit, double start, IntervalEstimate fitted) {}

  /** The root mean square of ln(V_test / V) before, which holds the formula's bias too. */
  public double errorBefore() {
    return Math.sqrt(
        Arrays.stream(before.ratios())
            .map(ratio -> Math.pow(Math.log(ratio), 2))
            .average()
            .orElseThrow());
  }
}
