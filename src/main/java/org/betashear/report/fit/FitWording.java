package org.betashear.report.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.betashear.fitting.FitResult;
import org.betashear.fitting.Specimens;
import org.betashear.report.Digits;
import org.betashear.statistics.fit.Fit;
import org.betashear.statistics.fit.GroupScatter;
import org.betashear.statistics.fit.Observations;
import org.betashear.statistics.fit.WeibullLine;
import org.betashear.units.UnitSystem;

/** The sentences that the terminal, the page and the JSON share. */
final class FitWording {
  private final FitResult result;
  private final Specimens specimens;
  private final UnitSystem units;
  private final Display display;

  FitWording(FitResult result, UnitSystem units) {
    this.result = result;
    this.specimens = result.specimens();
    this.units = units;
    this.display = Display.of(specimens, units);
  }

  String subject() {
    Observations sample = specimens.sample();
    return specimens.table()
        + " · "
        + Digits.count(sample.size(), "value")
        + (sample.isCensored()
            ? ", " + Digits.count(sample.size() - sample.failures(), "survivor") + " among them"
            : "")
        + (sample.ranges() > 0
            ? ", " + Digits.count(sample.ranges()) + " known only as a range"
            : "")
        + (sample.isTruncated()
            ? " · seen only above "
                + display.quantity(sample.threshold())
                + "; fits are for all specimens"
            : "")
        + specimens
            .smallestVolume()
            .map(volume -> " · fits are for the smallest size, " + volume.format(units))
            .orElse("");
  }

  String verdict() {
    return (ranking() + " " + tails()).strip();
  }

  String ranking() {
    String best = result.best().family().id();
    if (result.best().poolsWrongly()) {
      return "These sizes do not follow the weakest-link law, so their pooled fits favour no family. Fit each size by itself.";
    }
    if (result.fits().size() == 1) {
      return "Only " + best + " was fitted, so nothing is ranked.";
    }
    List<String> others =
        result.plausible().stream().skip(1).map(fit -> fit.family().id()).toList();
    if (others.isEmpty()) {
      Fit next = result.fits().get(1);
      return "The data favour %s: the next, %s, has an AIC higher by %s."
          .formatted(best, next.family().id(), Digits.fixed(result.deltaAic(next), 1));
    }
    return "The lowest AIC is that of %s, but the data cannot tell it apart from %s."
        .formatted(best, listed(others));
  }

  /** How far the plausible fits differ where it matters; empty if there is only one. */
  String tails() {
    List<Fit> rising =
        result.plausible().stream()
            .sorted(Comparator.comparingDouble(fit -> fit.p0001().value()))
            .toList();
    if (rising.size() < 2 || result.best().poolsWrongly()) {
      return "";
    }
    Fit low = rising.get(0);
    Fit high = rising.get(rising.size() - 1);
    double ratio = high.p0001().value() / low.p0001().value();
    return "Their 1e-4 fractiles run from %s to %s%s. Try both ends in a study."
        .formatted(
            tail(low),
            tail(high),
            low.p0001().value() > 0 ? ", a factor of " + Digits.significant(ratio, 3) : "");
  }

  List<String> plotLines() {
    List<String> lines = new ArrayList<>();
    result.line().ifPresent(line -> lines.add("Weibull by its plot line: " + describe(line)));
    result
        .thresholdLine()
        .ifPresent(
            line ->
                lines.add(
                    "The straightest line, with a threshold of %s: %s"
                        .formatted(display.quantity(line.shift()), describe(line))));
    return lines;
  }

  String scatter(GroupScatter scatter) {
    return "The %s groups %s (p %s), and their means have a CoV of %s.%s"
        .formatted(
            scatter.groups(),
            scatter.p() < 0.05 ? "differ" : "are not shown to differ",
            pValue(scatter.p()),
            Digits.percent(scatter.cov(scatter.sdOfMeans())),
            Double.isNaN(scatter.weibullModulus())
                ? ""
                : " The scatter within a group is that of a Weibull modulus of "
                    + Display.PLAIN.ranged(
                        scatter.weibullModulus(), scatter.weibullModulusInterval())
                    + ".");
  }

  String pasteAdvice() {
    return "A pasted line takes the parameters as known."
        + (specimens.sample().isPlain()
            ? " A normal or lognormal entry with data: {file, column} allows for their uncertainty."
            : "");
  }

  static String pValue(double p) {
    return p < 0.001 ? "< 0.001" : Digits.fixed(p, p < 0.1 ? 3 : 2);
  }

  private String tail(Fit fit) {
    return display.quantity(fit.p0001().value()) + " (" + fit.family().id() + ")";
  }

  private String describe(WeibullLine line) {
    return "shape %s, scale %s, R² %s."
        .formatted(
            Display.PLAIN.number(line.shape()),
            display.quantity(line.scale()),
            Digits.fixed(line.rSquared(), 3));
  }

  private static String listed(List<String> names) {
    int last = names.size() - 1;
    return (last == 0 ? "" : String.join(", ", names.subList(0, last)) + " or ") + names.get(last);
  }
}
