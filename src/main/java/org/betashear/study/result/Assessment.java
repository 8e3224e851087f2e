package org.betashear.study.result;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.betashear.reliability.Estimate;
import org.betashear.reliability.Summary;
import org.betashear.reliability.life.Life;
import org.betashear.statistics.Interval;
import org.betashear.units.Dimension;
import org.jspecify.annotations.Nullable;

/**
 * What is found of a standing structure, beside its β.
 *
 * @param years empty in a study with no age
 * @param life null with no age, and with no target
 * @param rating null unless a load is rated
 * @param unmeasured the estimate without the measurements; null if there are none
 */
public record Assessment(
    List<Life.Year> years,
    @Nullable RemainingLife life,
    @Nullable LoadRating rating,
    List<Measured> measured,
    @Nullable Estimate unmeasured) {
  /**
   * The whole years before β first misses its target. Each is null where that outlasts the period.
   *
   * @param least by the lower ends of the years' intervals, as {@code most} is by the upper ones
   * @param annual whether the target is that for one year
   */
  public record RemainingLife(
      @Nullable Integer years,
      @Nullable Integer least,
      @Nullable Integer most,
      double target,
      boolean annual) {
    /** {@code bound} is the least that β over all the years may be. */
    public static RemainingLife of(
        List<Life.Year> years, double target, boolean annual, double bound) {
      Function<Life.Year, Interval> interval =
          year -> annual ? year.annualInterval() : year.betaInterval();
      // Samples are led to the failures, so a year that has none misses nothing, while others have.

      List<Life.Year> seen =
          years.stream()
              .filter(year -> !Double.isNaN(annual ? year.annual() : year.beta()))
              .toList();
      if (seen.isEmpty() && bound < target) {
        return new RemainingLife(null, 0, null, target, annual);
      }
      Function<ToDoubleFunction<Life.Year>, Optional<Integer>> first =
          beta ->
              seen.stream()
                  .filter(year -> beta.applyAsDouble(year) < target)
                  .findFirst()
                  .map(years::indexOf);
      return new RemainingLife(
          first.apply(year -> annual ? year.annual() : year.beta()).orElse(null),
          first.apply(year -> interval.apply(year).lower()).orElse(null),
          first.apply(year -> interval.apply(year).upper()).orElse(null),
          target,
          annual);
    }

    public Verdict verdict() {
      return most != null ? Verdict.BELOW : least != null ? Verdict.TOO_CLOSE : Verdict.MEETS;
    }
  }

  /**
   * Factors on one load. Each is NaN where there is none, and 0 if the beam fails without the load.
   *
   * @param code at which the code check is just met: {@code code}, and then the basis's own by name
   * @param governs the mode that limits the first of those; empty with none
   * @param target at which β equals its target
   */
  public record LoadRating(
      String load,
      Map<String, Double> code,
      String governs,
      double target,
      @Nullable Interval targetInterval) {
    public double byCode() {
      return code.getOrDefault("code", Double.NaN);
    }
  }

  /**
   * One measurement, with its quantity before and after all of them. Its age is NaN without time.
   */
  public record Measured(
      String of,
      Dimension dimension,
      double value,
      double sd,
      double age,
      Summary before,
      Summary after) {}

  /**
   * A verdict on the whole period, with that on its single years. The first is null with no target.
   */
  public @Nullable Verdict judged(@Nullable Verdict ofPeriod) {
    if (life == null || !life.annual) {
      return ofPeriod;
    }
    return ofPeriod == null || life.verdict().compareTo(ofPeriod) < 0 ? life.verdict() : ofPeriod;
  }
}
