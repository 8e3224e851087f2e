package org.betashear.report.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.betashear.fitting.Specimens;
import org.betashear.probability.Distribution;
import org.betashear.statistics.fit.Fit;
import org.betashear.statistics.fit.FitFamily;
import org.betashear.units.Numbers;
import org.betashear.units.UnitSystem;

/** A fit as an entry under a study's {@code variables}. */
final class StudyLine {
  private static final Pattern NAME =
      Pattern.compile("(?!(?:and|or|not|pi|if|V)$)[A-Za-z][A-Za-z0-9_]*");

  private StudyLine() {}

  static String of(Specimens specimens, Fit fit, UnitSystem units) {
    Display display = Display.of(specimens, units);
    Distribution fitted = fit.distribution();
    // Rounding must be small beside the spread, however narrow that is.
    double spreads =
        Math.abs(fitted.median() - fit.shift()) / (fitted.median() - fit.p05().value());
    int digits = 4 + (int) Math.max(0, Math.min(11, Math.log10(10 * spreads)));
    List<String> keys = new ArrayList<>();
    keys.add(
        "distribution: "
            + (fit.family() == FitFamily.WEIBULL_3 ? FitFamily.WEIBULL : fit.family()).id());
    if (fit.family() == FitFamily.LOGNORMAL && !display.unit().symbol().isEmpty()) {
      keys.add("mean: " + written(display, fitted.mean(), digits));
      keys.add("sd: " + written(display, fitted.sd(), digits));
    } else {
      for (Fit.Parameter p : fit.parameters()) {
        keys.add(
            p.name() + ": " + written(p.hasUnit() ? display : Display.PLAIN, p.value(), digits));
      }
    }
    specimens
        .smallestVolume()
        .filter(smallest -> !fit.poolsWrongly())
        .ifPresent(
            smallest -> {
              String volume = units.unitOf(smallest.dimension()).format(smallest.value(), 6);
              keys.add("reference_volume: " + volume + ", volume: " + volume);
            });
    String name = NAME.matcher(specimens.name()).matches() ? specimens.name() : "x";
    return name
        + ": {"
        + String.join(", ", keys)
        + "}"
        + (fit.poolsWrongly()
            ? "  # do not use: it pools sizes that reject the weakest link"
            : specimens.smallestVolume().isPresent() ? "  # set volume to the member's" : "");
  }

  private static String written(Display display, double value, int digits) {
    return display.withUnit(Numbers.format(value * display.factor(), digits));
  }
}
