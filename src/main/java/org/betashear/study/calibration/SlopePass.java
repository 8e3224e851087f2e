package org.betashear.study.calibration;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.betashear.formula.Formula;
import org.betashear.input.BadInputException;
import org.betashear.input.NoAnswerException;
import org.betashear.kernel.Expr;
import org.betashear.kernel.Graphs;
import org.betashear.reliability.Execution;
import org.betashear.reliability.Method;
import org.betashear.reliability.search.DesignPointSearch;
import org.betashear.search.Measurement;
import org.betashear.search.Response;
import org.betashear.search.RootSearch;
import org.betashear.search.RootSearch.Root;
import org.betashear.study.binding.Margins;
import org.betashear.study.binding.Risk;
import org.betashear.study.binding.Situation;
import org.betashear.study.binding.Situations;
import org.betashear.study.definition.DesignRules;
import org.betashear.study.definition.LimitState;
import org.betashear.study.definition.StudyDefinition;
import org.betashear.study.design.SolvedDesign;
import org.betashear.study.design.Unknown;
import org.betashear.study.execution.Pass;
import org.jspecify.annotations.Nullable;

/**
 * The fast pass of a calibration: each situation is designed, and FORM gives its β and slopes.
 *
 * @param factors in the order of the slopes
 * @param thorough the cases of the sweep in which the study's own method is to be used instead
 */
public record SlopePass(Map<String, Double> factors, BitSet thorough, boolean withSlopes)
    implements Pass<Response> {
  private static final double STEP = 1e-4;

  // Steps for differences of whole estimates, which must rise above their noise.
  private static final double APPROXIMATE_STEP = 2e-3;
  private static final double SAMPLED_STEP = 0.05;

  /**
   * For a factor that moves β by less than so many standard errors, the step is this much longer.
   */
  private static final double NOISY = 8;

  private static final double WEAK_STRETCH = 6;

  /** A situation with its design solved, and the root from which a like one may start. */
  private record Solved(Situation situation, @Nullable Root root) {
    static Solved of(Situation situation, @Nullable Root near) {
      DesignRules.DesignRequest rule = situation.study().rules().design();
      if (rule == null) {
        return new Solved(situation, null);
      }
      Formula equation = Objects.requireNonNull(rule.equation());
      Unknown unknown = new Unknown(situation, rule);
      RootSearch search = SolvedDesign.search(unknown, equation);
      Root root =
          (near == null ? SolvedDesign.root(unknown, search) : search.from(near.x(), near.slope()))
              .orElseThrow(() -> new NoAnswerException("no root"));
      return new Solved(unknown.at(root.x()), root);
    }

    Situation withFactor(String name, double value) {
      return of(situation.withFactors(Map.of(name, value)), root).situation;
    }
  }

  @Override
  public String key() {
    return "Probe[factors=%s, thorough=%s, withSlopes=%s]".formatted(factors, thorough, withSlopes);
  }

  @Override
  public Response run(Situations situations, int index, Execution execution) {
    StudyDefinition study = situations.study();
    // One design point cannot speak for a system, nor for a corner that a condition cuts out.
    boolean plain =
        !thorough.get(index % study.sweep().size())
            && study.isOneCheck()
            && !(study.limitState() instanceof LimitState.Components)
            && study.rules().inTurn().isEmpty()
            && !situations.get(index).member().hasSections();
    try {
      Solved solved = Solved.of(situations.get(index).withFactors(factors), null);
      return (plain ? byForm(solved) : Optional.<Response>empty())
          .orElseGet(() -> byMethod(solved, execution.aside()));
    } catch (BadInputException | NoAnswerException e) {
      return Response.NONE;
    }
  }

  /** A change of the margin at the design point, over its gradient there, is the change of β. */
  private Optional<Response> byForm(Solved solved) {
    Expr margin = Margins.of(solved.situation).problem().margin();
    DesignPointSearch search = DesignPointSearch.of(margin, solved.situation.dimension());
    Optional<DesignPointSearch.Solution> found =
        margin.isConstant() ? Optional.empty() : search.fromOrigin();
    if (found.isEmpty() || !found.get().isSmoothOn(margin)) {
      return Optional.empty();
    }
    DesignPointSearch.Solution point = found.get();
    List<Double> slopes = new ArrayList<>();
    if (withSlopes) {
      double[] inward = point.u().clone();
      for (int i = 0; i < inward.length; i++) {
        inward[i] += STEP * point.alpha()[i];
      }
      double level = valueAt(margin, point.u());
      double gradient = (valueAt(margin, inward) - level) / STEP;
      factors.forEach(
          (name, value) -> {
            double step = STEP * size(value);
            Expr changed = Margins.of(solved.withFactor(name, value + step)).problem().margin();
            slopes.add((valueAt(changed, point.u()) - level) / gradient / step);
          });
    }
    return slopes.stream().allMatch(Double::isFinite)
        ? Optional.of(new Response(point.beta(), List.copyOf(slopes), false))
        : Optional.empty();
  }

  /** Central differences, on common random numbers. */
  private Response byMethod(Solved solved, Execution execution) {
    boolean sampled = solved.situation.study().settings().method().nature().isSampled();
    Measurement here = measure(solved.situation, execution);
    if (!Double.isFinite(here.beta())) {
      return Response.NONE;
    }
    List<Double> slopes = new ArrayList<>();
    for (String name : withSlopes ? factors.keySet() : Set.<String>of()) {
      double step =
          (sampled ? SAMPLED_STEP : APPROXIMATE_STEP) * size(factors.getOrDefault(name, 0.0));
      double change = change(solved, name, step, here.beta(), execution);
      if (change != 0 && Math.abs(change) < NOISY * here.error()) {
        step *= WEAK_STRETCH;
        change = change(solved, name, step, here.beta(), execution);
      }
      slopes.add(change / step);
    }
    return new Response(here.beta(), List.copyOf(slopes), sampled);
  }

  /** Of β over one step of a factor; from one side alone where the other has no β. */
  private double change(Solved solved, String name, double step, double beta, Execution execution) {
    double value = factors.getOrDefault(name, 0.0);
    double up = measure(solved.withFactor(name, value + step), execution).beta() - beta;
    double down = beta - measure(solved.withFactor(name, value - step), execution).beta();
    return DoubleStream.of(up, down).filter(Double::isFinite).average().orElse(0);
  }

  private static Measurement measure(Situation situation, Execution execution) {
    Method method = situation.study().method();
    return Measurement.of(
        Risk.lowest(situation, method, situation.study().settings().options(), execution));
  }

  private static double size(double factor) {
    return Math.max(Math.abs(factor), 1e-3);
  }

  private static double valueAt(Expr margin, double[] u) {
    return Graphs.evaluate(List.of(margin), u)[0];
  }
}
