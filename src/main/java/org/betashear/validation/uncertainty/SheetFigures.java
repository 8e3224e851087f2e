package org.betashear.validation.uncertainty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.betashear.input.Node;
import org.betashear.input.Warning;
import org.betashear.model.Model;
import org.betashear.model.beam.BeamKind;
import org.betashear.model.beam.Range;
import org.betashear.model.sheet.TestSet;
import org.betashear.model.sheet.Uncertainty;
import org.betashear.regression.Moments;
import org.betashear.regression.Regression;
import org.betashear.regression.SeriesFit;
import org.betashear.units.Numbers;

/** Works out what a sheet keeps of a table of tests, for each kind of beam in it. */
public final class SheetFigures {
  /** Fewer tests than this are provisional. */
  private static final int FIRM = 200;

  /** A trend that nobody asked for is fitted only with so many tests for each coefficient. */
  private static final int TESTS_A_COEFFICIENT = 5;

  private static final int LEAST_TESTS = 3;

  private final Model model;
  private final String source;
  private final String say;
  private final Optional<Node> seriesColumn;
  private final List<TestSet> sets = new ArrayList<>();
  private final List<Warning> warnings = new ArrayList<>();

  /** {@code source} credits the tests, and {@code remark} joins what the table had to assume. */
  public SheetFigures(
      Model model, TestResults tests, String source, String remark, Optional<Node> seriesColumn) {
    this.model = model;
    this.source = source;
    this.seriesColumn = seriesColumn;
    String assumed =
        tests.table().options().assume().entrySet().stream()
            .map(one -> one.getKey() + " = " + one.getValue())
            .collect(Collectors.joining(", "));
    say =
        (remark + (assumed.isEmpty() ? "" : " Assumed where not given: " + assumed + ".")).strip();
    BeamKind[] kinds =
        IntStream.range(0, tests.size()).mapToObj(tests::kind).toArray(BeamKind[]::new);
    for (BeamKind kind : BeamKind.values()) {
      TestResults own = tests.where(test -> kinds[test] == kind);
      if (own.size() >= LEAST_TESTS && own.moments(List.of()).arePossible()) {
        sets.add(set(kind, own));
      } else if (own.size() > 0) {
        warnings.add(
            Warning.Key.FEW_RESULTS.of(
                "%s: nothing is stated for %s, since %s no scatter. It takes at least %s whose ratios differ.",
                model.id(),
                kind.words(),
                own.size() == 1 ? "one test shows" : own.size() + " tests show",
                LEAST_TESTS));
      }
    }
    if (Arrays.stream(tests.values("a_d")).anyMatch(Double::isNaN)) {
      warnings.add(
          Warning.Key.INPUT_ESTIMATED.of(
              model.id() + ": tests that give no shear span are taken as slender."));
    }
  }

  /** Empty if no kind of beam has enough tests. */
  public Optional<Uncertainty> uncertainty() {
    return sets.isEmpty() ? Optional.empty() : Optional.of(new Uncertainty(List.copyOf(sets), ""));
  }

  public List<Warning> warnings() {
    return List.copyOf(warnings);
  }

  private TestSet set(BeamKind kind, TestResults tests) {
    List<String> trends = trends(kind, tests);
    Moments moments = tests.moments(trends);
    List<Double> leverages = new ArrayList<>();
    for (int choice = 0; choice < 1 << trends.size(); choice++) {
      List<String> followed =
          BitSet.valueOf(new long[] {choice}).stream().mapToObj(trends::get).toList();
      leverages.add(tests.greatestLeverage(new Regression(moments.only(followed))));
    }
    Map<String, Range> ranges = tests.ranges();
    // The kind says that there is none of these.
    ranges
        .values()
        .removeIf(range -> range.min() == 0 && range.max() == 0 && kind != BeamKind.AXIAL);
    double[] ratios = tests.ratios();
    double mean = StatUtils.mean(ratios);
    boolean provisional = tests.size() < FIRM;
    return new TestSet(
        kind,
        source,
        say,
        mean,
        Math.sqrt(StatUtils.variance(ratios)) / mean,
        provisional,
        ranges,
        moments,
        seriesColumn
            .filter(column -> provisional)
            .flatMap(column -> bySeries(kind, tests, trends, column)),
        leverages,
        OptionalDouble.of(Fingerprint.of(model, kind)));
  }

  /** Those of the kind's trends that these tests can show. */
  private List<String> trends(BeamKind kind, TestResults tests) {
    List<String> kept = new ArrayList<>();
    for (String name : kind.trends()) {
      kept.add(name);
      Optional<String> obstacle = obstacle(tests, kept, name);
      if (obstacle.isPresent()) {
        kept.remove(name);
        warnings.add(
            Warning.Key.NO_TREND.of(
                "%s: for %s there is no trend in %s, since %s.",
                model.id(), kind.words(), name, obstacle.get()));
      }
    }
    return kept;
  }

  private static Optional<String> obstacle(TestResults tests, List<String> trends, String last) {
    if (!tests.allGive(last)) {
      return Optional.of("not every test gives it");
    }
    Moments moments = tests.moments(trends);
    if (!moments.constant().isEmpty()) {
      return Optional.of("it is constant");
    }
    if (tests.size() < TESTS_A_COEFFICIENT * (trends.size() + 1)) {
      return Optional.of(tests.size() + " tests are too few for it");
    }
    return moments.confounded().isEmpty() && moments.arePossible()
        ? Optional.empty()
        : Optional.of("it cannot be told apart from the others");
  }

  private Optional<Moments> bySeries(
      BeamKind kind, TestResults tests, List<String> trends, Node column) {
    TestSeries series = TestSeries.read(tests, column.text(), column);
    SeriesFit fit = series.fit(tests, trends);
    if (series.count() == tests.size() || fit.isSaturated()) {
      warnings.add(
          Warning.Key.FEW_RESULTS.of(
              "%s: for %s there are no figures by series, since %s in %s series cannot give them.",
              model.id(), kind.words(), Numbers.count(tests.size(), "test"), series.count()));
      return Optional.empty();
    }
    return Optional.of(fit.moments());
  }
}
