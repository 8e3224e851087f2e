package org.betashear.study.analysis;

import java.util.ArrayList;
import java.util.List;
import org.betashear.input.Warning;
import org.betashear.reliability.life.LifeProblem;
import org.betashear.study.binding.Situation;
import org.betashear.study.binding.ValueLevel;
import org.betashear.study.definition.DesignRules;
import org.betashear.units.Numbers;

/** Where `survived` proves less, or other things, than its author may think. */
final class PastSlips {
  private PastSlips() {}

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
}
