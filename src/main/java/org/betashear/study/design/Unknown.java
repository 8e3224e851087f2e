package org.betashear.study.design;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.betashear.formula.Formula;
import org.betashear.input.NoAnswerException;
import org.betashear.input.Warning;
import org.betashear.model.Model;
import org.betashear.search.RootSearch.Root;
import org.betashear.study.binding.Binding;
import org.betashear.study.binding.Dependencies;
import org.betashear.study.binding.Situation;
import org.betashear.study.binding.ValueLevel;
import org.betashear.study.definition.DesignRules;
import org.betashear.study.definition.StudyDefinition;
import org.betashear.units.Dimension;
import org.betashear.units.Quantity;
import org.jspecify.annotations.Nullable;

/** The constant that a design solves for, in one situation. */
public final class Unknown {
  private final Situation situation;
  private final DesignRules.DesignRequest rule;
  private final Quantity start;
  private final Map<Double, Situation> tried = new HashMap<>();

  /** The design resistance, once a trial has shown that it does not rest on this constant. */
  private @Nullable Quantity resistance;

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

  /** A design equation at a trial value. Most solve for a load, and need the model only once. */
  double valueOf(Formula equation, double x) {
    if (resistance != null && !tried.containsKey(x)) {
      return situation
          .with(name(), quantity(x), rule.place())
          .with(Model.RESISTANCE, resistance, rule.place())
          .bind(equation, ValueLevel.DESIGN)
          .expr()
          .value();
    }
    Binding whole = at(x).bind(equation, ValueLevel.DESIGN);
    if (tried.size() == 1 && takesOnlyDesignResistance(whole.dependencies())) {
      Binding ofModel = at(x).value(Model.RESISTANCE, ValueLevel.DESIGN, rule.place());
      resistance = ofModel.dependencies().names().contains(name()) ? null : ofModel.quantity();
    }
    return whole.expr().value();
  }

  /** A fixed V would stand for mean(V) and nominal(V) too, and for that of every section. */
  private boolean takesOnlyDesignResistance(Dependencies equation) {
    return !situation.member().hasSections()
        && !situation.defines(Model.RESISTANCE)
        && equation.levelsOf(Model.RESISTANCE).equals(Set.of(ValueLevel.DESIGN));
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
