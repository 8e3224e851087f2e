package org.betashear;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.betashear.input.Warning;
import org.betashear.reliability.Estimate;
import org.betashear.statistics.Interval;
import org.betashear.study.result.BeamResult;
import org.betashear.study.result.CaseResult;
import org.betashear.study.result.DesignResult;
import org.betashear.study.result.LimitStateResult;
import org.betashear.study.result.Verdict;
import org.betashear.units.UnitSystem;

/** The result of one model in one case of the sweep. What the JSON gives as null is empty here. */
public final class Result {
  private final CaseResult result;

  Result(CaseResult result) {
    this.result = result;
  }

  /** The model's id, or the name that the study gives it. */
  public Optional<String> model() {
    return Optional.ofNullable(result.model());
  }

  /** The mark of a schedule's row, or the callouts that a sweep tries in this case. */
  public Optional<String> label() {
    return Optional.ofNullable(result.label());
  }

  /** A drawn beam's code check, by {@code shear} and {@code bending}. Above 1 it fails. */
  public Map<String, Double> utilisations() {
    return result.beam() == null
        ? Map.of()
        : convert(result.beam().checks(), BeamResult.Check::utilisation);
  }

  /** The sweep's constants. */
  public Map<String, Double> at() {
    return convert(result.at(), value -> value.in(UnitSystem.RESULTS));
  }

  /** The method that gave pf. */
  public Optional<String> method() {
    return estimate().map(Estimate::method);
  }

  /** The probability of failure. If no failure was seen it is empty, and its interval bounds it. */
  public OptionalDouble pf() {
    return finite(estimate().map(Estimate::pf));
  }

  /** The reliability index, negative where pf is above 0.5. */
  public OptionalDouble beta() {
    return finite(estimate().map(Estimate::beta));
  }

  /** The sampling error of pf. FORM and SORM have none to give. */
  public Optional<Bounds> pfInterval() {
    return bounds(Estimate.Sampling::pfInterval);
  }

  /** The sampling error of β. */
  public Optional<Bounds> betaInterval() {
    return bounds(Estimate.Sampling::betaInterval);
  }

  /**
   * Where the model uncertainty is provisional, β by each other reading of it: {@code jcss} and
   * {@code by_series}. One in which no failure was seen is left out.
   */
  public Map<String, Double> betaAlternatives() {
    Map<String, Double> betas = new LinkedHashMap<>();
    if (result.reliability() != null) {
      result.reliability().alternatives().forEach((name, other) -> betas.put(name, other.beta()));
    }
    betas.values().removeIf(beta -> !Double.isFinite(beta));
    return Collections.unmodifiableMap(betas);
  }

  /** Whether β reaches the study's target. */
  public Optional<Boolean> meetsTarget() {
    return Optional.ofNullable(result.reliability()).map(LimitStateResult::meetsTarget);
  }

  /**
   * How β stands to the target, allowing for its error: {@code meets}, {@code below}, {@code
   * in-doubt}, {@code too-close}, {@code too-few-samples} or {@code by-design}. A drawn beam that
   * would meet it, but fails its code check, has {@code fails-check}.
   */
  public Optional<String> verdict() {
    return Optional.ofNullable(result.verdict()).map(Verdict::id);
  }

  /** The constant that {@code design} solved for, by its name. */
  public Map<String, Double> design() {
    DesignResult design = result.design();
    return design == null ? Map.of() : Map.of(design.name(), design.value().in(UnitSystem.RESULTS));
  }

  /** V, resistance, load and strength where the study has them, and each of its outputs. */
  public Map<String, Statistics> outputs() {
    return convert(result.outputs(), Statistics::new);
  }

  /** This case's warnings. A case with no answer says why here. */
  public List<String> warnings() {
    return Warning.texts(result.warnings());
  }

  private Optional<Estimate> estimate() {
    return Optional.ofNullable(result.reliability()).map(LimitStateResult::estimate);
  }

  private Optional<Bounds> bounds(Function<Estimate.Sampling, Interval> which) {
    return estimate()
        .map(Estimate::sampling)
        .map(which)
        .map(interval -> new Bounds(interval.lower(), interval.upper()));
  }

  private static OptionalDouble finite(Optional<Double> value) {
    return value.filter(Double::isFinite).map(OptionalDouble::of).orElse(OptionalDouble.empty());
  }

  private static <A, B> Map<String, B> convert(Map<String, A> values, Function<A, B> change) {
    Map<String, B> changed = new LinkedHashMap<>();
    values.forEach((name, value) -> changed.put(name, change.apply(value)));
    return Collections.unmodifiableMap(changed);
  }
}
