package org.betashear.study.design;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import org.betashear.beam.check.Mode;
import org.betashear.input.Faults;
import org.betashear.input.Place;
import org.betashear.input.Warning;
import org.betashear.reliability.Execution;
import org.betashear.search.RootSearch;
import org.betashear.search.TargetSearch;
import org.betashear.study.binding.CodeCheck;
import org.betashear.study.binding.Situation;
import org.betashear.study.definition.BeamStudy;
import org.betashear.study.definition.DesignRules;
import org.betashear.study.definition.Settings;
import org.betashear.study.result.Assessment;

/** The factors on a beam's rated load at which it just meets its code check, and its target β. */
public final class LoadRatings {
  private static final double PRECISION = 1e-6;

  /** Stands for none of the load. Without any, a beam might have no shear to check. */
  private static final double HARDLY_ANY = 1e-6;

  private final Situation situation;
  private final String load;
  private final Consumer<Warning> warn;

  private LoadRatings(Situation situation, String load, Consumer<Warning> warn) {
    this.situation = situation;
    this.load = load;
    this.warn = warn;
  }

  /** {@code beta} is that under the full load. */
  public static Optional<Assessment.LoadRating> of(
      Situation situation, double beta, Execution execution, Consumer<Warning> warn) {
    BeamStudy beam = situation.study().beam();
    return beam == null || beam.rated() == null
        ? Optional.empty()
        : Optional.of(new LoadRatings(situation, beam.rated(), warn).find(beam, beta, execution));
  }

  private Assessment.LoadRating find(BeamStudy beam, double beta, Execution execution) {
    // A rating by bending alone would be too kind.
    boolean checked = situation.member().check().modes().containsKey(Mode.SHEAR);
    double code = checked ? byCode(Map.of()) : Double.NaN;
    Map<String, Double> factors = new LinkedHashMap<>(Map.of("code", code));
    beam.basis()
        .ratings()
        .forEach(
            (name, changed) ->
                factors.put(name, changed.isEmpty() || !checked ? code : byCode(changed)));
    String governs =
        Double.isNaN(code) ? "" : worst(Math.max(code, HARDLY_ANY), Map.of()).point().mode().id();
    Optional<TargetSearch.TargetRoot> target = byTarget(beta, execution);
    return new Assessment.LoadRating(
        load,
        Collections.unmodifiableMap(factors),
        governs,
        target.map(found -> found.root().x()).orElse(Double.NaN),
        target.map(TargetSearch.TargetRoot::interval).orElse(null));
  }

  private CodeCheck.Use worst(double times, Map<String, Double> factors) {
    return Collections.max(
        situation.member().rated(times, factors).member().check().modes().values(),
        Comparator.comparingDouble(CodeCheck.Use::utilisation));
  }

  private double byCode(Map<String, Double> factors) {
    DoubleUnaryOperator spare =
        times ->
            new Faults().attempt(() -> 1 - worst(times, factors).utilisation()).orElse(Double.NaN);
    if (spare.applyAsDouble(HARDLY_ANY) < 0) {
      warn.accept(
          Warning.Key.ROOT_IN_DOUBT.of(
              "The beam fails its code check even without %s, so it rates 0.", load));
      return 0;
    }
    Optional<RootSearch.Root> root = new RootSearch(spare, PRECISION).from(1, Double.NaN);
    if (root.isEmpty()) {
      warn.accept(
          Warning.Key.NO_ANSWER.of(
              "No factor on %s brings the code check to its limit, so it has no rating. Check that the load acts on the beam.",
              load));
    } else if (root.get().atJump()) {
      warn.accept(
          Warning.Key.ROOT_IN_DOUBT.of(
              "The utilisation jumps over 1 at the rating of %s. The side that passes is taken.",
              load));
    }
    return root.map(RootSearch.Root::x).orElse(Double.NaN);
  }

  private Optional<TargetSearch.TargetRoot> byTarget(double beta, Execution execution) {
    Settings settings = situation.study().settings();
    double target = Objects.requireNonNull(settings.targetBeta());
    Unknown times =
        new Unknown(
            situation.member().rated(1, Map.of()),
            new DesignRules.DesignRequest(BeamStudy.RATING, null, Place.NOWHERE));
    TargetSearch.Curve curve =
        Rating.curve(
            times, settings.method().besideSections(), settings.options(), execution.aside());
    if (beta < target
        && curve.apply(HARDLY_ANY).filter(unloaded -> unloaded.beta() < target).isPresent()) {
      warn.accept(
          Warning.Key.ROOT_IN_DOUBT.of(
              "β misses its target even without %s, so the rating to the target is 0.", load));
      return Optional.of(
          new TargetSearch.TargetRoot(
              new RootSearch.Root(0, Double.NaN, false), null, Optional.empty()));
    }
    Optional<TargetSearch.TargetRoot> found = TargetSearch.findOnly(curve, 1, target);
    if (found.isEmpty()) {
      warn.accept(
          Warning.Key.NO_ANSWER.of(
              "No factor on %s was found that brings β to its target. The load may not act on the beam, or the method may not reach so far: try auto.",
              load));
    }
    found.ifPresent(
        root -> times.doubts(root.root(), root.other(), "β", "its target").forEach(warn));
    return found;
  }
}
