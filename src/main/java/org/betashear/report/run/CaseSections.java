package org.betashear.report.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.betashear.reliability.Estimate;
import org.betashear.reliability.Summary;
import org.betashear.report.Digits;
import org.betashear.report.beam.BeamCharts;
import org.betashear.report.page.Block.Fact;
import org.betashear.report.page.Page;
import org.betashear.report.page.TableBlock;
import org.betashear.study.result.CaseResult;
import org.betashear.study.result.DesignResult;
import org.betashear.study.result.LimitStateResult;
import org.betashear.study.result.Output;
import org.betashear.units.BeamUnits;
import org.betashear.units.Unit;
import org.jspecify.annotations.Nullable;

/** One case in full: the only one, or the one with the lowest β. */
final class CaseSections {
  private final ResultView cases;
  private final CaseResult one;
  private final Wording words;
  private final Page.Builder page;
  private final CaseCharts charts;

  CaseSections(ResultView cases, CaseResult one, Page.Builder page) {
    this.cases = cases;
    this.one = one;
    this.page = page;
    words = cases.words();
    charts = new CaseCharts(words, page);
  }

  void add() {
    String which = cases.betaDiffers() ? "The lowest β in detail: " : "The first case in detail: ";
    page.heading(cases.isSingle() ? "The result in detail" : which + cases.name(one));
    charts.addDistributions(one.outputs());
    addOutputs();
    addModes();
    addFindings();
  }

  /** For a drawn beam, whose report has shown the rest. */
  void addSampling() {
    page.heading("The reliability in detail");
    addOutputs();
    page.aside("These are at the section with the lowest β in shear.");
    addFindings();
  }

  private void addFindings() {
    if (one.design() != null) {
      addDesign(one.design());
    }
    LimitStateResult found = one.reliability();
    if (found != null) {
      addEstimate(found);
      addComponents(found.components());
      if (one.beam() != null && !cases.isBeam()) {
        page.figure(
            "beam-beta",
            new BeamCharts(BeamUnits.of(cases.header().units()))
                .beta(one.beam(), cases.header().targetBeta()),
            BeamCharts.BETA_CAPTION);
      }
      addCondition(found.proofRisk());
      addDesignPoint(found);
      addSobol(found.sobol());
    }
  }

  private void addOutputs() {
    TableBlock.Builder grid =
        TableBlock.builder()
            .text("quantity")
            .number("mean", "standard error", "CoV", "5 %", "median", "95 %", "undefined");
    one.outputs()
        .forEach(
            (name, output) -> {
              Unit unit = words.unit(output.dimension());
              Summary summary = output.summary();
              grid.row(
                  unit.titled(name),
                  Digits.significant(unit.fromInternal(summary.mean()), 4),
                  Digits.significant(unit.fromInternal(summary.standardErrorOfMean()), 1),
                  Digits.percent(summary.cov()),
                  Digits.significant(unit.fromInternal(summary.p05()), 3),
                  Digits.significant(unit.fromInternal(summary.p50()), 3),
                  Digits.significant(unit.fromInternal(summary.p95()), 3),
                  summary.undefined() == 0 ? "" : Digits.count(summary.undefined()));
            });
    page.table(grid.build().withoutBlankColumns());
    one.outputs().values().stream()
        .findFirst()
        .map(Output::summary)
        .ifPresent(
            summary ->
                page.aside(
                    "From "
                        + Digits.count(summary.samples() + summary.undefined(), "sample")
                        + ". The standard error is that of the mean."));
  }

  private void addModes() {
    TableBlock.Builder grid = TableBlock.builder().text("mode").number("share of all samples");
    one.modes().forEach((name, share) -> grid.row(name, Digits.percent(share)));
    page.subheading("Failure modes").table(grid.build());
  }

  private void addDesign(DesignResult design) {
    String solved = design.name() + " = " + words.design(design);
    page.subheading("Design");
    page.paragraph(
        design.valuesUsed().isEmpty()
            ? solved + " brings " + words.beta() + " to the target of " + words.target() + "."
            : solved
                + " solves the design equation. In it each name stood for its nominal value, else its mean, and V for the design resistance:");
    page.facts(
        design.valuesUsed().entrySet().stream()
            .map(used -> new Fact(used.getKey(), words.stated(used.getValue())))
            .toList());
  }

