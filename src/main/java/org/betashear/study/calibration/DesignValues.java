package org.betashear.study.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.betashear.formula.Formula;
import org.betashear.input.BadInputException;
import org.betashear.input.NoAnswerException;
import org.betashear.input.Place;
import org.betashear.kernel.Expr;
import org.betashear.kernel.Graphs;
import org.betashear.reliability.Estimate;
import org.betashear.reliability.Execution;
import org.betashear.reliability.method.Methods;
import org.betashear.study.binding.Margins;
import org.betashear.study.binding.ModelFactors;
import org.betashear.study.binding.Situation;
import org.betashear.study.binding.Situations;
import org.betashear.study.binding.ValueLevel;
import org.betashear.study.definition.LimitState;
import org.betashear.study.definition.StudyDefinition;
import org.betashear.study.design.SolvedDesign;
import org.betashear.study.result.CalibrationResult.DesignValue;
import org.betashear.study.variable.RandomVariable;

/** The factors of EN 1990's design-value method (C.7): each value at its fractile Φ(−α β). */
final class DesignValues {
  private static final double ALPHA_R = 0.8;
  private static final double ALPHA_E = -0.7;

  /** The share of those that a variable takes if another leads on its side. */
  private static final double ACCOMPANYING = 0.4;

  /** FORM's α is good to about this. */
  private static final double ALPHA_ERROR = 1e-4;

  private static final double STEP = 1e-5;
  private static final int MOST_SITUATIONS = 300;

  /** One name in one situation. A ratio is its design value over its nominal one. */
  private record Contribution(
      String name,
      boolean isLoad,
      double weight,
      double alpha,
      double ratio,
      double fixedAlpha,
      double fixedRatio) {}

  private final Situation situation;
  private final Situation code;
  private final double target;

  private DesignValues(Situation situation) {
    this.situation = situation;
    code = ModelFactors.atOne(situation);
    target = Objects.requireNonNull(situation.study().settings().targetBeta());
  }

  /** Means over the situations that count, or over a fixed random choice of them. */
  static List<DesignValue> of(
      Situations situations,
      Execution execution,
      int first,
      Map<String, Double> factors,
      double[] counted) {
    List<Integer> cases =
        new ArrayList<>(
            IntStream.range(0, counted.length).filter(i -> counted[i] > 0).boxed().toList());
    Collections.shuffle(cases, new Random(0));
    Map<String, List<Contribution>> byName = new LinkedHashMap<>();
    List<Integer> chosen = cases.subList(0, Math.min(MOST_SITUATIONS, cases.size()));
    for (List<Contribution> rows :
        execution.map(
            chosen, i -> rows(situations.get(first + i).withFactors(factors), execution))) {
      rows.forEach(row -> byName.computeIfAbsent(row.name, name -> new ArrayList<>()).add(row));
    }
    return byName.values().stream().map(DesignValues::mean).toList();
  }

  private static DesignValue mean(List<Contribution> rows) {
    double total = rows.stream().mapToDouble(Contribution::weight).sum();
    double[] means = new double[4];
    for (Contribution row : rows) {
      double[] values = {row.alpha, row.ratio, row.fixedAlpha, row.fixedRatio};
      Arrays.setAll(means, k -> means[k] + row.weight / total * values[k]);
    }
    boolean resists = means[0] > 0 && !rows.get(0).isLoad;
    return new DesignValue(
        rows.get(0).name,
        means[0],
        resists ? 1 / means[1] : means[1],
        means[2],
        resists ? 1 / means[3] : means[3]);
  }

  /** At the nearest design point, which in a system is that of the governing component. */
  private static List<Contribution> rows(Situation situation, Execution execution) {
    try {
      Situation designed = SolvedDesign.of(situation, execution).situation();
      Map<Estimate, Situation> cases = new LinkedHashMap<>();
      for (Situation one : designed.loadCases()) {
        cases.put(
            Methods.FORM.estimate(
                Margins.of(one).problem(), situation.study().settings().options(), execution),
            one);
      }
      Estimate lowest = Collections.min(cases.keySet(), Estimate.LOWEST_FIRST);
      return lowest.designPoints().stream()
          .findFirst()
          .map(new DesignValues(Objects.requireNonNull(cases.get(lowest)))::rows)
          .orElse(List.of());
    } catch (BadInputException | NoAnswerException e) {
      return List.of();
    }
  }

