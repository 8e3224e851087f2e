package org.betashear.validation.uncertainty;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.betashear.input.Located;
import org.betashear.input.Node;
import org.betashear.model.BoundModel;
import org.betashear.model.beam.BeamKind;
import org.betashear.model.beam.Range;
import org.betashear.model.sheet.TestSet;
import org.betashear.regression.Moments;
import org.betashear.regression.Regression;
import org.betashear.regression.SeriesFit;
import org.betashear.units.Numbers;

/**
 * Some tests with the regression of their ln(V_test / V), ready for any beam.
 *
 * @param origin such as "40 tests in tests.csv"
 * @param plain the regression with no term for the series, to which the leverage refers
 * @param ranges what they span, in mm and MPa
 * @param cautious whether, beyond that, a trend is followed only where it lowers the ratio
 * @param points the tests themselves, unless only a sheet's figures are known
 */
public record FittedTests(
    String origin,
    Regression regression,
    Regression plain,
    Map<String, Range> ranges,
    double greatestLeverage,
    boolean cautious,
    boolean provisional,
    Optional<TestResults> points) {

  /**
   * A user's tests, fitted to some trends and perhaps by the series that a column names. Every test
   * must give each trend.
   */
  public static FittedTests of(
      TestResults tests, List<String> trends, Located trendPlace, Optional<Node> seriesColumn) {
    int least = trends.size() + 2;
    if (tests.size() < least) {
      throw trendPlace.noData(
          "too few tests: %s at least %s, and there are %s. Add tests, or remove a trend.",
          trends.size() == 1 ? "a trend needs" : trends.size() + " trends need",
          least,
          tests.size());
    }
    Moments moments = tests.moments(trends);
    if (!moments.constant().isEmpty()) {
      throw trendPlace.noData(
          "%s is constant: every test has the same value, so they show no trend in it. Add tests that differ, or remove it from trend.",
          moments.constant().get(0));
    }
    if (!moments.confounded().isEmpty()) {
      throw trendPlace.noData(
          "the trends in %s cannot be told apart, since the tests vary them together. Remove one from trend, or add tests that vary them separately.",
          String.join(" and ", moments.confounded()));
    }
    // Whether a beam is like the tests is a matter of where they lie, whatever their series.
    Regression plain = new Regression(moments);
    Regression regression =
        seriesColumn.map(column -> bySeries(tests, trends, column)).orElse(plain);
    String series =
        regression.moments().series().map(term -> " of " + term.count() + " series").orElse("");
    return new FittedTests(
        Numbers.count(tests.size(), "test") + series + " in " + tests.table().name(),
        regression,
        plain,
        tests.ranges(),
        tests.greatestLeverage(plain),
        true,
        false,
        Optional.of(tests));
  }

  /** A sheet's figures, fitted again to those of its trends that are followed. */
  static FittedTests of(TestSet set, List<String> followed, boolean bySeries) {
    Regression plain = new Regression(set.moments().only(followed));
    Regression regression =
        bySeries ? new Regression(set.bySeries().orElseThrow().only(followed)) : plain;
    return new FittedTests(
        Numbers.count(set.count(), "test") + " of " + set.beams().words(),
        regression,
        plain,
        set.ranges(),
        set.greatestLeverage(followed),
        set.beams() instanceof BeamKind,
        set.provisional(),
        Optional.empty());
  }

  private static Regression bySeries(TestResults tests, List<String> trends, Node column) {
    SeriesFit fit =
        TestSeries.read(tests, column.text(), column).requireSeveral(column).fit(tests, trends);
    if (fit.isSaturated()) {
      throw column.noData(
          "the trends cannot be told apart from the differences between the %s series, since they hardly vary within one. Add series, or remove a trend.",
          fit.seriesCount());
    }
    return new Regression(fit.moments());
  }

  public int count() {
    return regression.moments().count();
  }

  /** The beam gives every trend that is followed. */
  public Forecast at(BoundModel beam) {
    Map<String, Double> values = new LinkedHashMap<>();
    for (String name :
        Stream.concat(ranges.keySet().stream(), regression.names().stream()).toList()) {
      double value = Forecast.valueOf(beam, name);
      if (!Double.isNaN(value)) {
        values.put(name, value);
      }
    }
    return new Forecast(this, Collections.unmodifiableMap(values));
  }
}
