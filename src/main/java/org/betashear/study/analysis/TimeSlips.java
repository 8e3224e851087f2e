package org.betashear.study.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.betashear.beam.drawing.Corrosion;
import org.betashear.formula.Formula;
import org.betashear.input.Place;
import org.betashear.input.Spelling;
import org.betashear.input.Warning;
import org.betashear.reliability.life.LifeProblem;
import org.betashear.study.binding.Situation;
import org.betashear.study.binding.Timeline;
import org.betashear.study.binding.ValueLevel;
import org.betashear.study.definition.BeamStudy;
import org.betashear.study.definition.DesignRules;
import org.betashear.study.definition.Variable;
import org.betashear.units.Numbers;

/** Where the years, and above all the past ones, prove other things than their author may think. */
final class TimeSlips {
  private static final double HEAVY_LOSS = 0.5;
  private static final int LONG_RENEWAL = 10;

  private TimeSlips() {}

  /** {@code stated} is the situation before any design. */
  static List<Warning> of(Situation stated, LifeProblem problem) {
    List<Warning> warnings = new ArrayList<>();
    if (problem.past() != null && problem.pastYears() < problem.age() / 2) {
      warnings.add(
          Warning.Key.PAST_IN_DOUBT.of(
              "Only whole renewals of the past count, and the longest is %s, so %s of its %s prove anything. Give the loads the statistics of a shorter time.",
              Numbers.count(problem.window(), "year"),
              problem.pastYears(),
              Numbers.count((long) problem.age(), "year")));
    }
    if (problem.window() > LONG_RENEWAL) {
      warnings.add(
          Warning.Key.DEFAULT_IN_DOUBT.of(
              "Each annual β is a mean over the longest renewal, %s, which may reach beyond the period and hide a bad year. Give that load the statistics of a shorter time.",
              Numbers.count(problem.window(), "year")));
    }
    warnings.addAll(ofLoads(stated, problem));
    BeamStudy beam = stated.study().beam();

    double loss =
        beam == null || beam.corrosion() == null
            ? 0
            : Timeline.mean(
                stated,
                Formula.parse(Corrosion.LOSS, Place.NOWHERE),
                problem.age() + problem.years());
    if (loss > HEAVY_LOSS) {
      warnings.add(
          Warning.Key.OUTSIDE_RANGE.of(
              "The mean loss reaches %s, but the model uncertainty and the rules of detailing stay those of the beam as it was built. Where links are lost, try `links: none` too.",
              Numbers.percent(loss)));
    }

    DesignRules.DesignRequest design = stated.study().rules().design();
    if (problem.past() != null && design != null) {
      warnings.add(
          Warning.Key.PAST_IN_DOUBT.of(
              "Design changes only the future. The past was survived at %s = %s, so that must be the true value, and no mere start.",
              design.solve(),
              stated
                  .value(design.solve(), ValueLevel.CONSTANT, design.place())
                  .quantity()
                  .format(stated.study().settings().units())));
    }
    return warnings;
  }

  private static List<Warning> ofLoads(Situation stated, LifeProblem problem) {
    List<Warning> warnings = new ArrayList<>();
    BeamStudy beam = stated.study().beam();
    Optional<String> lasting =
        beam == null
            ? Optional.of("Each load")
                .filter(
                    all ->
                        problem.renewals().isEmpty()
                            && (problem.past() != null
                                || stated.study().history().annualTarget() != null))
            : beam.actions().stream()
                .filter(action -> !action.isPermanent() && !action.statistics().has("period"))
                .map(action -> Spelling.excerpt(action.loads().get(0)))
                .findFirst();
    lasting.ifPresent(
        load ->
            warnings.add(
                Warning.Key.PAST_IN_DOUBT.of(
                    "%s has no period, so it keeps one value for life: each year proves the next, and the later years' β are too high. Give a variable load the statistics of one year, with `period: 1`.",
                    load)));
    stated
        .entry()
        .variables()
        .forEach(
            (name, variable) -> {
              if (variable instanceof Variable.Random random
                  && random.entry().has("data")
                  && random.entry().has("period")) {
                warnings.add(
                    Warning.Key.FEW_RESULTS.of(
                        "%s takes an independent value at each renewal, and with it the doubt that its data leave. That is on the safe side: without an age, all the years share that doubt.",
                        name));
              }
            });
    return warnings;
  }
}