  private List<Contribution> rows(Estimate.DesignPoint point) {
    StudyDefinition study = situation.study();
    Map<String, Contribution> rows = new LinkedHashMap<>();
    Set<String> loads = new HashSet<>();
    if (study.limitState() instanceof LimitState.Balance balance
        && situation.member().hasSections()) {
      loads.addAll(study.reach(situation.entry(), balance.load().names()));
    } else if (study.limitState() instanceof LimitState.Balance balance) {
      double[] u = point.uArray();
      Side resistance = side(balance.resistance(), u);
      Side load = side(balance.load(), u);
      double both = Math.hypot(resistance.slope(), load.slope());
      rows.put("resistance", row("resistance", resistance, resistance.slope() / both, ALPHA_R));
      rows.put("load", row("load", load, -load.slope() / both, ALPHA_E));
      loads.addAll(study.reach(situation.entry(), balance.load().names()));
      loads.removeAll(
          situation
              .bind(balance.resistance(), ValueLevel.SAMPLED)
              .dependencies()
              .values(ValueLevel.SAMPLED)
              .keySet());
    }
    double[] importance = situation.importance(point.alphaArray());
    double greatest = Arrays.stream(importance).max().orElse(0);
    double least = Arrays.stream(importance).min().orElse(0);
    for (String name : study.inputs().keySet()) {
      double own = importance[study.inputs().getOrDefault(name, 0)];
      Optional<RandomVariable> variable = situation.member().focus().distribution(name);
      if (Math.abs(own) > ALPHA_ERROR && variable.isPresent()) {
        boolean leads = own > 0 ? own > greatest - ALPHA_ERROR : own < least + ALPHA_ERROR;
        double fixed = (own > 0 ? ALPHA_R : ALPHA_E) * (leads ? 1 : ACCOMPANYING);
        rows.putIfAbsent(
            name,
            new Contribution(
                name,
                loads.contains(name),
                situation.weight(),
                own,
                ratio(name, variable.get(), own),
                fixed,
                ratio(name, variable.get(), fixed)));
      }
    }
    return rows.values().stream()
        .filter(row -> Double.isFinite(row.ratio + row.fixedRatio))
        .toList();
  }

  private double ratio(String name, RandomVariable variable, double alpha) {
    return variable.distribution().fromStandardNormal(-alpha * target)
        / code.value(name, ValueLevel.NOMINAL, Place.NOWHERE).expr().value();
  }

  /** The resistance or the load as a whole, with its gradient at the design point. */
  private record Side(Expr graph, double[] gradient, double nominal) {
    double slope() {
      return Math.sqrt(Arrays.stream(gradient).map(g -> g * g).sum());
    }

    /** At so many standard deviations of its own, whatever the other side does. */
    double ratioAt(double score) {
      double slope = slope();
      double[] u = Arrays.stream(gradient).map(g -> score * g / slope).toArray();
      return Graphs.evaluate(List.of(graph), u)[0] / nominal;
    }
  }

  private Side side(Formula formula, double[] u) {
    List<Expr> graph = List.of(situation.bind(formula, ValueLevel.SAMPLED).expr());
    double value = Graphs.evaluate(graph, u)[0];
    double[] gradient = new double[u.length];
    for (int input : Graphs.inputs(graph).stream().toArray()) {
      double[] beside = u.clone();
      beside[input] += STEP;
      gradient[input] = (Graphs.evaluate(graph, beside)[0] - value) / STEP;
    }
    return new Side(graph.get(0), gradient, code.bind(formula, ValueLevel.NOMINAL).expr().value());
  }

  private Contribution row(String name, Side side, double alpha, double fixed) {
    double ratio = side.slope() > 0 ? side.ratioAt(-alpha * target) : Double.NaN;
    return new Contribution(
        name, fixed < 0, situation.weight(), alpha, ratio, fixed, side.ratioAt(-fixed * target));
  }
}
