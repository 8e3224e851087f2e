package org.betashear.report.calibration;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.betashear.report.Digits;
import org.betashear.report.JsonWriter;
import org.betashear.report.KindReport;
import org.betashear.report.page.Block.KeyFigure;
import org.betashear.report.page.Block.Tone;
import org.betashear.report.page.Page;
import org.betashear.report.page.TableBlock;
import org.betashear.study.StudyResult;
import org.betashear.study.binding.Situation;
import org.betashear.study.result.CalibrationResult;
import org.betashear.study.result.CalibrationResult.CalibratedFactor;
import org.betashear.study.result.CalibrationResult.Spread;
import org.betashear.study.result.CaseResult;

/** A calibration's part of the report. {@code beta} is the name of β, with its period. */
public record CalibrationReport(StudyResult study, List<CalibrationResult> all, String beta)
    implements KindReport {
  private static final int MOST_KEY_FIGURES = 4;
  private static final int MOST_CHARTS = 24;
  private static final int WORST = 5;

  @Override
  public void writeJson(JsonWriter json) {
    CalibrationJson.write(json, all);
  }

  @Override
  public String textAbove() {
    return CalibrationText.lines(all, beta);
  }

  @Override
  public Comparisons comparisons() {
    return Comparisons.NONE;
  }

  @Override
  public boolean addAnswer(Page.Builder page, List<String> sentences) {
    boolean sound =
        all.stream().allMatch(one -> one.settled() || one.calibrated().isEmpty())
            && study.results().stream().allMatch(one -> one.noAnswer() == null);
    List<KeyFigure> figures = new ArrayList<>();
    for (CalibrationResult one : all) {
      for (CalibratedFactor factor : one.calibrated()) {
        boolean tested = factor.evidenceInterval() != null;
        String range =
            CalibrationText.range(factor, tested ? factor.evidenceInterval() : factor.interval());
        figures.add(
            new KeyFigure(
                factor.name() + (all.size() > 1 ? ", " + one.model() : ""),
                CalibrationText.value(factor),
                (range.isEmpty()
                        ? ""
                        : range + (tested ? " (95 %, by the tests) · " : " (95 %) · "))
                    + "was "
                    + Digits.brief(factor.start())));
      }
    }
    if (all.size() == 1) {
      Spread after = all.get(0).after();
      figures.add(
          new KeyFigure(
              "Mean " + beta,
              Digits.fixed(after.mean(), 2),
              "range " + CalibrationText.range(after)));
    }
    page.answer(
        sound ? Tone.NEUTRAL : Tone.UNSURE,
        (sound
                ? "The calibration brings β as near to its target as it can. "
                : "The calibration is incomplete: read the warnings. ")
            + String.join(" ", sentences),
        figures.subList(0, Math.min(MOST_KEY_FIGURES, figures.size())));
    return true;
  }

  @Override
  public void addSections(Page.Builder page) {
    int charts = MOST_CHARTS / Math.max(1, all.size()) / 2;
    for (CalibrationResult one : all) {
      CalibrationCharts drawn =
          new CalibrationCharts(
              page,
              one,
              study.header().units(),
              beta,
              Objects.requireNonNull(study.header().targetBeta()));
      page.heading(all.size() > 1 ? "Calibration of " + one.model() : "Calibration");
      addFactors(page, one);
      one.trends().stream().limit(charts).forEach(drawn::addTrend);
      one.calibrated().stream().limit(charts).forEach(drawn::addPenalty);
      addWorst(page, one);
      addDesignValues(page, one);
    }
  }

  private void addFactors(Page.Builder page, CalibrationResult one) {
    TableBlock.Builder grid =
        TableBlock.builder()
            .text(" ")
            .number("before", "after", "95 % by the tests", "95 % by sampling");
    for (CalibratedFactor factor : one.calibrated()) {
      grid.row(
          factor.name(),
          Digits.brief(factor.start()),
          CalibrationText.value(factor),
          CalibrationText.range(factor, factor.evidenceInterval()),
          CalibrationText.range(factor, factor.interval()));
    }
    grid.row(
        "weighted mean of β",
        Digits.fixed(one.before().mean(), 2),
        Digits.fixed(one.after().mean(), 2),
        "",
        "");
    grid.row(
        "lowest β",
        Digits.fixed(one.before().min(), 2),
        Digits.fixed(one.after().min(), 2),
        "",
        "");
    grid.row(
        "highest β",
        Digits.fixed(one.before().max(), 2),
        Digits.fixed(one.after().max(), 2),
        "",
        "");
    grid.row(
        "mean penalty",
        Digits.significant(one.penaltyBefore(), 3),
        Digits.significant(one.penalty(), 3),
        "",
        "");
    grid.row(
        "situations that count",
        Digits.count(one.before().situations()),
        Digits.count(one.after().situations()),
        "",
        "");
    String held =
        one.factors().entrySet().stream()
            .filter(
                named ->
                    one.calibrated().stream()
                        .noneMatch(factor -> factor.name().equals(named.getKey())))
            .map(named -> named.getKey() + " = " + Digits.brief(named.getValue()))
            .collect(Collectors.joining(", "));
    page.table(grid.build().withoutBlankColumns())
        .aside(
            one.calibrated().stream().allMatch(factor -> factor.evidenceInterval() == null)
                ? ""
                : "The interval by the tests is the one that matters: other tests of the same kind would give another model uncertainty, and so another factor. More samples narrow only the other one.")
        .aside((held.isEmpty() ? "" : "Held: " + held + ". ") + String.join(" ", one.steps()));
  }

  private void addWorst(Page.Builder page, CalibrationResult calibration) {
    TableBlock.Builder grid =
        TableBlock.builder().text("situation").number("weight", "β before", "β after");
    Stream<CaseResult> own =
        study.results().stream().filter(one -> Objects.equals(one.model(), calibration.model()));
    List<CaseResult> ranked =
        own.filter(one -> !Double.isNaN(one.beta()) && !one.at().isEmpty())
            .sorted(Comparator.comparingDouble(CaseResult::beta))
            .toList();
    for (CaseResult one : ranked.subList(0, Math.min(WORST, ranked.size()))) {
      String before = Digits.fixed(Objects.requireNonNullElse(one.betaBefore(), Double.NaN), 2);
      String at = Situation.constants(one.at(), study.header().units());
      grid.row(at, Digits.brief(one.weight()), before, Digits.fixed(one.beta(), 2));
    }
    page.subheading("The worst situations").table(grid.build());
  }

  private void addDesignValues(Page.Builder page, CalibrationResult one) {
    if (one.designValues().isEmpty()) {
      return;
    }
    TableBlock.Builder grid =
        TableBlock.builder()
            .text("quantity")
            .number("α by FORM", "its factor", "fixed α", "its factor");
    for (CalibrationResult.DesignValue value : one.designValues()) {
      grid.row(
          value.name(),
          Digits.fixed(value.alpha(), 2),
          Digits.fixed(value.factor(), 3),
          Digits.fixed(value.fixedAlpha(), 2),
          Digits.fixed(value.fixedFactor(), 3));
    }
    page.subheading("For comparison: the design-value method of EN 1990")
        .table(grid.build())
        .aside(
            "A design value is the fractile Φ(−α β) at the target β. A factor is the design over the nominal value for a load,"
                + " and its inverse for a resistance. Without a nominal value a model uncertainty counts as 1, and any other variable as its mean. The fixed α is 0.8 or −0.7, and 0.4 times that for a"
                + " variable that does not dominate its side. These are weighted means over at most 300 situations. A calibrated factor"
                + " also makes up for the factors that are held, so it need not equal any of these.");
  }
}
