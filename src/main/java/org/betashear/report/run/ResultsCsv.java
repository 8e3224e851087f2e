package org.betashear.report.run;

import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.betashear.beam.check.Mode;
import org.betashear.input.Spelling;
import org.betashear.input.Warning;
import org.betashear.reliability.Estimate;
import org.betashear.reliability.Summary;
import org.betashear.reliability.life.Life;
import org.betashear.report.CsvWriter;
import org.betashear.statistics.Interval;
import org.betashear.study.StudyHeader;
import org.betashear.study.StudyResult;
import org.betashear.study.result.Assessment;
import org.betashear.study.result.BeamResult;
import org.betashear.study.result.CaseResult;
import org.betashear.study.result.LimitStateResult;
import org.betashear.study.result.Output;
import org.betashear.units.Dimension;
import org.betashear.units.Quantity;
import org.betashear.units.Unit;
import org.betashear.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/** A run as CSV: one row for each result, and a column for whatever any of them has. */
final class ResultsCsv {
  private static final List<String> LAST = List.of("partial", "no_answer", "warnings");
  private static final Set<String> OUR_NAMES =
      Set.copyOf(
          Spelling.words(
              "model weight method beta beta_before beta_lower beta_upper pf pf_lower pf_upper cov"
                  + " evaluations failures undefined pf_outside_range meets_target verdict target_beta"
                  + " reference_period proof_risk partial no_answer warnings"));

  /** One row: how to write each cell, by its column's name. */
  private final Map<String, Consumer<CsvWriter>> cells = new LinkedHashMap<>();

  /** Of the cells that have one. A bare 0 has none, yet belongs in the same column. */
  private final Map<String, Unit> units = new LinkedHashMap<>();

  private ResultsCsv(StudyResult result, CaseResult one) {
    text("model", one.model());
    if (one.label() != null) {
      text("label", one.label());
    }
    one.at()
        .forEach(
            (name, value) ->
                quantity(
                    OUR_NAMES.contains(name) || (name.equals("label") && one.label() != null)
                        ? "at." + name
                        : name,
                    value));
    number("weight", one.weight());
    if (one.design() != null) {
      quantity("design." + one.design().name(), one.design().value());
    }
    if (one.reliability() != null) {
      reliability(result.header(), one.reliability());
    }
    text("verdict", one.verdict() == null ? null : one.verdict().id());
    if (one.beam() != null) {
      beam(one.beam());
    }
    one.rating()
        .ifPresent(
            rating -> {
              rating.code().forEach((name, factor) -> number("rating." + name, factor));
              estimate("rating.target", rating.target(), rating.targetInterval());
            });
    if (one.assessment() != null) {
      years(one.assessment());
    }
    if (one.betaBefore() != null) {
      number("beta_before", one.betaBefore());
    }
    one.psi0().forEach((name, value) -> number("psi0." + name, value));
    one.outputs().forEach(this::output);
    one.modes().forEach((name, share) -> number("modes." + name, share));
    text("partial", String.valueOf(result.run().partial()));
    text("no_answer", one.noAnswer());
    text("warnings", String.join(" | ", Warning.texts(one.warnings())));
  }

  static void write(StudyResult result, Writer out) {
    Set<String> names = new LinkedHashSet<>();
    Map<String, Unit> units = new LinkedHashMap<>();
    // Rows are made twice rather than kept, so that memory does not grow with the sweep.
    for (CaseResult one : result.results()) {
      ResultsCsv row = new ResultsCsv(result, one);
      names.addAll(row.cells.keySet());
      units.putAll(row.units);
    }
    LAST.forEach(names::remove);
    names.addAll(LAST);
    CsvWriter csv =
        new CsvWriter(out)
            .row(
                names.stream()
                    .map(name -> units.getOrDefault(name, Unit.NONE).titled(name))
                    .toList());
    for (CaseResult one : result.results()) {
      Map<String, Consumer<CsvWriter>> row = new ResultsCsv(result, one).cells;
      names.forEach(name -> row.getOrDefault(name, blank -> blank.text("")).accept(csv));
      csv.endRow();
    }
  }

