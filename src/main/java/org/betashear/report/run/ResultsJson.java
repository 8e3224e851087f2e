package org.betashear.report.run;

import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.betashear.beam.check.Mode;
import org.betashear.reliability.Estimate;
import org.betashear.reliability.Summary;
import org.betashear.report.JsonWriter;
import org.betashear.statistics.Interval;
import org.betashear.study.StudyHeader;
import org.betashear.study.StudyResult;
import org.betashear.study.result.Assessment;
import org.betashear.study.result.BeamResult;
import org.betashear.study.result.CaseResult;
import org.betashear.study.result.DesignResult;
import org.betashear.study.result.LimitStateResult;
import org.betashear.study.result.Output;
import org.betashear.study.result.RunInfo;
import org.betashear.units.Dimension;
import org.betashear.units.Quantity;
import org.betashear.units.Unit;
import org.jspecify.annotations.Nullable;

/** A run as JSON. docs/results.md describes every field. */
record ResultsJson(StudyHeader header, JsonWriter json) {

  static void write(StudyResult result, Writer out) {
    RunInfo run = result.run();
    JsonWriter.document(
        out,
        result.header().kind().word(),
        result.warnings(),
        json -> {
          json.flag("partial", run.partial()).number("target_beta", result.header().targetBeta());
          json.objects(
              "results", result.results(), new ResultsJson(result.header(), json)::writeCase);
          new ResultView(result).kind().writeJson(json);
          EvidenceJson.write(json, result.setups());
        },
        json ->
            json.integer("seed", run.seed())
                .integer("threads", run.threads())
                .text("kernel", run.kernel())
                .number("seconds", Math.rint(1000 * run.seconds()) / 1000)
                .texts("tables", result.header().tables()));
  }

  private void writeCase(CaseResult one) {
    if (one.label() != null) {
      json.text("label", one.label());
    }
    json.text("model", one.model()).quantities("at", one.at()).number("weight", one.weight());
    if (one.design() != null) {
      writeDesign(one.design());
    }
    if (one.reliability() != null) {
      writeReliability(one.reliability());
    } else if (one.noAnswer() != null) {
      List.of("method", "pf", "beta", "meets_target").forEach(json::missing);
    }
    json.text("verdict", one.verdict() == null ? null : one.verdict().id());
    if (one.beam() != null) {
      writeBeam(one.beam());
    }
    if (one.assessment() != null) {
      writeAssessment(one.assessment());
    }
    if (one.betaBefore() != null) {
      json.number("beta_before", one.betaBefore());
    }
    writeNumbers("psi0", one.psi0());
    if (one.noAnswer() != null) {
      json.text("no_answer", one.noAnswer());
    }
    json.object("outputs", () -> one.outputs().forEach(this::writeOutput));
    writeNumbers("modes", one.modes());
    json.warnings(one.warnings());
  }

  private void writeBeam(BeamResult beam) {
    json.open("governs")
        .text("mode", beam.governs().mode().id())
        .quantity("x", new Quantity(beam.governs().x(), Dimension.LENGTH));
    json.text("leading", beam.leading().isEmpty() ? null : beam.leading()).close();
    if (!beam.checks().isEmpty()) {
      json.open("check");
      for (Mode mode : Mode.values()) {
        json.objectOrMissing(
            mode.id(),
            Optional.ofNullable(beam.checks().get(mode.id())),
            check ->
                writeForces(mode, check.x(), check.effect(), check.resistance())
                    .number("utilisation", check.utilisation())
                    .flag("crushing", check.crushing()));
      }
      json.close();
    }
    json.objects(
        "sections",
        beam.sections(),
        section ->
            writeForces(section.mode(), section.x(), section.effect(), section.resistance())
                .text("mode", section.mode().id())
                .number("beta", section.beta()));
  }

  private void writeAssessment(Assessment found) {
    Assessment.LoadRating rating = found.rating();
    if (rating != null) {
      json.open("rating").text("load", rating.load());
      rating.code().forEach(json::number);
      json.text("governs", rating.governs().isEmpty() ? null : rating.governs())
          .number("target", rating.target())
          .interval("target_interval", rating.targetInterval())
          .close();
    }
    Assessment.RemainingLife life = found.life();
    if (life != null) {
      writeYears("remaining_life", life.years());
      writeYears("remaining_life_least", life.least());
      writeYears("remaining_life_most", life.most());
    }
    if (!found.years().isEmpty()) {
      json.number("annual_target_beta", life != null && life.annual() ? life.target() : Double.NaN);
      json.objects(
          "by_year",
          found.years(),
          year ->
              json.number("age", year.age())
                  .number("pf", year.pf())
                  .number("beta", year.beta())
                  .interval("beta_interval", year.betaInterval())
                  .number("beta_annual", year.annual())
                  .interval("beta_annual_interval", year.annualInterval()));
    }
    if (!found.measured().isEmpty()) {
      json.objects("measured", found.measured(), this::writeMeasured);
    }
    Estimate before = found.unmeasured();
    if (before != null) {
      json.object("unmeasured", () -> writeEstimate(before));
    }
  }

