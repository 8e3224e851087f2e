package org.betashear.validation.uncertainty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.betashear.input.Faults;
import org.betashear.input.Node;
import org.betashear.input.Place;
import org.betashear.input.Warning;
import org.betashear.model.BoundModel;
import org.betashear.model.Model;
import org.betashear.model.beam.Range;
import org.betashear.model.beam.TrendQuantity;
import org.betashear.table.Table;
import org.betashear.units.Numbers;
import org.betashear.units.Quantity;
import org.betashear.validation.Comparison;

/** A model compared with a study's table of tests, and what that says of one more beam. */
public final class TableTests {
  /** The keys of {@code tests} beside those of every table. */
  public static final List<String> KEYS = List.of("trend", "series");

  /** A trend is worth a warning if it lowers the median by more than this share. */
  private static final double MATERIAL = 0.05;

  private final String model;
  private final Set<String> options;
  private final Optional<Node> trendKey;
  private final boolean isRegression;
  private final TestResults results;
  private final List<Warning> warnings = new ArrayList<>();
  private final Optional<FittedTests> fitted;

  /** For each quantity that is not followed but has a clear trend, the fit that follows it too. */
  private final Map<String, FittedTests> withIgnored = new LinkedHashMap<>();

  /** {@code coefficients} are the study's, for the tests that do not give their own. */
  public TableTests(Node source, Model model, Map<String, Quantity> coefficients, Table table) {
    this.model = model.id();
    Node.Mapping keys =
        source instanceof Node.Mapping entry ? entry : new Node.Mapping(source.place(), Map.of());
    trendKey = keys.find("trend");
    List<String> trends = trendKey.map(TableTests::trends).orElse(List.of());
    Optional<Node> series = keys.find("series");
    isRegression = !trends.isEmpty() || series.isPresent();
    Comparison comparison = Comparison.of(model, coefficients, table);
    options = comparison.predictions().beam(comparison.predictions().rows()[0]).options();
    TestResults all = TestResults.of(comparison);
    results = giving(all, trends);
    fitted =
        isRegression || results.size() > 1
            ? Optional.of(FittedTests.of(results, trends, trendKey.orElse(source), series))
            : Optional.empty();
    addWarnings(comparison, coefficients);
    if (results.size() < all.size()) {
      warnings.add(
          Warning.Key.ROWS_SKIPPED.of(
              "%s of the %s tests in %s do not give %s, and are left out.",
              all.size() - results.size(),
              all.size(),
              table.name(),
              String.join(" or ", trends.stream().filter(name -> !all.allGive(name)).toList())));
    }
    TrendQuantity.ids().stream()
        .filter(name -> !trends.contains(name))
        .forEach(name -> tryAlso(name, trends, series));
  }

  /** Whether the study asks for trends or series. If not, the ratios are plain data. */
  public boolean isRegression() {
    return isRegression;
  }

  public double[] ratios() {
    return results.ratios();
  }

  public String origin() {
    return fitted.map(FittedTests::origin).orElse("1 test in " + results.table().name());
  }

  /** Empty for a single test. */
  public Optional<Forecast> forecast(BoundModel beam) {
    for (String name : fitted.map(tests -> tests.regression().names()).orElse(List.of())) {
      double value = Forecast.valueOf(beam, name);
      if (!(value > 0)) {
        throw trendKey
            .orElseThrow()
            .missing(
                value == 0
                    ? "a trend in %s does not reach a beam that has none. Remove it from trend, and use tests of such beams."
                    : "a trend in %s needs the beam's own value. Add that variable, or remove it from trend.",
                name);
      }
    }
    return fitted.map(tests -> tests.at(beam));
  }

