package org.betashear.study.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.betashear.beam.check.Mode;
import org.betashear.input.BadInputException;
import org.betashear.input.NoAnswerException;
import org.betashear.input.Place;
import org.betashear.input.Warning;
import org.betashear.kernel.Expr;
import org.betashear.kernel.Graphs;
import org.betashear.reliability.Estimate;
import org.betashear.reliability.Execution;
import org.betashear.reliability.Method;
import org.betashear.reliability.Problem;
import org.betashear.reliability.sampling.SobolIndices;
import org.betashear.statistics.Interval;
import org.betashear.study.binding.Binding;
import org.betashear.study.binding.HeavyTails;
import org.betashear.study.binding.Margins;
import org.betashear.study.binding.Situation;
import org.betashear.study.binding.ValueLevel;
import org.betashear.study.definition.Settings;
import org.betashear.study.result.LimitStateResult;
import org.betashear.study.variable.EvidenceReading;
import org.betashear.study.variable.RandomVariable;
import org.betashear.units.Quantity;
import org.jspecify.annotations.Nullable;

/** Runs the study's method on one situation, and puts its estimate in the study's own terms. */
final class LimitStateAnalysis {
  private final Situation situation;

  /** Where the variables are looked at: the situation itself, or its weakest section in shear. */
  private final Situation focus;

  private final Settings settings;
  private final Execution execution;
  private final Margins margins;
  private final FailureDiagnostics diagnostics;
  private final List<Warning> warnings = new ArrayList<>();

  /** The random variables that the limit state names, with their inputs, in the study's order. */
  private final Map<String, Integer> inputs = new LinkedHashMap<>();

  LimitStateAnalysis(Situation situation, Margins margins, Execution execution) {
    this.situation = situation;
    this.settings = situation.study().settings();
    this.execution = execution;
    this.margins = margins;
    focus = situation.member().focus();
    diagnostics = new FailureDiagnostics(focus, margins);
    inputs.putAll(situation.study().inputs());
    inputs.keySet().retainAll(margins.dependencies().values(ValueLevel.SAMPLED).keySet());
    inputs
        .keySet()
        .removeIf(name -> focus.distribution(name).map(RandomVariable::isConstant).orElse(true));
  }

  /** If {@code brief}, it gives the estimate alone. */
  LimitStateResult run(boolean brief) {
    Estimate estimate = estimate();
    Optional<Estimate.DesignPoint> nearest =
        brief ? Optional.empty() : estimate.designPoints().stream().findFirst();
    Map<String, Quantity> designPoint = nearest.map(this::designPoint).orElse(Map.of());

    return new LimitStateResult(
        estimate,
        meetsTarget(estimate),
        diagnostics.pfOutsideRange(estimate),
        designPoint,
        nearest.map(this::alpha).orElse(Map.of()),
        partialFactors(designPoint),
        brief ? Map.of() : components(),
        !brief && settings.sensitivity() ? sobol() : Map.of(),
        brief ? null : proofRisk(),
        brief ? Map.of() : alternatives(estimate));
  }

  /** Of the same structure, on the same random numbers. */
  private Map<String, Estimate> alternatives(Estimate main) {
    Set<EvidenceReading> readings = EnumSet.noneOf(EvidenceReading.class);
    for (String name : inputs.keySet()) {
      for (Situation place : situation.member().speakers(Mode.SHEAR)) {
        readings.addAll(place.distribution(name).orElseThrow().provenance().alternatives());
      }
    }
    Set<Warning.Key> said = main.warnings().stream().map(Warning::key).collect(Collectors.toSet());
    Map<String, Estimate> estimates = new LinkedHashMap<>();
    for (EvidenceReading reading : readings) {
      String subject = "The alternative " + reading.id();
      aside(
              subject,
              beside(situation.study().method()),
              () -> Margins.of(situation.reading(reading)).problem(),
              said)
          .ifPresent(estimate -> estimates.put(reading.id(), estimate.brief()));
    }
    return Collections.unmodifiableMap(estimates);
  }

  private @Nullable Estimate proofRisk() {
    Expr given = margins.given();
    String subject = "The risk that the given condition fails";
    return given == null
        ? null
        : aside(subject, Problem.of(margins.dimension(), given)).orElse(null);
  }

  /** What {@link #run} found to warn of. */
  List<Warning> warnings() {
    return warnings;
  }

  private Estimate estimate() {
    Estimate estimate =
        situation
            .study()
            .method()
            .estimate(margins.problem(diagnostics.traits()), settings.options(), execution);
    warnings.addAll(estimate.warnings());
    warnings.addAll(diagnostics.warnings(estimate));
    return estimate;
  }