  private void writeYears(String name, @Nullable Integer years) {
    if (years == null) {
      json.missing(name);
    } else {
      json.integer(name, years);
    }
  }

  private void writeMeasured(Assessment.Measured one) {
    Unit unit = json.unit(one.of(), one.dimension());
    json.text("of", one.of())
        .number("value", unit.fromInternal(one.value()))
        .number("sd", unit.fromInternal(one.sd()))
        .number("age", one.age());
    writeSummary("before", unit, one.before());
    writeSummary("after", unit, one.after());
  }

  private JsonWriter writeForces(Mode mode, double x, double effect, double resistance) {
    Unit unit = json.unit(mode.id(), mode.dimension());
    return json.number("x", x)
        .number("effect", unit.fromInternal(effect))
        .number("resistance", unit.fromInternal(resistance));
  }

  private void writeDesign(DesignResult design) {
    json.quantities("design", Map.of(design.name(), design.value()));
    Interval interval = design.interval();
    if (interval != null) {
      Unit unit = json.unit(design.name(), design.value().dimension());
      json.numbers(
          "design_interval",
          unit.fromInternal(interval.lower()),
          unit.fromInternal(interval.upper()));
    }
    if (!design.valuesUsed().isEmpty()) {
      json.quantities("design_values", design.valuesUsed());
    }
  }

  private void writeReliability(LimitStateResult found) {
    Estimate estimate = found.estimate();
    writeEstimate(estimate);
    json.number("pf_outside_range", found.pfOutsideRange());
    json.flag("meets_target", found.meetsTarget())
        .number("reference_period", header.referencePeriod());
    json.texts("method_steps", estimate.steps());
    if (!found.designPoint().isEmpty()) {
      json.quantities("design_point", found.designPoint());
    }
    writeNumbers("alpha", found.alpha());
    writeNumbers("partial_factors", found.partialFactors());
    Estimate.SecondOrder sorm = estimate.secondOrder();
    if (sorm != null) {
      json.open("sorm")
          .number("breitung", sorm.breitung())
          .number("hohenbichler", sorm.hohenbichler())
          .number("tvedt", sorm.tvedt())
          .close();
    }
    if (!found.alternatives().isEmpty()) {
      json.object(
          "beta_alternatives",
          () -> found.alternatives().forEach((name, other) -> json.number(name, other.beta())));
      json.open("beta_alternative_intervals");
      found
          .alternatives()
          .forEach(
              (name, other) ->
                  json.interval(
                      name, other.sampling() == null ? null : other.sampling().betaInterval()));
      json.close();
    }
    writeEach("components", found.components(), this::writeEstimate);
    writeEach(
        "sobol",
        found.sobol(),
        index ->
            json.number("first", index.first())
                .number("total", index.total())
                .number("first_error", index.firstError())
                .number("total_error", index.totalError()));
    Estimate proof = found.proofRisk();
    if (proof != null) {
      json.object("proof_risk", () -> writeEstimate(proof));
    }
  }

  private void writeEstimate(Estimate estimate) {
    json.text("method", estimate.method())
        .number("pf", estimate.pf())
        .number("beta", estimate.beta());
    json.integer("evaluations", estimate.evaluations());
    Estimate.Sampling sampling = estimate.sampling();
    if (sampling == null) {
      List.of("pf_interval", "beta_interval", "cov", "failures", "undefined")
          .forEach(json::missing);
      return;
    }
    json.interval("pf_interval", sampling.pfInterval())
        .interval("beta_interval", sampling.betaInterval())
        .number("cov", sampling.cov())
        .integer("failures", sampling.failures())
        .integer("undefined", sampling.undefined());
  }

  private void writeOutput(String name, Output output) {
    writeSummary(name, json.unit(name, output.dimension()), output.summary());
  }

  private void writeSummary(String name, Unit unit, Summary summary) {
    json.open(name)
        .number("mean", unit.fromInternal(summary.mean()))
        .number("sd", unit.fromInternal(summary.sd()))
        .number("cov", summary.cov())
        .number("p05", unit.fromInternal(summary.p05()))
        .number("p50", unit.fromInternal(summary.p50()))
        .number("p95", unit.fromInternal(summary.p95()))
        .number("standard_error", unit.fromInternal(summary.standardErrorOfMean()))
        .integer("samples", summary.samples())
        .integer("undefined", summary.undefined())
        .close();
  }

  private void writeNumbers(String name, Map<String, Double> values) {
    if (!values.isEmpty()) {
      json.object(name, () -> values.forEach(json::number));
    }
  }

  private <T> void writeEach(String name, Map<String, T> values, Consumer<T> fields) {
    if (!values.isEmpty()) {
      json.byName(name, values, fields);
    }
  }
}
