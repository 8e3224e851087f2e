package org.betashear.validation.refit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.betashear.input.NoAnswerException;
import org.betashear.input.Node;
import org.betashear.input.Place;
import org.betashear.input.Spelling;
import org.betashear.input.Warning;
import org.betashear.model.beam.InputSpec;
import org.betashear.model.beam.TrendQuantity;
import org.betashear.regression.Confounding;
import org.betashear.statistics.validation.IntervalEstimate;
import org.betashear.units.Numbers;
import org.betashear.validation.Comparison;
import org.betashear.validation.uncertainty.SheetFigures;
import org.betashear.validation.uncertainty.TestResults;
import org.betashear.validation.uncertainty.TestSeries;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/** Fits a formula's coefficients to a table of tests, by least squares in ln(V_test / V). */
public final class Refit {
  /** The search has ended if one more step would be shorter than so many standard errors. */
  private static final double SETTLED = 0.5;

  /** A coefficient with less of its effect to itself draws a warning. */
  private static final double WEAK = 1e-3;

  private final RefitRequest request;
  private final Coefficients coefficients;
  private final Comparison start;
  private final TestResults tests;
  private final Optional<TestSeries> series;
  private final Residuals residuals;
  private final List<Warning> warnings = new ArrayList<>();

  private Refit(RefitRequest request) {
    this.request = request;
    coefficients = Coefficients.of(request, Place.ofArgument("--coefficients"));
    start = Comparison.of(request.model(), request.table());
    tests = TestResults.of(start);
    for (InputSpec input : coefficients.inputs()) {
      if (!input.isCoefficient()) {
        warnings.add(
            Warning.Key.EVIDENCE_MISMATCH.of(
                "%s describes a beam, so a study or a table that gives it replaces the fitted value. Fit a factor on it instead.",
                input.name()));
      }
    }
    if (tests.size() < coefficients.size() + 2) {
      throw request
          .table()
          .noData(
              "too few tests: %s at least %s, and %s can be used. Add tests, or fit fewer.",
              coefficients.size() == 1
                  ? "a coefficient needs"
                  : coefficients.size() + " coefficients need",
              coefficients.size() + 2,
              tests.size());
    }
    series =
        request
            .series()
            .map(column -> TestSeries.read(tests, column.text(), column).requireSeveral(column));
    double[] weights =
        request
            .balance()
            .map(this::balanced)
            .orElseGet(() -> DoubleStream.generate(() -> 1).limit(tests.size()).toArray());
    residuals = new Residuals(start, coefficients, start.predictions().rows(), weights);
  }

  /** Throws {@link NoAnswerException} if the search does not converge. */
  public static RefitResult run(RefitRequest request) {
    return new Refit(request).fit();
  }

  private RefitResult fit() {
    CoefficientFit fit = new CoefficientFit(residuals, coefficients.defaults());
    double[][] slopes = residuals.slopes(fit.values(), fit.residuals());
    NormalEquations equations =
        NormalEquations.of(
            residuals, fit.residuals(), slopes, IntStream.range(0, tests.size()).toArray());
    int dof = tests.size() - coefficients.size();
    double sigma = Math.sqrt(StatUtils.sumSq(fit.residuals()) / dof);
    requireMinimum(fit.values(), equations, sigma);
    int[] folds =
        IntStream.range(0, tests.size())
            .map(test -> series.map(known -> known.of(test)).orElse(test))
            .toArray();
    CrossValidation crossed =
        new CrossValidation(
            residuals,
            fit,
            slopes,
            equations,
            folds,
            fold ->
                series
                    .map(known -> "the series " + known.name(fold))
                    .orElseGet(() -> request.table().rowName(tests.row(fold))));
    int freedom = Math.min(dof, crossed.folds() - 1);

    TestResults heldOut = withResiduals(crossed.residuals());
    SheetFigures figures =
        new SheetFigures(
            request.model().withDefaults(coefficients.named(fit.values())),
            heldOut,
            request.table().name(),
            "Each ratio is by the coefficients that the other "
                + (series.isPresent() ? "series" : "tests")
                + " give.",
            request.series());
    List<Warning> all =
        Stream.of(
                request.table().warnings(),
                start.predictions().warnings(),
                start.ownWarnings(),
                warnings,
                figures.warnings())
            .flatMap(List::stream)
            .distinct()
            .toList();
    return new RefitResult(
        request.model(),
        withIntervals(
            fit.values(), equations.inverse().scalarMultiply(sigma * sigma), crossed, freedom),
        tests,
        withResiduals(fit.residuals()),
        heldOut,
        scatter(fit.residuals(), dof, folds, freedom),
        scatter(crossed.residuals(), tests.size(), folds, freedom),
        series.map(TestSeries::count).orElse(0),
        request.balance().map(Node::text).orElse(""),
        start.predictions(),
        figures.uncertainty(),
        all);
  }

  private List<RefitResult.FittedCoefficient> withIntervals(
      double[] values, RealMatrix covariance, CrossValidation crossed, int freedom) {
    // The usual errors hold only for independent tests of one weight.
    boolean plain = series.isEmpty() && request.balance().isEmpty();
    List<RefitResult.FittedCoefficient> fitted = new ArrayList<>();
    for (int j = 0; j < values.length; j++) {
      InputSpec input = coefficients.inputs().get(j);
      IntervalEstimate found =
          IntervalEstimate.around(
              values[j], plain ? Math.sqrt(covariance.getEntry(j, j)) : crossed.error(j), freedom);
      IntervalEstimate possible =
          new IntervalEstimate(
              values[j],
              Math.max(input.limits().min(), found.lower()),
              Math.min(input.limits().max(), found.upper()));
      fitted.add(
          new RefitResult.FittedCoefficient(
              input.name(), input.unit(), coefficients.defaults()[j], possible));
    }
    return List.copyOf(fitted);
  }

