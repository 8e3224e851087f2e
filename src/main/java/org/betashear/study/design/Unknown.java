package org.betashear.study.design;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.betashear.input.NoAnswerException;
import org.betashear.input.Warning;
import org.betashear.search.RootSearch.Root;
import org.betashear.study.binding.Situation;
import org.betashear.study.binding.ValueLevel;
import org.betashear.study.definition.DesignRules;
import org.betashear.study.definition.StudyDefinition;
import org.betashear.units.Dimension;
import org.betashear.units.Quantity;

/** The constant that a design solves for, in one situation. */
public final class Unknown {
  private final Situation situation;
  private final DesignRules.DesignRequest rule;
  private final Quantity start;
  private final Map<Double, Situation> tried = new HashMap<>();

  public Unknown(Situation situation, DesignRules.DesignRequest rule) {
    this.situation = situation;
    this.rule = rule;
    start = situation.value(rule.solve(), ValueLevel.CONSTANT, rule.place()).quantity();
  }

  StudyDefinition study() {
    return situation.study();
  }

  String name() {
    return rule.solve();
  }

  double start() {
    return start.value();
  }

  boolean mayChangeSign() {
    return start.dimension().isPlain() || start.dimension().equals(Dimension.STRESS);
  }

  Quantity quantity(double x) {
    return new Quantity(x, start.dimension());
  }

  /** The same object for the same value, so that what a trial has worked out is kept. */
  public Situation at(double x) {
    return tried.computeIfAbsent(x, key -> situation.with(name(), quantity(x), rule.place()));
  }

  NoAnswerException noRoot(String aim, String cure) {
    return new NoAnswerException(
        "design found no %svalue of %s that %s, searching far to both sides of its start, %s. %s"
            .formatted(
                start() > 0 ? "positive " : start() < 0 ? "negative " : "",
                name(),
                aim,
                show(start()),
                cure));
  }

  /** {@code subject} is what was brought to {@code level}. */
  List<Warning> doubts(Root root, Optional<Root> other, String subject, String level) {
    List<Warning> doubts = new ArrayList<>();
    String here = name() + " = " + show(root.x());
    if (root.atJump()) {
      doubts.add(
          Warning.Key.ROOT_IN_DOUBT.of(
              "%s jumps over %s at %s, so no value meets it exactly. The side above %s is taken.",
              subject, level, here, level));
    }
    other.ifPresent(
        second ->
            doubts.add(
                Warning.Key.ROOT_IN_DOUBT.of(
                    "%s reaches %s at %s, which is taken, and also at %s. Start %s near the value that you mean.",
                    subject, level, here, show(second.x()), name())));
    if (root.x() * start() < 0) {
      doubts.add(
          Warning.Key.ROOT_IN_DOUBT.of(
              "Design gives " + here + ", which has the other sign than its start."));
    }
    return doubts;
  }

  private String show(double x) {
    return quantity(x).format(study().settings().units());
  }
}
