package org.betashear.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.betashear.input.BadInputException;
import org.betashear.input.Warning;
import org.betashear.model.Model;
import org.betashear.model.beam.TrendQuantity;
import org.betashear.statistics.validation.RatioStatistics;
import org.betashear.statistics.validation.Trend;
import org.betashear.table.NumberColumn;
import org.betashear.table.RowBinder;
import org.betashear.table.Table;
import org.betashear.units.Dimension;
import org.betashear.units.Numbers;
import org.betashear.units.Quantity;

/** One model's mean resistance against a table of tests. */
public final class Comparison {
  /** A median ratio beyond this, or its inverse, is more likely a wrong unit than a bad model. */
  private static final double BELIEVABLE = 4;

  /** The ratio's trend with one of the beams' quantities. */
  public record Against(NumberColumn quantity, Trend trend) {}

  private final NumberColumn tested;
  private final Predictions predictions;
  private final RatioStatistics statistics;
  private final List<Against> trends = new ArrayList<>();
  private final Set<Warning> warnings = new LinkedHashSet<>();

  private Comparison(
      Model model, Map<String, Quantity> coefficients, Table table, NumberColumn tested) {
    this.tested = tested;
    predictions = new Predictions(new RowBinder(model, Map.of(), coefficients, table), tested);
    statistics = RatioStatistics.of(values(tested), calculated());
    double[] ratios = ratios();
    for (String name :
        List.of(
            "d",
            "a_d",
            "rho_l",
            table.has("fcu") && filled("fcu") > filled("fc") ? "fcu" : "fc",
            TrendQuantity.RHO_W_FYW.id())) {
      quantity(name)
          .ifPresent(
              x ->
                  Trend.fit(values(x), ratios)
                      .ifPresent(trend -> trends.add(new Against(x, trend))));
    }
    double median = statistics.p50().value();
    if (median > BELIEVABLE || median < 1 / BELIEVABLE) {
      warnings.add(
          Warning.Key.UNLIKELY_RATIOS.of(
              "%s: the tests are typically %s times the calculated strength. Check the columns and their units.",
              model.id(), Numbers.format(median, 2)));
    }
    if (isOwnTests()) {
      warnings.add(
          Warning.Key.MODELS_OWN_TESTS.of(
              model.id()
                  + ": these tests come from the model's own source. A model fits the tests that made it better than others, so they understate its uncertainty."));
    }
  }

  public static Comparison of(Model model, Table table) {
    return of(model, Map.of(), table);
  }

  /** With values for the model's coefficients, where a test gives none. */
  public static Comparison of(Model model, Map<String, Quantity> coefficients, Table table) {
    return new Comparison(model, coefficients, table, testedColumn(model, table));
  }

  /** That of a step other than V may also be headed by the step's own name. */
  private static NumberColumn testedColumn(Model model, Table table) {
    String step = model.result().name();
    Dimension dimension = model.result().unit().dimension();
    boolean bare =
        !step.equals(Model.RESISTANCE)
            && !model.takes(step)
            && !table.has(step + "_test")
            && table.has(step);
    return table.require(bare ? step : step + "_test", dimension);
  }

  /** The step that is compared: V, unless another was asked for. */
  public String step() {
    return model().result().name();
  }

  /** Such as "V_test / V". */
  public String ratioName() {
    return step() + "_test / " + step();
  }

  private long filled(String name) {
    return quantity(name).stream()
        .flatMapToDouble(column -> Arrays.stream(values(column)))
        .filter(Double::isFinite)
        .count();
  }

  /** A quantity of the beams. One that the model did not need cannot fail the comparison. */
  private Optional<NumberColumn> quantity(String name) {
    try {
      return predictions.table().findBeamQuantity(name);
    } catch (BadInputException e) {
      warnings.add(
          Warning.Key.NO_TREND.of(
              "there is no trend in " + name + ", since " + e.faults().get(0).message()));
      return Optional.empty();
    }
  }

  /** By the bundled table's name, or by the figures that the sheet states for its own tests. */
  private boolean isOwnTests() {
    String family = model().id().split("-", -1)[0];
    return predictions
            .table()
            .name()
            .matches("(?s)" + Pattern.quote(family) + "(-pister)?-beams\\.csv")
        || model().info().ownTests().stream()
            .anyMatch(
                own ->
                    own.count() == statistics.n()
                        && Math.abs(own.mean() - statistics.mean().value()) < 0.006
                        && Math.abs(own.cov() - statistics.cov().value()) < 0.006);
  }

  public Model model() {
    return predictions.model();
  }

  public Predictions predictions() {
    return predictions;
  }

  public NumberColumn tested() {
    return tested;
  }

  public RatioStatistics statistics() {
    return statistics;
  }

  /** Of the tests within the model's range of validity, if there are any. */
  public Optional<RatioStatistics> inRange() {
    if (predictions.outsideRange() == 0) {
      return Optional.of(statistics);
    }
    int[] rows =
        Arrays.stream(predictions.rows()).filter(row -> !predictions.isOutsideRange(row)).toArray();
    return rows.length == 0
        ? Optional.empty()
        : Optional.of(
            RatioStatistics.of(
                Arrays.stream(rows).mapToDouble(tested::value).toArray(),
                Arrays.stream(rows).mapToDouble(predictions::resistance).toArray()));
  }

  /**
   * Against depth, a/d, steel ratio, strength and stirrups, where the table has them and they vary.
   */
  public List<Against> trends() {
    return List.copyOf(trends);
  }

  public Optional<Trend> trend(String quantity) {
    return trends.stream()
        .filter(against -> against.quantity.name().equals(quantity))
        .map(Against::trend)
        .findFirst();
  }

  /** A column in the rows that were used. */
  public double[] values(NumberColumn column) {
    return Arrays.stream(predictions.rows()).mapToDouble(column::value).toArray();
  }

  public double[] calculated() {
    return Arrays.stream(predictions.rows()).mapToDouble(predictions::resistance).toArray();
  }

  public double[] ratios() {
    return Arrays.stream(predictions.rows()).mapToDouble(this::ratio).toArray();
  }

  /** V_test / V in a row of the table. */
  public double ratio(int row) {
    return tested.value(row) / predictions.resistance(row);
  }

  /** What the comparison adds to the warnings of its {@link #predictions}. */
  public List<Warning> ownWarnings() {
    return List.copyOf(warnings);
  }

  public List<Warning> warnings() {
    return Stream.concat(predictions.warnings().stream(), warnings.stream()).toList();
  }
}
