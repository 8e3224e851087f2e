package org.betashear.study.variable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.betashear.input.BadInputException;
import org.betashear.input.Node;
import org.betashear.input.Warning;
import org.betashear.model.BoundModel;
import org.betashear.model.Model;
import org.betashear.statistics.validation.Trend;
import org.betashear.table.NumberColumn;
import org.betashear.table.Table;
import org.betashear.units.Dimension;
import org.betashear.units.Numbers;
import org.betashear.units.Quantity;
import org.betashear.validation.Comparison;

/** A model compared with a table of tests, and what that says of one more beam. */
final class BeamTests {
  /** A trend is worth a warning if it lowers the median by more than this share. */
  private static final double MATERIAL = 0.05;

  private static final List<String> SPANNED =
      List.of("d", "a_d", "rho_l", "fc", "fcu", "rho_w", "sigma_cp");

  private record TestedRange(double min, double max, Dimension dimension) {
    String show(double value) {
      return new Quantity(value, dimension).toString();
    }
  }

  private final String model;
  private final Optional<Node> trendKey;
  private final Optional<Trend> trend;
  private final ParameterEvidence.Measurements pooled;
  private final double lnMedian;
  private final Set<String> options;
  private final Map<String, TestedRange> spans = new LinkedHashMap<>();

  /** {@code coefficients} are the study's, for the tests that do not give their own. */
  BeamTests(Node source, Model model, Map<String, Quantity> coefficients, Table table) {
    this.model = model.id();
    trendKey = source instanceof Node.Mapping entry ? entry.find("trend") : Optional.empty();
    if (trendKey.isPresent() && !trendKey.get().text().equals("d")) {
      throw trendKey.get().unknown("a trend can only be in the depth. Write trend: d.");
    }
    Comparison comparison = Comparison.of(model, coefficients, table);
    options = comparison.predictions().beam(comparison.predictions().rows()[0]).options();
    trend = comparison.trend("d");
    if (trendKey.isPresent() && trend.isEmpty()) {
      throw trendKey
          .get()
          .noData(
              "a trend needs at least three tests, at two depths or more. Add tests, or remove trend.");
    }
    SPANNED.forEach(name -> span(comparison, table, name).ifPresent(span -> spans.put(name, span)));
    double[] ratios = comparison.ratios();
    lnMedian = Arrays.stream(ratios).map(Math::log).average().orElseThrow();
    List<Warning> warnings = new ArrayList<>(table.warnings());
    for (Warning warning : comparison.predictions().rowWarnings()) {
      warnings.add(warning.after("in " + table.name() + ", "));
    }
    warnings.addAll(comparison.ownWarnings());
    for (String name : comparison.predictions().coefficientsTaken()) {
      warnings.add(
          Warning.Key.EVIDENCE_MISMATCH.of(
              "the tests are worked out with the study's %s = %s, so they make up for what that changes in V."
                  + " If the tests had another value, give it in a column of %s.",
              name, String.valueOf(coefficients.get(name)), table.name()));
    }
    pooled =
        ParameterEvidence.Measurements.of(
            ratios,
            Dimension.NONE,
            Numbers.count(ratios.length) + " tests in " + table.name(),
            warnings);
  }

  /**
   * What the tests cover, if most give it. A table with no column for stirrups or axial stress has
   * none.
   */
  private static Optional<TestedRange> span(Comparison comparison, Table table, String name) {
    Optional<NumberColumn> column;
    try {
      column = table.findBeamQuantity(name);
    } catch (BadInputException alreadyWarnedOf) {
      return Optional.empty();
    }
    if (column.isEmpty()) {
      return switch (name) {
        case "rho_w" -> Optional.of(new TestedRange(0, 0, Dimension.NONE));
        case "sigma_cp" -> Optional.of(new TestedRange(0, 0, Dimension.STRESS));
        default -> Optional.empty();
      };
    }
    DoubleSummaryStatistics values =
        Arrays.stream(comparison.values(column.get())).filter(Double::isFinite).summaryStatistics();
    return 2 * values.getCount() <= comparison.statistics().n()
        ? Optional.empty()
        : Optional.of(new TestedRange(values.getMin(), values.getMax(), column.get().dimension()));
  }

  ParameterEvidence evidenceFor(BoundModel beam) {
    List<Warning> warnings = new ArrayList<>(pooled.warnings());
    for (String option : beam.options()) {
      if (!options.contains(option)) {
        warnings.add(
            Warning.Key.EVIDENCE_MISMATCH.of(
                "the beam gives %s and the tests do not, so they measure another form of %s. Give it in a column of the table, or leave it out of the study.",
                option, model));
      }
    }
    spans.forEach(
        (name, span) -> {
          double value =
              beam.nominal(name)
                  .orElse(name.equals("rho_w") || name.equals("sigma_cp") ? 0 : Double.NaN);
          double slack = 1e-9 * Math.abs(value);
          if (value < span.min - slack || value > span.max + slack) {
            warnings.add(
                Warning.Key.EXTRAPOLATED.of(
                    "the uncertainty of %s is extrapolated, since %s is %s and the tests had %s%s.",
                    model,
                    name,
                    span.show(value),
                    span.show(span.min),
                    span.max > span.min ? " to " + span.show(span.max) : ""));
          }
        });
    double depth = beam.nominal("d").orElse(Double.NaN);
    if (trendKey.isEmpty()) {
      trend
          .flatMap(line -> ignored(line, depth))
          .map(Warning.Key.TREND_IGNORED::of)
          .ifPresent(warnings::add);
      return new ParameterEvidence.Measurements(
          pooled.values(), Dimension.NONE, pooled.origin(), warnings);
    }
    if (!(depth > 0)) {
      throw trendKey.get().missing("a trend in d needs the beam's depth. Add the variable d.");
    }
    Trend line = trend.orElseThrow();
    return new ParameterEvidence.Predictive(
        line.lnCentre(depth),
        line.predictiveScale(depth),
        line.sigmaLn(),
        line.dof(),
        line.slope().value(),
        pooled.origin() + ", with their trend in d",
        warnings);
  }

  private Optional<String> ignored(Trend line, double depth) {
    double drop = -Math.expm1(line.lnCentre(depth) - lnMedian);
    return drop > MATERIAL && line.isSignificant()
        ? Optional.of(
            "the tests show a trend in d that is ignored: at %s it would lower V_test / V of %s by %s. Write tests: {file: …, trend: d}."
                .formatted(new Quantity(depth, Dimension.LENGTH), model, Numbers.percent(drop)))
        : Optional.empty();
  }
}
