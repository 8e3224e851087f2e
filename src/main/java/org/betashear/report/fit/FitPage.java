package org.betashear.report.fit;

import java.util.List;
import java.util.stream.Collectors;
import org.betashear.fitting.FitResult;
import org.betashear.fitting.Specimens;
import org.betashear.report.Digits;
import org.betashear.report.page.Block.KeyFigure;
import org.betashear.report.page.Block.Tone;
import org.betashear.report.page.Page;
import org.betashear.statistics.fit.Fit;
import org.betashear.statistics.fit.FitFamily;
import org.betashear.statistics.fit.ProbabilityPlot.Fractile;
import org.betashear.table.ColumnUse;
import org.betashear.units.UnitSystem;

/** The report of {@code fit}. */
public final class FitPage {
  private FitPage() {}

  public static Page of(FitResult result, UnitSystem units) {
    Specimens specimens = result.specimens();
    FitWording wording = new FitWording(result, units);
    FitTables tables = new FitTables(result, units);
    Display display = Display.of(specimens, units);
    Page.Builder page =
        Page.builder("Distributions fitted to " + specimens.name(), wording.subject())
            .answer(tone(result), wording.ranking(), keyFigures(result.best(), display))
            .paragraph(wording.tails())
            .warnings(result.warnings())
            .heading("Ranking")
            .table(tables.ranking())
            .aside(
                "ΔAIC is the AIC above the lowest; below "
                    + Digits.brief(FitResult.TELLING_AIC)
                    + " the data cannot tell two distributions apart. A² is the Anderson–Darling statistic, and its p comes"
                    + " from simulated samples that were each fitted afresh. Brackets hold 95 % intervals, which assume that the distribution is the right one.")
            .heading("Parameters")
            .table(tables.parameters())
            .bullets(wording.plotLines());
    if (!tables.annexD().rows().isEmpty()) {
      page.heading("Characteristic and design values")
          .table(tables.annexD())
          .aside(
              "The 5 % and 0.1 % predictive fractiles of a resistance whose CoV is not known beforehand, with no conversion factor.");
    }
    if (!tables.weakestLink().rows().isEmpty()) {
      page.heading("Does the weakest-link law hold?")
          .table(tables.weakestLink())
          .aside(
              "A likelihood-ratio test of each pooled fit, against a fit for each size or, where a size has too few failures, a free trend with size.");
    }
    specimens
        .scatter()
        .ifPresent(
            scatter ->
                page.heading("Scatter within and between groups")
                    .table(tables.scatter(scatter))
                    .paragraph(wording.scatter(scatter)));
    page.heading("For a study")
        .code(
            result.fits().stream()
                .map(fit -> StudyLine.of(specimens, fit, units))
                .collect(Collectors.joining("\n")))
        .aside(wording.pasteAdvice())
        .heading("Probability plots");
    for (int i = 0; i < result.fits().size(); i++) {
      Fit fit = result.fits().get(i);
      if (!fit.plot().points().isEmpty()) {
        page.figure(
            "plot-" + fit.family().id(),
            PaperChart.of(fit, specimens.name(), display, i),
            caption(fit, specimens));
      }
    }
    return page.heading("Columns")
        .bullets(specimens.columns().stream().map(ColumnUse::toString).toList())
        .build();
  }

  private static Tone tone(FitResult result) {
    if (result.best().andersonDarling().rejects() || result.best().poolsWrongly()) {
      return Tone.BAD;
    }
    return result.plausible().size() > 1 || !result.best().hasIntervals()
        ? Tone.UNSURE
        : Tone.NEUTRAL;
  }

  private static List<KeyFigure> keyFigures(Fit best, Display display) {
    return List.of(
        new KeyFigure(
            "mean",
            display.quantity(best.distribution().mean()),
            "sd " + display.quantity(best.distribution().sd())),
        keyFigure("5 % fractile", best.p05(), display),
        keyFigure("1e-4 fractile", best.p0001(), display));
  }

  private static KeyFigure keyFigure(String label, Fractile fractile, Display display) {
    if (Double.isNaN(fractile.interval().lower())) {
      return new KeyFigure(label, display.quantity(fractile.value()), "no interval");
    }
    Digits.Ranged shown = display.following(fractile.value(), fractile.interval());
    return new KeyFigure(label, display.withUnit(shown.value()), shown.range());
  }

  private static String caption(Fit fit, Specimens specimens) {
    return fit.family().id()
        + (fit.family() == FitFamily.GAMMA ? ", on normal paper" : ", on its own paper")
        + ". A good fit has its points along the line."
        + (fit.hasIntervals()
            ? " The band is the 95 % interval of each fractile, not of single values."
            : "")
        + (specimens.sample().ranges() > 0
            ? " A range is drawn at its upper end, with the share of specimens that had failed by then."
            : "")
        + (specimens.sample().isTruncated()
            ? " The specimens that were not seen are counted in as this fit has them, so only the bend of the points tests it."
            : "")
        + (specimens.sample().isCensored()
            ? " Survivors are not drawn, but move the failures' positions."
            : "")
        + (specimens.sample().isPooled()
            ? " Larger specimens stand at the value that is as likely in the smallest."
            : "");
  }
}
