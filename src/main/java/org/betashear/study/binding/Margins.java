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

/**
 * A situation's limit state as graphs.
 *
 * @param components the margins of a system, by name; else empty
 * @param series whether any component's failure is that of the system
 */
public record Margins(
    int dimension,
    Expr margin,
    Map<String, Expr> components,
    boolean series,
    Knowledge knowledge,
    Dependencies dependencies) {

  private static final int SAMPLES_FOR_A_SCALE = 1 << 18;
  private static final double FAR = 1e9;

  /** For a study that has a limit state. */
  public static Margins of(Situation situation) {
    return situation.member().hasSections()
        ? ofSections(situation, !situation.study().isConditioned())
        : ofFormulas(situation, true);
  }

  /** The same with no search among its sections, for a caller that will not sample. */
  public static Margins unscreened(Situation situation) {
    return situation.member().hasSections()
        ? ofSections(situation, false)
        : ofFormulas(situation, true);
  }

  /** Of one section. */
  static Binding single(Situation section) {
    Margins margins = ofFormulas(section, false);
    return new Binding(Term.plain(margins.margin), margins.dependencies);
  }

  /** Each mode is a component. Only the first of each family speaks for what it depends on. */
  private static Margins ofSections(Situation situation, boolean screened) {
    Map<String, Expr> modes = new LinkedHashMap<>();
    List<Dependencies> speaking = new ArrayList<>();
    Traced<List<List<PlacedSection>>> families =
        situation.trace().gather(situation.member()::families);
    for (List<PlacedSection> family : families.value()) {
      speaking.add(family.get(0).margin().dependencies());
      for (PlacedSection section : screened ? SectionScreen.of(family) : family) {
        modes.merge(section.mode().id(), section.margin().expr(), Expr::min);
      }
    }
    Traced<Knowledge> given = situation.trace().gather(() -> Knowledge.of(situation));
    return new Margins(
        situation.dimension(),
        joined(List.copyOf(modes.values()), true),
        Collections.unmodifiableMap(modes),
        true,
        given.value(),
        families.dependencies().and(Dependencies.of(speaking)).and(given.dependencies()));
  }

  private static Margins ofFormulas(Situation situation, boolean withCondition) {
    LimitState limitState = Objects.requireNonNull(situation.study().limitState());
    Faults faults = new Faults();
    Map<String, Term> terms = new LinkedHashMap<>();
    Traced<Optional<Knowledge>> bound =
        situation
            .trace()
            .gather(
                () -> {
                  faults.each(
                      limitState.formulas(),
                      (name, formula) -> terms.put(name, defined(situation, formula)));
                  return withCondition
                      ? faults.attempt(() -> Knowledge.of(situation))
                      : Optional.of(Knowledge.NONE);
                });
    faults.throwIfAny();
    Knowledge given = bound.value().orElseThrow();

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

  Margins with(Expr other, Knowledge known) {
    return new Margins(dimension, other, Map.of(), true, known, dependencies);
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
    return new Problem(dimension, margin, traits, knowledge.condition());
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
