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
import org.betashear.reliability.Options;
import org.betashear.reliability.Problem;
import org.betashear.reliability.life.Life;
import org.betashear.reliability.method.Methods;
import org.betashear.reliability.sampling.SobolIndices;
import org.betashear.statistics.Interval;
import org.betashear.study.binding.Binding;
import org.betashear.study.binding.Dependencies;
import org.betashear.study.binding.HeavyTails;
import org.betashear.study.binding.Margins;
import org.betashear.study.binding.Risk;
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
  private static final double ROUGH_COV = 0.1;

  private final Situation situation;

  /** Where the variables are looked at: the situation itself, or its weakest section in shear. */
  private final Situation focus;

  private final Settings settings;
  private final Execution execution;
  private final Risk risk;

  /** With time, those at the end of the period, under the largest loads of all of it. */
  private final Margins margins;

  private List<Life.Year> years = List.of();
  private final FailureDiagnostics diagnostics;
  private final List<Warning> warnings = new ArrayList<>();

  /** The random variables that the limit state names, with their inputs, in the study's order. */
  private final Map<String, Integer> inputs = new LinkedHashMap<>();

  LimitStateAnalysis(Situation situation, Execution execution) {
    this.situation = situation;
    this.settings = situation.study().settings();
    this.execution = execution;
    risk = Risk.of(situation);
    margins = situation.study().history().isTimed() ? Margins.of(situation) : risk.margins();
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
    Estimate estimate = estimate(brief);
    Optional<Estimate> located =
        situation.study().history().isTimed() ? atEnd(brief) : Optional.of(estimate);
    located.ifPresent(one -> warnings.addAll(diagnostics.warnings(one)));
    Optional<Estimate.DesignPoint> nearest =
        located.filter(one -> !brief).flatMap(one -> one.designPoints().stream().findFirst());
    Map<String, Quantity> designPoint = nearest.map(this::designPoint).orElse(Map.of());

    return new LimitStateResult(
        estimate,
        meetsTarget(estimate),
        located.map(diagnostics::pfOutsideRange).orElse(null),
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
              () -> estimate(Risk.of(situation.reading(reading)), situation.study().method()),
              said)
          .ifPresent(estimate -> estimates.put(reading.id(), estimate.brief()));
    }
    return Collections.unmodifiableMap(estimates);
  }

  private @Nullable Estimate proofRisk() {
    Expr given = margins.knowledge().given();
    return given == null
        ? null
        : aside(
                "The risk that the given condition fails",
                () ->
                    beside(settings.method())
                        .estimate(
                            Problem.of(margins.dimension(), given), settings.options(), execution),
                Set.of())
            .orElse(null);
  }

  /** The estimate as it was before the measurements, if there are any. */
  Optional<Estimate> unmeasured() {
    return margins.knowledge().readings().isEmpty()
        ? Optional.empty()
        : aside(
                "Without the measurements",
                () -> estimate(risk.unmeasured(), settings.method()),
                warnings.stream().map(Warning::key).collect(Collectors.toSet()))
            .map(Estimate::brief);
  }

  Dependencies dependencies() {
    return margins.dependencies();
  }

  /** What {@link #run} found for each year, unless it was brief. */
  List<Life.Year> years() {
    return years;
  }

  /** What {@link #run} found to warn of. */
  List<Warning> warnings() {
    return warnings;
  }

  private Estimate estimate(boolean brief) {
    Method method = situation.study().method();
    Life life =
        brief || !situation.study().history().isTimed()
            ? new Life(
                risk.estimate(method, diagnostics.traits(), settings.options(), execution),
                List.of())
            : risk.life(method, settings.options(), execution);
    years = life.years();
    warnings.addAll(life.total().warnings());
    return life.total();
  }

  /** Many years have no one design point, so their end speaks for what the failures are like. */
  private Optional<Estimate> atEnd(boolean brief) {
    try {
      return brief
          ? Optional.empty()
          : Optional.of(
              Methods.AUTO
                  .besideSections()
                  .estimate(
                      margins.problem(diagnostics.traits()),
                      new Options(settings.options().seed(), null, ROUGH_COV),
                      execution.aside()));
    } catch (NoAnswerException e) {
      return Optional.empty();
    }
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
    for (String name : margins.components().keySet()) {
      aside(
              "Component " + name,
              () -> estimate(risk.ofComponent(name), settings.method()),
              Set.of())
          .ifPresent(estimate -> estimates.put(name, estimate));
    }
    return Collections.unmodifiableMap(estimates);
  }

  private Estimate estimate(Risk other, Method method) {
    return other.estimate(beside(method), List.of(), settings.options(), execution);
  }

  private Method beside(Method method) {
    return situation.member().hasSections() ? settings.method().besideSections() : method;
  }

  /** A second probability beside the main one, whose failure does not cost the main answer. */
  private Optional<Estimate> aside(String subject, Supplier<Estimate> work, Set<Warning.Key> said) {
    try {
      Estimate estimate = work.get();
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
    if (situation.study().isConditioned()) {
      warnings.add(
          Warning.Key.SOBOL_INCOMPLETE.of(
              "The Sobol indices take no account of the given condition, or of measurements, since they need independent variables."));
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
