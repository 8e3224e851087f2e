package org.betashear.report.run;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.betashear.reliability.life.Life;
import org.betashear.report.Digits;
import org.betashear.report.chart.Axis;
import org.betashear.report.chart.ChartSpec;
import org.betashear.report.chart.Series;
import org.betashear.report.page.Page;
import org.betashear.report.page.TableBlock;
import org.betashear.statistics.Interval;
import org.betashear.study.result.Assessment;
import org.betashear.study.result.CaseResult;
import org.betashear.units.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * What the owner of a standing structure asks: how much, for how long, and what an inspection
 * changed.
 */
record AssessmentSections(Wording words, CaseResult one, Page.Builder page) {
  private static final int MOST_YEARS = 12;
  private static final int MOST_CHARTS = 4;

  /** {@code subject} names the case, where there are several. */
  void add(String subject) {
    Assessment found = one.assessment();
    if (found == null) {
      return;
    }
    String suffix = subject.isEmpty() ? "" : ": " + subject;
    if (found.rating() != null) {
      page.heading("Load rating" + suffix);
      addRating(found.rating());
    }
    if (!found.years().isEmpty()) {
      page.heading("Year by year" + suffix);
      addYears(found.years(), found.life());
    }
    if (!found.measured().isEmpty()) {
      page.heading("What the measurements changed" + suffix);
      addMeasured(found);
    }
  }

  private void addRating(Assessment.LoadRating rating) {
    TableBlock.Builder grid =
        TableBlock.builder().text("rating").number("factor on " + rating.load()).text("at which");
    AssessmentWording.named(rating)
        .forEach(
            (name, factor) ->
                grid.row(
                    name,
                    AssessmentWording.factor(factor),
                    factor.equals(rating.code().get("code"))
                        ? "the code check is just met"
                            + (rating.governs().isEmpty() ? "" : ", in " + rating.governs())
                        : "the same, with the basis's " + name + " factors"));
    page.table(
            grid.row(
                    "target",
                    AssessmentWording.toTarget(rating),
                    words.beta() + " is " + words.target())
                .build())
        .aside(
            "A factor below 1 means that the full load is too much. Every other figure in this report is for the full load. The code's ratings have no factor for condition or for the system.");
  }

  private void addYears(List<Life.Year> years, Assessment.@Nullable RemainingLife life) {
    double[] ages = CaseCharts.values(years, Life.Year::age);
    ChartSpec.Builder chart = ChartSpec.builder(Axis.linear("age (years)"), Axis.linear("β"));
    addCurve(
        chart,
        "in that year alone",
        0,
        ages,
        CaseCharts.values(years, Life.Year::annual),
        years.stream().map(Life.Year::annualInterval).toList());
    addCurve(
        chart,
        "from now until then",
        1,
        ages,
        CaseCharts.values(years, Life.Year::beta),
        years.stream().map(Life.Year::betaInterval).toList());
    if (words.header().targetBeta() != null) {
      chart.horizontalRule(words.header().targetBeta(), "target " + words.target());
    }
    if (life != null) {
      page.paragraph("The remaining life is " + new AssessmentWording(words).life(life) + ".");
      if (life.annual()) {
        chart.horizontalRule(life.target(), "annual target " + Digits.brief(life.target()));
      }
      if (life.years() != null) {
        chart.verticalRule(ages[0] - 1 + life.years(), "end of life");
      }
    }
    page.figure(
        "beta-age",
        chart.build(),
        "β against age, with its 95 % interval. A year's own β is for a structure that has survived until it, and is averaged over the longest renewal of a load.");
    TableBlock.Builder grid =
        TableBlock.builder()
            .number(
                "age",
                "β in that year",
                "95 % interval",
                "β until then",
                "95 % interval",
                "pf until then");
    int step =
        IntStream.of(1, 2, 5, 10, 25)
            .filter(every -> every * MOST_YEARS >= years.size())
            .findFirst()
            .orElse(years.size());
    IntStream.range(0, years.size())
        .filter(i -> i == 0 || (i + 1) % step == 0 || i + 1 == years.size())
        .mapToObj(years::get)
        .forEach(
            year ->
                grid.row(
                    Digits.brief(year.age()),
                    Digits.fixed(year.annual(), 2),
                    AssessmentWording.range(year.annual(), year.annualInterval()),
                    Digits.fixed(year.beta(), 2),
                    AssessmentWording.range(year.beta(), year.betaInterval()),
                    Digits.significant(year.pf(), 2)));
    page.table(grid.build())
        .aside(
            "Outputs are those of the last year, and take no account of the years survived. The design point, α and each section's β are of that year's strength under the largest loads of the whole period.");
  }

  private static void addCurve(
      ChartSpec.Builder chart,
      String label,
      int colour,
      double[] ages,
      double[] betas,
      List<Interval> intervals) {
    chart.add(
        ages.length < MOST_YEARS
            ? Series.markedLine(label, colour, ages, betas)
            : Series.line(label, colour, ages, betas));
    int[] seen = IntStream.range(0, ages.length).filter(i -> Double.isFinite(betas[i])).toArray();
    chart.add(
        Series.band(
            "",
            colour,
            Arrays.stream(seen).mapToDouble(i -> ages[i]).toArray(),
            Arrays.stream(seen).mapToDouble(i -> intervals.get(i).lower()).toArray(),
            Arrays.stream(seen).mapToDouble(i -> intervals.get(i).upper()).toArray()));
  }

  private void addMeasured(Assessment found) {
    AssessmentWording phrases = new AssessmentWording(words);
    if (found.unmeasured() != null && one.reliability() != null) {
      page.paragraph(
          "They took %s from %s to %s."
              .formatted(
                  words.beta(),
                  RoundedEstimate.of(found.unmeasured()).betaWithRange(),
                  RoundedEstimate.of(one.reliability().estimate()).betaWithRange()));
    }
    TableBlock.Builder grid =
        TableBlock.builder()
            .text("quantity")
            .number("at the age of", "measured", "its error", "before", "after");
    for (Assessment.Measured reading : found.measured()) {
      grid.row(
          reading.of(),
          Double.isNaN(reading.age()) ? "" : Digits.brief(reading.age()),
          words.stated(new Quantity(reading.value(), reading.dimension())),
          words.stated(new Quantity(reading.sd(), reading.dimension())),
          phrases.spread(reading.before(), reading.dimension()),
          phrases.spread(reading.after(), reading.dimension()));
    }
    page.table(grid.build().withoutBlankColumns())
        .aside(
            "Each is a mean ± its sd, and after is after all the measurements. Their errors are taken to be normal and independent, and the place that was measured to stand for the whole. The table of inputs is from before, and a code check keeps the specified strengths.");
    found.measured().stream().limit(MOST_CHARTS).forEach(new CaseCharts(words, page)::addMeasured);
  }
}