  private TestResults withResiduals(double[] logarithms) {
    return tests.withRatios(Arrays.stream(logarithms).map(StrictMath::exp).toArray());
  }

  /** Its error is from how the folds' squares differ, and no less than that of normal errors. */
  private static IntervalEstimate scatter(
      double[] logarithms, int divisor, int[] folds, int freedom) {
    double squares = StatUtils.sumSq(logarithms);
    double[] excess = new double[Arrays.stream(folds).max().orElseThrow() + 1];
    for (int test = 0; test < logarithms.length; test++) {
      excess[folds[test]] +=
          logarithms[test] * logarithms[test] / squares - 1.0 / logarithms.length;
    }
    double variance =
        Math.max(0.5 / divisor, StatUtils.sumSq(excess) / 4 * excess.length / (excess.length - 1));
    IntervalEstimate factor = IntervalEstimate.around(0, Math.sqrt(variance), freedom);
    double value = Math.sqrt(squares / divisor);
    return new IntervalEstimate(
        value, value * Math.exp(factor.lower()), value * Math.exp(factor.upper()));
  }

  private void requireMinimum(double[] values, NormalEquations equations, double sigma) {
    List<Integer> idle = equations.idle(equations);
    List<Integer> runaway =
        IntStream.range(0, values.length)
            .filter(
                j -> Math.abs(values[j]) > 1e4 * Math.max(1, Math.abs(coefficients.defaults()[j])))
            .boxed()
            .toList();
    if (!runaway.isEmpty() && !idle.isEmpty()) {
      throw unsettled(runaway, values);
    }
    if (!idle.isEmpty()) {
      throw coefficients
          .place()
          .noData(
              "%s changes V in none of these tests, so they cannot determine it. Leave it out, or add tests in which its term governs.",
              coefficients.names(idle));
    }
    if (!equations.confounded().isEmpty()) {
      throw coefficients
          .place()
          .noData(
              "the tests cannot tell %s apart: a change of one is made up for by the rest. Fix one, by leaving it out.",
              coefficients.names(equations.confounded()));
    }
    RealVector step = equations.step();
    if (Math.sqrt(step.dotProduct(equations.pull())) > SETTLED * Math.max(sigma, 1e-6)) {
      RealMatrix inverse = equations.inverse();
      int farthest =
          IntStream.range(0, values.length)
              .boxed()
              .max(
                  Comparator.comparingDouble(
                      j -> Math.abs(step.getEntry(j)) / Math.sqrt(inverse.getEntry(j, j))))
              .orElseThrow();
      List<Integer> stopped =
          IntStream.range(0, values.length)
              .filter(
                  j ->
                      coefficients
                          .inputs()
                          .get(j)
                          .limits()
                          .excludes(values[j] + 0.05 * step.getEntry(j)))
              .boxed()
              .toList();
      throw unsettled(
          !runaway.isEmpty() ? runaway : stopped.isEmpty() ? List.of(farthest) : stopped, values);
    }
    List<Integer> weak = Confounding.among(equations.products(), WEAK);
    if (!weak.isEmpty()) {
      warnings.add(
          Warning.Key.FACTORS_CONFOUNDED.of(
              "the tests can hardly tell %s apart, so their values mean little alone. Use them together, or fix one.",
              coefficients.names(weak)));
    }
  }

  private NoAnswerException unsettled(List<Integer> moving, double[] values) {
    int first = moving.get(0);
    return new NoAnswerException(
        "The refit does not converge: the tests draw %s on towards a limit, or without end (it went from %s to %s). Fix it by leaving it out, or give the formula another form."
            .formatted(
                coefficients.names(List.of(first)),
                Numbers.format(coefficients.defaults()[first]),
                Numbers.format(values[first], 2)));
  }

  /** Each octave, counted from the least value, gets the same weight. Their mean is 1. */
  private double[] balanced(Node quantity) {
    String name = quantity.text();
    double[] values =
        TrendQuantity.ids().contains(name)
            ? tests.values(name)
            : start.values(request.table().beamQuantity(name));
    for (int test = 0; test < values.length; test++) {
      if (!(values[test] > 0)) {
        throw quantity.noData(
            "%s has no %s above 0, so it lies in no octave. Leave it out with --where, or balance another quantity.",
            request.table().rowName(tests.row(test)), Spelling.excerpt(name));
      }
    }
    double least = StatUtils.min(values);
    int[] octaves =
        Arrays.stream(values)
            .mapToInt(value -> Math.getExponent(Numbers.withoutNoise(value / least)))
            .toArray();
    Map<Integer, Long> counts =
        Arrays.stream(octaves)
            .boxed()
            .collect(Collectors.groupingBy(octave -> octave, Collectors.counting()));
    return Arrays.stream(octaves)
        .mapToDouble(
            octave -> (double) values.length / counts.size() / counts.getOrDefault(octave, 1L))
        .toArray();
  }
}
