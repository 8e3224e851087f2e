package org.betashear.study.binding;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.betashear.formula.Formula;
import org.betashear.formula.Operators;
import org.betashear.formula.Term;
import org.betashear.input.Faults;
import org.betashear.kernel.Expr;
import org.betashear.reliability.Execution;
import org.betashear.reliability.Problem;
import org.betashear.reliability.Summary;
import org.betashear.reliability.sampling.Summaries;
import org.betashear.study.binding.DependencyTrace.Traced;
import org.betashear.study.definition.LimitState;
import org.jspecify.annotations.Nullable;

/**
 * A situation's limit state as graphs.
 *
 * @param components the margins of a system, by name; else empty
 * @param given 1 where the study's condition holds
 * @param series whether any component's failure is that of the system
 */
public record Margins(
    int dimension,
    Expr margin,
    Map<String, Expr> components,
    boolean series,
    @Nullable Expr given,
    Dependencies dependencies) {

  private static final int SAMPLES_FOR_A_SCALE = 1 << 18;
  private static final double FAR = 1e9;

  /** For a study that has a limit state. */
  public static Margins of(Situation situation) {
    LimitState limitState = Objects.requireNonNull(situation.study().limitState());
    Faults faults = new Faults();
    Map<String, Term> terms = new LinkedHashMap<>();
    Traced<Optional<Expr>> bound =
        situation
            .trace()
            .gather(
                () -> {
                  faults.each(
                      limitState.formulas(),
                      (name, formula) -> terms.put(name, defined(situation, formula)));
                  return faults.attempt(() -> given(situation)).flatMap(found -> found);
                });
    faults.throwIfAny();
    Expr given = bound.value().orElse(null);

    List<Term> parts = List.copyOf(terms.values());
    int dimension = situation.dimension();
    if (limitState instanceof LimitState.Components system) {
      Map<String, Expr> components = new LinkedHashMap<>();
      terms.forEach((name, term) -> components.put(name, term.expr()));
      return new Margins(
          dimension,
          joined(List.copyOf(components.values()), system.series()),
          Collections.unmodifiableMap(components),
          system.series(),
          given,
          bound.dependencies());
    }
    Expr margin = parts.get(0).expr();
    if (limitState instanceof LimitState.Balance balance) {
      margin =
          Operators.alike(
                  margin.minus(parts.get(1).expr()),
                  parts.get(0),
                  parts.get(1),
                  "compare, as resistance and load,",
                  balance.load().place())
              .expr();
    }
    return new Margins(dimension, margin, Map.of(), true, given, bound.dependencies());
  }

  /** 1 where the study's condition holds, if it has one. */
  public static Optional<Expr> given(Situation situation) {
    return Optional.ofNullable(situation.study().given())
        .map(condition -> condition.holds(situation.scope(ValueLevel.SAMPLED)));
  }

  /** The margin, with each component of a system in units of its own sd. */
  public Expr scaled(long seed, Execution execution) {
    if (components.size() < 2) {
      return margin;
    }
    List<Expr> parts = List.copyOf(components.values());
    List<Summary> summaries =
        Summaries.sample(parts, dimension, seed, SAMPLES_FOR_A_SCALE, execution);
    List<Expr> scaled = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      // A component with no scatter is infinitely far from its limit.
      double sd = summaries.get(i).sd();
      scaled.add(
          sd > 0 ? parts.get(i).over(sd) : Expr.of(summaries.get(i).mean() > 0 ? FAR : -FAR));
    }
    return joined(scaled, series);
  }

  private static Expr joined(List<Expr> components, boolean series) {
    return components.stream().reduce(series ? Expr::min : Expr::max).orElseThrow();
  }

  public Problem problem() {
    return problem(List.of());
  }

  public Problem problem(List<Expr> traits) {
    return new Problem(dimension, margin, traits, given);
  }

  private static Term defined(Situation situation, Formula formula) {
    Term term = situation.bind(formula, ValueLevel.SAMPLED).term();
    if (term.expr().isConstant() && Double.isNaN(term.expr().value())) {
      throw formula.badValue(
          "this is undefined whatever the samples. Look for a root or a logarithm of a negative number, or for 0/0.");
    }
    return term;
  }
}
