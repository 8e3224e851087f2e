package org.betashear.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.betashear.formula.Formula;
import org.betashear.formula.Scope;
import org.betashear.formula.Term;
import org.betashear.input.Place;
import org.betashear.kernel.Expr;
import org.betashear.kernel.GraphTooLargeException;
import org.betashear.kernel.Op;
import org.betashear.kernel.Roots;
import org.betashear.model.beam.InputValue;
import org.betashear.model.sheet.SheetStep;
import org.betashear.units.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Works through a sheet's steps in order, as far as it is asked to, on one version of the inputs:
 * their samples, their means or their nominal values.
 */
final class Calculation implements Scope, Workings {
  enum At {
    SAMPLES,
    MEAN,
    NOMINAL
  }

  private final Model model;
  private final Map<String, InputValue> inputs;
  private final Map<String, Double> factors;
  private final At at;
  private final Map<String, Expr> known = new HashMap<>();
  private int nextStep;
  private boolean procedureStarted;

  /** An input stands for a step of its own name only in the steps up to that one. */
  private boolean working;

  private @Nullable Calculation atMean;
  private @Nullable Calculation atNominal;

  Calculation(Model model, Map<String, InputValue> inputs, Map<String, Double> factors, At at) {
    this.model = model;
    this.inputs = inputs;
    this.factors = factors;
    this.at = at;
  }

  /** Whether a constant condition holds. An undefined one does not. */
  static boolean isTrue(Expr condition) {
    return condition.value() != 0 && !Double.isNaN(condition.value());
  }

  /** 1 where a condition holds, and 0 where it fails or is undefined. */
  Expr truth(Optional<Formula> condition) {
    if (condition.isEmpty()) {
      return Expr.ONE;
    }
    Expr value = evaluate(condition.get());
    return value
        .apply(Op.IS_DEFINED)
        .and(condition.get().isCondition() ? value : value.not().not());
  }

  Expr evaluate(Formula formula) {
    return formula.bind(this).expr();
  }

  /**
   * The same at mean values. For a beam of constants that is this one, and nothing is done twice.
   */
  Calculation atMean() {
    if (atMean == null) {
      atMean = variant(At.MEAN);
    }
    return atMean;
  }

  Calculation atNominal() {
    if (atNominal == null) {
      atNominal = variant(At.NOMINAL);
    }
    return atNominal;
  }

  @Override
  public Expr get(String name) {
    Expr value = known.get(name);
    if (value != null) {
      return value;
    }
    if (model.takes(name) && (working || !model.hasStep(name))) {
      InputValue input = inputs.get(name);
      return input == null ? Expr.UNDEFINED : pick(input, at);
    }
    if (model.hasFactor(name)) {
      return Expr.of(factors.getOrDefault(name, 1.0));
    }
    List<SheetStep> steps = model.info().steps();
    while (value == null) {
      if (nextStep == steps.size()) {
        throw new IllegalStateException(model.id() + " has no value for " + name);
      }
      working = true;
      work(steps.get(nextStep++));
      working = false;
      value = known.get(name);
    }
    return value;
  }

  @Override
  public boolean has(String input) {
    return inputs.containsKey(input);
  }

  @Override
  public void put(String name, Expr value) {
    known.put(name, applies(model.step(name)).select(value, Expr.UNDEFINED));
  }

  @Override
  public Term value(String name, Place place) {
    return Term.plain(get(name));
  }

  @Override
  public Optional<Scope> view(String function) {
    return switch (function) {
      case "has" -> Optional.of((name, place) -> Term.plain(has(name) ? Expr.ONE : Expr.ZERO));
      case "nominal" -> Optional.of((name, place) -> Term.plain(rounded(atNominal().get(name))));
      default -> Optional.empty();
    };
  }

  private void work(SheetStep step) {
    Expr applies = applies(step);
    if (applies.is(0)) {
      SheetStep.flatten(List.of(step))
          .forEach(skipped -> known.put(skipped.name(), Expr.UNDEFINED));
    } else if (step.rule() instanceof SheetStep.Direct direct) {
      known.put(step.name(), applies.select(evaluate(direct.formula()), Expr.UNDEFINED));
    } else if (step.rule() instanceof SheetStep.RootRule root) {
      tryRoot(step, root, applies.select(solve(step, root), Expr.UNDEFINED));
    } else if (!procedureStarted) {
      procedureStarted = true;
      model.procedure().compute(this);
    }
  }

  private Expr applies(SheetStep step) {
    return truth(step.when());
  }

  private Expr solve(SheetStep step, SheetStep.RootRule root) {
    try {
      Expr low = evaluate(root.low());
      Expr high = evaluate(root.high());
      UnaryOperator<Expr> residual = x -> tryRoot(step, root, x);
      Expr found;
      if (at == At.SAMPLES && !atMean().equals(this)) {
        if (root.single()) {
          return Roots.single(residual, low, high);
        }
        // Samples get a fixed number of steps, so the beam at its means must tell how many.
        double typical = atMean().get(step.name()).value();
        double width =
            atMean().evaluate(root.high()).value() - atMean().evaluate(root.low()).value();
        found = Roots.bracketed(residual, low, high, width, typical);
      } else {
        found = Roots.bracketed(residual, low, high);
      }
      // A residual also changes sign at a pole, where it is larger than at either end.
      Expr ends = residual.apply(low).abs().max(residual.apply(high).abs());
      return residual.apply(found).abs().atMost(ends).select(found, Expr.UNDEFINED);
    } catch (GraphTooLargeException e) {
      throw root.residual().overLimit(String.valueOf(e.getMessage()));
    }
  }

  /** Sets a root and its inner steps for one trial value, and returns the residual. */
  private Expr tryRoot(SheetStep step, SheetStep.RootRule root, Expr trial) {
    known.put(step.name(), trial);
    root.inner().forEach(this::work);
    return evaluate(root.residual());
  }

  private Calculation variant(At other) {
    for (InputValue input : inputs.values()) {
      if (!pick(input, at).is(pick(input, other).value())) {
        return new Calculation(model, inputs, factors, other);
      }
    }
    return this;
  }

  private static Expr pick(InputValue input, At at) {
    return switch (at) {
      case SAMPLES -> input.samples();
      case MEAN -> Expr.of(input.mean());
      case NOMINAL -> Expr.of(input.nominal());
    };
  }

  /** So that a beam detailed exactly to a minimum does not miss it by a last digit. */
  private static Expr rounded(Expr constant) {
    return Expr.of(Numbers.withoutNoise(constant.value()));
  }
}
