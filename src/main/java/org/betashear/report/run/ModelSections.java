package org.betashear.report.run;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.betashear.model.CalculationSheet;
import org.betashear.model.sheet.ModelInfo;
import org.betashear.model.sheet.TestSet;
import org.betashear.model.sheet.Uncertainty;
import org.betashear.report.Digits;
import org.betashear.report.model.ModelDescription;
import org.betashear.report.model.SheetBlocks;
import org.betashear.report.page.Block.Fact;
import org.betashear.report.page.Page;
import org.betashear.study.result.CaseResult;
import org.betashear.study.result.ModelInputs;

/** For each model: its calculation at mean values, and what its source says beside this run. */
record ModelSections(ResultView cases, Page.Builder page) {

  void add() {
    for (ModelInputs setup : cases.result().setups()) {
      ModelInfo model = setup.model();
      if (model == null) {
        continue;
      }
      page.heading(
          "Model " + setup.label() + (model.title().isEmpty() ? "" : ": " + model.title()));
      page.paragraph(model.about())
          .aside(model.source().isEmpty() ? "" : "Source: " + model.source());
      if (setup.sheet() != null && setup.beam() == null) {
        addSheet(setup.sheet());
      }
      addScatter(model, cases.byModel().getOrDefault(setup.label(), List.of()));
      page.blocks(ModelDescription.notes(model));
    }
  }

  private void addSheet(CalculationSheet sheet) {
    page.subheading("Calculation at mean values");
    page.blocks(SheetBlocks.of(sheet));
    page.facts(
        List.of(
            new Fact("V at mean values", cases.words().stated(sheet.resistance())),
            new Fact("Governed by", sheet.governs())));
  }

  private void addScatter(ModelInfo model, List<CaseResult> results) {
    List<Fact> facts = new ArrayList<>();
    facts.add(
        new Fact(
            "V in this run",
            computedScatter(results, "V", ", from the scatter of the model's inputs alone")));
    facts.add(new Fact("Resistance in this run", computedScatter(results, "resistance", "")));
    for (ModelInfo.OwnTests own : model.ownTests()) {
      facts.add(
          new Fact(
              "The source's tests",
              testScatter(own.cov(), own.count()) + " (" + own.tests() + ")"));
    }
    for (TestSet set : model.uncertainty().map(Uncertainty::sets).orElse(List.of())) {
      facts.add(
          new Fact(
              "Independent tests",
              testScatter(set.cov(), set.count()) + " of " + set.beams().words()));
    }
    facts.add(new Fact("Failure modes", cases.isSingle() ? "" : modes(results)));
    page.subheading("This run beside the tests").facts(facts);
  }

  private static String computedScatter(List<CaseResult> results, String output, String remark) {
    DoubleSummaryStatistics covs =
        results.stream()
            .map(one -> one.outputs().get(output))
            .filter(Objects::nonNull)
            .mapToDouble(found -> found.summary().cov())
            .filter(Double::isFinite)
            .summaryStatistics();
    return covs.getCount() == 0 ? "" : "CoV " + span(covs) + remark;
  }

  private static String testScatter(double cov, int count) {
    return "CoV " + Digits.percent(cov) + " of V_test / V, in " + Digits.count(count, "test");
  }

  private static String modes(List<CaseResult> results) {
    Map<String, DoubleSummaryStatistics> shares = new LinkedHashMap<>();
    for (CaseResult one : results) {
      one.modes()
          .forEach(
              (name, share) ->
                  shares.computeIfAbsent(name, key -> new DoubleSummaryStatistics()).accept(share));
    }
    return shares.entrySet().stream()
        .map(mode -> mode.getKey() + " " + span(mode.getValue()))
        .collect(Collectors.joining("; "));
  }

  private static String span(DoubleSummaryStatistics shares) {
    return Stream.of(shares.getMin(), shares.getMax())
        .map(Digits::percent)
        .distinct()
        .collect(Collectors.joining(" to "));
  }
}