  private @Nullable Boolean meetsTarget(Estimate estimate) {
    Double target = settings.targetBeta();
    Estimate.Sampling sampling = estimate.sampling();
    if (target == null) {
      return null;
    }
    if (situation.study().rules().aimsAtTarget()) {
      return true; // on whichever side its last digits fall
    }
    if (Double.isNaN(estimate.beta())) {
      boolean boundSuffices = sampling != null && sampling.betaInterval().lower() >= target;
      return boundSuffices ? Boolean.TRUE : null;
    }
    // A calibration can bring β onto its target, to within the tolerance of its search.
    return estimate.beta() >= target - (situation.study().demands().searches() ? 5e-4 : 0);
  }

  private Map<String, Quantity> designPoint(Estimate.DesignPoint point) {
    List<Binding> terms =
        inputs.keySet().stream()
            .map(name -> focus.value(name, ValueLevel.SAMPLED, Place.NOWHERE))
            .toList();
    double[] values = Graphs.evaluate(terms.stream().map(Binding::expr).toList(), point.uArray());
    Map<String, Quantity> byName = new LinkedHashMap<>();
    for (String name : inputs.keySet()) {
      byName.put(name, new Quantity(values[byName.size()], terms.get(byName.size()).dimension()));
    }
    return Collections.unmodifiableMap(byName);
  }

  private Map<String, Double> alpha(Estimate.DesignPoint point) {
    double[] importance = situation.importance(point.alphaArray());
    Map<String, Double> byName = new LinkedHashMap<>();
    inputs.forEach((name, index) -> byName.put(name, importance[index]));
    return Collections.unmodifiableMap(byName);
  }

  private Map<String, Double> partialFactors(Map<String, Quantity> designPoint) {
    Map<String, Double> factors = new LinkedHashMap<>();
    designPoint.forEach(
        (name, value) -> {
          double nominal = focus.value(name, ValueLevel.NOMINAL, Place.NOWHERE).expr().value();
          if (nominal != 0) {
            factors.put(name, value.value() / nominal);
          }
        });
    return Collections.unmodifiableMap(factors);
  }

  private Map<String, Estimate> components() {
    Map<String, Estimate> estimates = new LinkedHashMap<>();
    for (Map.Entry<String, Expr> component : margins.components().entrySet()) {
      Problem problem =
          new Problem(margins.dimension(), component.getValue(), List.of(), margins.given());
      aside("Component " + component.getKey(), problem)
          .ifPresent(estimate -> estimates.put(component.getKey(), estimate));
    }
    return Collections.unmodifiableMap(estimates);
  }

  private Optional<Estimate> aside(String subject, Problem problem) {
    return aside(subject, beside(settings.method()), () -> problem, Set.of());
  }

  private Method beside(Method method) {
    return situation.member().hasSections() ? settings.method().besideSections() : method;
  }

  /** A second probability beside the main one, whose failure does not cost the main answer. */
  private Optional<Estimate> aside(
      String subject, Method method, Supplier<Problem> problem, Set<Warning.Key> said) {
    try {
      Estimate estimate = method.estimate(problem.get(), settings.options(), execution);
      estimate.warnings().stream()
          .filter(warning -> !said.contains(warning.key()))
          .forEach(warning -> warnings.add(warning.after(subject + ": ")));
      return Optional.of(estimate);
    } catch (NoAnswerException | BadInputException e) {
      warnings.add(Warning.Key.NO_ANSWER.of(subject + " has no answer: " + e.getMessage()));
      return Optional.empty();
    }
  }

  private Map<String, LimitStateResult.Sobol> sobol() {
    long seed = settings.options().seed();
    SobolIndices found =
        SobolIndices.compute(margins.scaled(seed, execution), margins.dimension(), seed, execution);
    HeavyTails.behind(situation, margins.margin())
        .ifPresent(
            cause ->
                warnings.add(
                    Warning.Key.HEAVY_TAIL.of(
                        "The Sobol indices split a variance, but the limit state depends on %s. Go by α.",
                        cause)));
    if (margins.given() != null) {
      warnings.add(
          Warning.Key.SOBOL_INCOMPLETE.of(
              "The Sobol indices take no account of the given condition, since they need independent variables."));
    }
    warnings.addAll(found.warnings());
    Map<String, LimitStateResult.Sobol> byName = new LinkedHashMap<>();
    inputs.forEach(
        (name, input) -> {
          SobolIndices.Index index = found.indices().get(input);
          byName.put(
              name,
              new LimitStateResult.Sobol(
                  index.first(),
                  halfWidth(index.firstInterval()),
                  index.total(),
                  halfWidth(index.totalInterval())));
        });
    return Collections.unmodifiableMap(byName);
  }

  private static double halfWidth(Interval interval) {
    return (interval.upper() - interval.lower()) / 2;
  }
}
