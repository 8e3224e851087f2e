package org.betashear.report.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.betashear.reliability.Summary;
import org.betashear.reliability.life.Life;
import org.betashear.report.Digits;
import org.betashear.statistics.Interval;
import org.betashear.study.result.Assessment;
import org.betashear.units.Dimension;
import org.jspecify.annotations.Nullable;

/** Ratings, years and measurements in words, for the terminal and the report. */
record AssessmentWording(Wording words) {
  /** One below 1 is never shown as 1.00. */
  static String factor(double value) {
    return Digits.fixed(value < 1 && value > 0.99 ? 0.99 : value, 2);
  }

  /** "code 0.83" where the basis names no ratings of its own, else each of those. */
  static Map<String, Double> named(Assessment.LoadRating rating) {
    Map<String, Double> named = new LinkedHashMap<>(rating.code());
    if (named.size() > 1
        && named.entrySet().stream()
            .skip(1)
            .anyMatch(one -> one.getValue().equals(named.get("code")))) {
      named.remove("code");
    }
    return named;
  }

  static String toTarget(Assessment.LoadRating rating) {
    Interval interval = rating.targetInterval();
    return interval == null
        ? factor(rating.target())
        : Digits.following(rating.target(), interval.lower(), interval.upper()).toString();
  }

  String rating(Assessment.LoadRating rating) {
    String codes =
        named(rating).entrySet().stream()
            .map(one -> one.getKey() + " " + factor(one.getValue()))
            .collect(Collectors.joining(", "));
    return "of %s: %s%s; %s for β = %s"
        .formatted(
            rating.load(),
            codes,
            rating.governs().isEmpty() ? "" : " (" + rating.governs() + ")",
            toTarget(rating),
            words.target());
  }

  /** "25", or "over 50". */
  String years(@Nullable Integer years) {
    return years == null
        ? "over "
            + Digits.brief(Objects.requireNonNullElse(words.header().referencePeriod(), Double.NaN))
        : years.toString();
  }

  String lifeRange(Assessment.RemainingLife life) {
    return Objects.equals(life.least(), life.most())
        ? ""
        : years(life.least()) + " to " + years(life.most());
  }

  String life(Assessment.RemainingLife life) {
    return years(life.years())
        + (Objects.equals(life.years(), 1) ? " year" : " years")
        + (lifeRange(life).isEmpty() ? "" : "  (" + lifeRange(life) + ")")
        + ", "
        + until(life);
  }

  static String until(Assessment.RemainingLife life) {
    return "until "
        + (life.annual() ? "the annual β" : "β from now")
        + " falls below "
        + Digits.brief(life.target());
  }

  static String annual(List<Life.Year> years) {
    return "β "
        + Stream.of(years.get(0), years.get(years.size() - 1))
            .distinct()
            .map(
                year ->
                    "%s  (%s) at the age of %s"
                        .formatted(
                            Digits.fixed(year.annual(), 2),
                            range(year.annual(), year.annualInterval()),
                            Digits.brief(year.age())))
            .collect(Collectors.joining(", "));
  }

  static String range(double beta, Interval interval) {
    return Double.isNaN(beta)
        ? "not known"
        : Digits.fixed(interval.lower(), 2) + " to " + Digits.fixed(interval.upper(), 2);
  }

  /** Of a life by an annual target. */
  static String verdict(Assessment.RemainingLife life) {
    String target = "its target of " + Digits.brief(life.target());
    if (life.most() == null) {
      return life.least() == null
          ? "The annual β meets " + target + " in every year."
          : "The samples cannot tell whether the annual β meets " + target + ".";
    }
    int years = Objects.requireNonNull(life.years());
    return "The annual β "
        + (years == 0
            ? "is below " + target + " already."
            : "falls below " + target + " after " + Digits.count(years, "year") + ".");
  }

  String measured(Assessment.Measured one) {
    return "%s: %s before, %s after"
        .formatted(
            one.of(), spread(one.before(), one.dimension()), spread(one.after(), one.dimension()));
  }

  String spread(Summary summary, Dimension dimension) {
    return Digits.significant(words.unit(dimension).fromInternal(summary.mean()), 3)
        + " ± "
        + words.computed(summary.sd(), dimension, 2);
  }
}
