package org.betashear.validation.uncertainty;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.statistics.distribution.TDistribution;
import org.betashear.input.Warning;
import org.betashear.model.BoundModel;
import org.betashear.model.beam.Range;
import org.betashear.model.beam.TrendQuantity;
import org.betashear.regression.Regression;
import org.betashear.units.Numbers;
import org.betashear.units.Unit;

/**
 * What tests say of one more beam: ln(V_test / V) is {@link #location} plus {@link #scale} times
 * Student's t.
 *
 * @param beam its value of each quantity that the tests span and it gives, in mm and MPa
 */
public record Forecast(FittedTests tests, Map<String, Double> beam) {
  /** How far the tests can be trusted for this beam. The worst that holds counts. */
  public enum Grade {
    EXTRAPOLATED,
    /** Each value is in range, but no test had them together. */
    UNLIKE,
    PROVISIONAL,
    FEW,
    GOOD
  }

  /** With fewer degrees of freedom, the error of the scatter thickens the tail markedly. */
  private static final int ENOUGH = 30;

  /** The depth as it is drawn, since it stands for the size; all else at its mean, as tests are. */
  public static double valueOf(BoundModel beam, String name) {
    if (name.equals(TrendQuantity.RHO_W_FYW.id())) {
      return TrendQuantity.RHO_W_FYW.in(input -> valueOf(beam, input));
    }
    return (name.equals("d") ? beam.nominal(name) : beam.mean(name))
        .orElse(TestResults.ZERO_IF_ABSENT.contains(name) ? 0 : Double.NaN);
  }

  public Regression regression() {
    return tests.regression();
  }

  public double location() {
    return regression().centre(followedPoint());
  }

  public double scale() {
    return regression().scale(point());
  }

  public int dof() {
    return regression().dof();
  }

  /** The standard error of the location, in independent parts that all beams share. */
  public double[] locationErrors() {
    return regression().centreErrors(followedPoint());
  }

  /** V_test / V with a chance of p to be lower. */
  public double quantile(double p) {
    return Math.exp(location() + scale() * TDistribution.of(dof()).inverseCumulativeProbability(p));
  }

  /** For a beam that differs from this one in one quantity. */
  public Forecast with(String name, double value) {
    Map<String, Double> changed = new LinkedHashMap<>(beam);
    changed.put(name, value);
    return new Forecast(tests, changed);
  }

  /** The ratios of the tests, each moved along the other trends to this beam's values. */
  public double[] ratiosBeside(TestResults points, String quantity) {
    double[] ratios = points.ratios();
    double[] point = followedPoint();
    for (int i = 0; i < point.length; i++) {
      String name = regression().names().get(i);
      for (int test = 0; test < ratios.length && !name.equals(quantity); test++) {
        ratios[test] *=
            Math.exp(regression().slope(name) * (point[i] - Math.log(points.value(name, test))));
      }
    }
    return ratios;
  }

  /** The quantities in which the beam lies beyond the tests. */
  public List<String> outside() {
    return beam.keySet().stream()
        .filter(name -> range(name).excludes(Numbers.withoutNoise(value(name))))
        .toList();
  }

  public Range range(String name) {
    return tests.ranges().getOrDefault(name, Range.ALL);
  }

  public double value(String name) {
    return beam.getOrDefault(name, Double.NaN);
  }

  public Grade grade() {
    if (!outside().isEmpty()) {
      return Grade.EXTRAPOLATED;
    }
    if (isUnlike()) {
      return Grade.UNLIKE;
    }
    return tests.provisional() ? Grade.PROVISIONAL : dof() < ENOUGH ? Grade.FEW : Grade.GOOD;
  }

  /** Of where the beam lies. */
  public List<Warning> warnings(String model) {
    List<Warning> warnings = new ArrayList<>();
    for (String name : outside()) {
      Unit unit = TrendQuantity.unitOf(name);
      Range tested = range(name);
      warnings.add(
          Warning.Key.EXTRAPOLATED.of(
              "the uncertainty of %s is extrapolated, since %s is %s and the tests had %s.%s",
              model,
              name,
              Range.format(value(name), unit),
              tested.min() == tested.max()
                  ? Range.format(tested.min(), unit)
                  : tested.describe(unit),
              followed(name) == value(name)
                  ? ""
                  : " Its trend would raise it further, and is not followed beyond them."));
    }
    if (isUnlike() && Collections.disjoint(outside(), regression().names())) {
      warnings.add(
          Warning.Key.UNLIKE_THE_TESTS.of(
              "no test was like this beam: its %s each lie within the tests' range, but none had them together. So the uncertainty of %s is extrapolated.",
              String.join(", ", regression().names()), model));
    }
    return warnings;
  }

  private boolean isUnlike() {
    return tests.plain().leverage(point()) > tests.greatestLeverage() * (1 + 1e-6);
  }

  /** The value up to which a trend is followed. */
  private double followed(String name) {
    double value = value(name);
    double end = Math.max(range(name).min(), Math.min(value, range(name).max()));
    return tests.cautious() && regression().slope(name) * (value - end) > 0 ? end : value;
  }

  private double[] point() {
    return regression().names().stream().mapToDouble(this::value).map(StrictMath::log).toArray();
  }

  private double[] followedPoint() {
    return regression().names().stream().mapToDouble(this::followed).map(StrictMath::log).toArray();
  }
}