  private void reliability(StudyHeader header, LimitStateResult found) {
    Estimate estimate = found.estimate();
    Estimate.Sampling sampling = estimate.sampling();
    text("method", estimate.method());
    estimate("beta", estimate.beta(), sampling == null ? null : sampling.betaInterval());
    estimate("pf", estimate.pf(), sampling == null ? null : sampling.pfInterval());
    number("reference_period", header.referencePeriod());
    number("target_beta", header.targetBeta());
    text("meets_target", Objects.toString(found.meetsTarget(), ""));
    number("cov", sampling == null ? null : sampling.cov());
    text("evaluations", Long.toString(estimate.evaluations()));
    text("failures", sampling == null ? "" : Long.toString(sampling.failures()));
    text("undefined", sampling == null ? "" : Long.toString(sampling.undefined()));
    number("pf_outside_range", found.pfOutsideRange());
    if (found.proofRisk() != null) {
      number("proof_risk", found.proofRisk().pf());
    }
    found
        .alternatives()
        .forEach((name, other) -> number("beta_alternatives." + name, other.beta()));
    found
        .components()
        .forEach(
            (name, part) -> {
              number("components." + name + ".beta", part.beta());
              number("components." + name + ".pf", part.pf());
            });
    found.designPoint().forEach((name, value) -> quantity("design_point." + name, value));
    found.alpha().forEach((name, value) -> number("alpha." + name, value));
    found.partialFactors().forEach((name, value) -> number("partial_factors." + name, value));
    found
        .sobol()
        .forEach(
            (name, index) -> {
              number("sobol." + name + ".first", index.first());
              number("sobol." + name + ".total", index.total());
            });
  }

  private void years(Assessment found) {
    if (!found.years().isEmpty()) {
      Life.Year last = found.years().get(found.years().size() - 1);
      estimate("last_year.beta_annual", last.annual(), last.annualInterval());
    }
    Assessment.RemainingLife life = found.life();
    if (life != null) {
      text("life.remaining", Objects.toString(life.years(), ""));
      text("life.least", Objects.toString(life.least(), ""));
      text("life.most", Objects.toString(life.most(), ""));
    }
    if (found.unmeasured() != null) {
      number("unmeasured.beta", found.unmeasured().beta());
    }
  }

  private void beam(BeamResult beam) {
    text("governs.mode", beam.governs().mode().id());
    quantity("governs.x", new Quantity(beam.governs().x(), Dimension.LENGTH));
    for (Mode mode : Mode.values()) {
      BeamResult.Check check = beam.checks().get(mode.id());
      if (check != null) {
        String name = "check." + mode.id();
        quantity(name + ".x", new Quantity(check.x(), Dimension.LENGTH));
        quantity(name + ".effect", new Quantity(check.effect(), mode.dimension()));
        quantity(name + ".resistance", new Quantity(check.resistance(), mode.dimension()));
        number(name + ".utilisation", check.utilisation());
      }
    }
  }

  private void estimate(String name, double value, @Nullable Interval interval) {
    number(name, value);
    number(name + "_lower", interval == null ? null : interval.lower());
    number(name + "_upper", interval == null ? null : interval.upper());
  }

  private void output(String name, Output output) {
    Summary summary = output.summary();
    quantity(name + ".mean", new Quantity(summary.mean(), output.dimension()));
    quantity(name + ".sd", new Quantity(summary.sd(), output.dimension()));
    number(name + ".cov", summary.cov());
    quantity(name + ".p05", new Quantity(summary.p05(), output.dimension()));
    quantity(name + ".p50", new Quantity(summary.p50(), output.dimension()));
    quantity(name + ".p95", new Quantity(summary.p95(), output.dimension()));
  }

  private void quantity(String name, Quantity value) {
    Unit unit = UnitSystem.RESULTS.unitOf(value.dimension());
    number(name, unit.fromInternal(value.value()));
    if (!value.dimension().isPlain()) {
      units.put(name, unit);
    }
  }

  private void number(String name, @Nullable Double value) {
    cells.put(name, csv -> csv.number(value == null ? Double.NaN : value));
  }

  private void text(String name, @Nullable String value) {
    cells.put(name, csv -> csv.text(value == null ? "" : value));
  }
}