  /** {@code found} is the beam's {@link #forecast}. */
  public List<Warning> warnings(BoundModel beam, Optional<Forecast> found) {
    List<Warning> all = new ArrayList<>(warnings);
    for (String option : beam.options()) {
      if (!options.contains(option)) {
        all.add(
            Warning.Key.EVIDENCE_MISMATCH.of(
                "the beam gives %s and the tests do not, so they measure another form of %s. Give it in a column of the table, or leave it out of the study.",
                option, model));
      }
    }
    Forecast forecast = found.orElse(null);
    if (forecast == null) {
      return all;
    }
    all.addAll(forecast.warnings(model));
    withIgnored.forEach(
        (name, fuller) -> {
          double value = Forecast.valueOf(beam, name);
          double drop =
              value > 0 ? -Math.expm1(fuller.at(beam).location() - forecast.location()) : 0;
          if (drop > MATERIAL) {
            all.add(
                Warning.Key.TREND_IGNORED.of(
                    "the tests show a trend in %s that is ignored: at %s it would lower V_test / V of %s by %s. Write tests: {file: …, trend: %s}.",
                    name,
                    Range.format(value, TrendQuantity.unitOf(name)),
                    model,
                    Numbers.percent(drop),
                    fuller.regression().names().size() == 1 ? name : fuller.regression().names()));
          }
        });
    return all;
  }

  private static List<String> trends(Node key) {
    return key.items().stream().map(item -> item.choice(TrendQuantity.ids())).distinct().toList();
  }

  /** The tests that give every trend. */
  private TestResults giving(TestResults all, List<String> trends) {
    TestResults kept = all;
    for (String name : trends) {
      double[] values = kept.values(name);
      if (Arrays.stream(values).allMatch(Double::isNaN)) {
        throw trendKey
            .orElseThrow()
            .noData(
                "no test in %s gives %s. Add that column, or remove it from trend.",
                all.table().name(), name);
      }
      for (int test = 0; test < values.length; test++) {
        if (values[test] == 0) {
          throw trendKey
              .orElseThrow()
              .noData(
                  name.equals("rho_w_fyw")
                      ? "%s has no stirrups, and a trend in %s needs them in every test. Keep those that have, with `where: rho_w > 0`."
                      : "%s has 0 for %s, which has no logarithm. Leave it out with `where`, or remove the trend.",
                  all.table().rowName(kept.row(test)),
                  name);
        }
      }
      kept = kept.where(test -> values[test] > 0);
    }
    return kept;
  }

  private void addWarnings(Comparison comparison, Map<String, Quantity> coefficients) {
    Table table = results.table();
    warnings.addAll(table.warnings());
    for (Warning warning : comparison.predictions().rowWarnings()) {
      warnings.add(warning.after("in " + table.name() + ", "));
    }
    warnings.addAll(comparison.ownWarnings());
    for (String name : comparison.predictions().coefficientsTaken()) {
      warnings.add(
          Warning.Key.EVIDENCE_MISMATCH.of(
              "the tests are worked out with the study's %s = %s, so they make up for what that changes in V. If the tests had another value, give it in a column of %s.",
              name, String.valueOf(coefficients.get(name)), table.name()));
    }
    int dof = fitted.map(tests -> tests.regression().dof()).orElse(0);
    if (isRegression && dof < 4) {
      warnings.add(
          Warning.Key.FEW_RESULTS.of(
              "%s leave only %s of freedom, and say little of the scatter. Add tests%s.",
              origin(),
              Numbers.count(dof, "degree"),
              fitted.orElseThrow().regression().moments().series().isPresent()
                  ? " of other series"
                  : ", or remove a trend"));
    }
  }

  private void tryAlso(String name, List<String> trends, Optional<Node> series) {
    double[] values = results.values(name);
    TestResults giving = results.where(test -> values[test] > 0);
    if (Arrays.stream(values).anyMatch(value -> value == 0) || giving.size() == 0) {
      return;
    }
    List<String> more = Stream.concat(trends.stream(), Stream.of(name)).toList();
    new Faults()
        .attempt(() -> FittedTests.of(giving, more, Place.NOWHERE, series))
        .filter(fuller -> fuller.regression().isClear(name))
        .ifPresent(fuller -> withIgnored.put(name, fuller));
  }
}