  private void addEstimate(LimitStateResult found) {
    Estimate estimate = found.estimate();
    Estimate.Sampling sampling = estimate.sampling();
    Estimate.SecondOrder sorm = estimate.secondOrder();
    RoundedEstimate figures = cases.figures(found);
    List<Fact> facts = new ArrayList<>();
    facts.add(new Fact("β", words.withPeriod(figures.betaWithRange())));
    facts.add(new Fact("pf", figures.pfWithRange()));
    facts.add(new Fact("From", figures.basis()));
    if (sampling != null) {
      facts.add(
          new Fact(
              "CoV of pf", Double.isNaN(sampling.cov()) ? "" : Digits.percent(sampling.cov())));
      facts.add(
          new Fact(
              "Undefined samples",
              sampling.undefined() == 0
                  ? ""
                  : Digits.count(sampling.undefined()) + ", counted as failures"));
    }
    if (found.pfOutsideRange() != null && one.model() != null && !found.pfOutsideRange().isNaN()) {
      facts.add(
          new Fact(
              "Model's range",
              Digits.percent(found.pfOutsideRange()) + " of pf comes from outside it"));
    }
    if (sorm != null) {
      facts.add(new Fact("pf by Breitung", formula(sorm.breitung())));
      facts.add(new Fact("pf by Hohenbichler", formula(sorm.hohenbichler())));
      facts.add(new Fact("pf by Tvedt", formula(sorm.tvedt())));
    }
    page.subheading("How pf was found").facts(facts).bullets(estimate.steps());
    if (sampling != null) {
      charts.addConvergence(sampling.trace());
    }
  }

  private static String formula(double pf) {
    return Double.isNaN(pf) ? "the formula does not apply" : Digits.significant(pf, 3);
  }

  private void addComponents(Map<String, Estimate> components) {
    TableBlock.Builder grid =
        TableBlock.builder().text("limit state").number(words.beta(), "95 % interval", "pf");
    components.forEach(
        (name, estimate) -> {
          RoundedEstimate figures = RoundedEstimate.of(estimate);
          grid.row(name, figures.beta(), figures.betaRange(), figures.pf());
        });
    page.subheading("Each limit state alone").table(grid.build().withoutBlankColumns());
  }

  private void addCondition(@Nullable Estimate risk) {
    if (risk != null) {
      page.subheading("The given condition")
          .paragraph(
              ("β, pf and the outputs are for the beams that meet the study's given condition; the table of inputs is for all."
                      + " Beforehand, the probability of not meeting it is %s.")
                  .formatted(RoundedEstimate.of(risk).pfWithRange()));
    }
  }

  private void addDesignPoint(LimitStateResult found) {
    if (found.designPoint().isEmpty()) {
      return;
    }
    TableBlock.Builder grid =
        TableBlock.builder().text("variable").number("design point", "α", "α²", "partial factor");
    found
        .designPoint()
        .forEach(
            (name, value) -> {
              double alpha = found.alpha().getOrDefault(name, Double.NaN);
              grid.row(
                  name,
                  words.computed(value.value(), value.dimension(), 4),
                  Digits.fixed(alpha, 3),
                  Digits.percent(alpha * alpha),
                  Digits.fixed(found.partialFactors().getOrDefault(name, Double.NaN), 3));
            });
    page.subheading("Design point and partial factors");
    charts.addAlpha(found.alpha());
    page.table(grid.build())
        .aside(
            "The design point is the likeliest way to fail. α is positive for a resistance and negative for a load, as in EN 1990."
                + " A partial factor is the design point over the nominal value, or over the mean where there is none.");
  }

  private void addSobol(Map<String, LimitStateResult.Sobol> indices) {
    TableBlock.Builder grid = TableBlock.builder().text("variable").number("first order", "total");
    indices.forEach(
        (name, index) ->
            grid.row(
                name,
                withError(index.first(), index.firstError()),
                withError(index.total(), index.totalError())));
    page.subheading("Sobol indices");
    charts.addSobol(indices);
    page.table(grid.build());
  }

  private static String withError(double index, double error) {
    return Digits.fixed(index, 3) + " ± " + Digits.fixed(Math.ceil(1000 * error) / 1000, 3);
  }
}
