package org.betashear.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.betashear.formula.Formula;
import org.betashear.input.Place;
import org.betashear.input.Warning;
import org.betashear.model.beam.BeamQuantity;
import org.betashear.model.beam.InputSpec;
import org.betashear.model.beam.InputValue;
import org.betashear.model.beam.Range;
import org.betashear.model.sheet.ModelInfo;
import org.betashear.model.sheet.SheetText;
import org.betashear.model.sheet.TestSeries;
import org.betashear.model.sheet.Uncertainty;
import org.betashear.units.Numbers;

/** Decides whether the tests behind a model's uncertainty speak for a given beam. */
final class UncertaintyPredictor {
  private static final String CURE =
      " Give the model uncertainty from tests of your own kind of beam ({distribution: lognormal,"
          + " tests: FILE}), or by its mean and cov.";

  private UncertaintyPredictor() {}

  static Uncertainty.Prediction predict(ModelInfo info, Beam beam, Place place) {
    Uncertainty basis =
        info.uncertainty()
            .orElseThrow(
                () ->
                    place.notCovered(
                        info.id() + " states no statistics from independent tests." + CURE));
    TestSeries tests = basis.tests();
    Optional<String> difference = difference(tests, beam);
    if (difference.isPresent()) {
      throw place.notCovered(
          "the statistics of %s are for %s, and this beam %s.%s",
          info.id(), tests.beams(), difference.get(), CURE);
    }
    double depth = nominal(beam, "d");
    if (basis.slope().isPresent() && !(depth > 0)) {
      throw place.missing("the statistics of " + info.id() + " depend on the depth. Give d.");
    }
    List<Warning> warnings = new ArrayList<>();
    for (String name : new TreeSet<>(tests.ranges().keySet())) {
      double value = nominal(beam, name);
      if (tests.ranges().getOrDefault(name, Range.ALL).excludes(value)) {
        warnings.add(
            Warning.Key.EXTRAPOLATED.of(
                "%s: its model uncertainty is extrapolated, since %s is %s and the tests had %s.",
                info.id(),
                name,
                Range.format(value, BeamQuantity.of(name).unit()),
                tests.describeRange(name)));
      }
    }
    for (InputSpec input : info.inputs()) {
      if (isChangedCoefficient(input, beam)) {
        warnings.add(
            Warning.Key.EVIDENCE_MISMATCH.of(
                "%s: its model uncertainty was computed with the default of %s, and may not hold for another value.",
                info.id(), input.name()));
      }
    }
    return basis.at(depth, warnings);
  }

  private static Optional<String> difference(TestSeries tests, Beam beam) {
    boolean stirrups = beam.isNonZero("rho_w");
    if (stirrups != tests.stirrups()) {
      return Optional.of(stirrups ? "has stirrups" : "has no stirrups");
    }
    boolean axial = beam.isNonZero("sigma_cp") || beam.isNonZero("fpe");
    if (axial != tests.axial()) {
      return Optional.of(
          axial ? "has prestress or axial force" : "has no prestress or axial force");
    }
    // A short span carries its load by arching, so it is another kind of beam, not an
    // extrapolation.
    double slenderness = nominal(beam, "a_d");
    Range tested = tests.ranges().getOrDefault("a_d", Range.ALL);
    return tested.excludes(slenderness) && slenderness < tested.min()
        ? Optional.of(
            "has a shorter span (a_d is %s, and the tests had %s)"
                .formatted(Numbers.format(slenderness), tests.describeRange("a_d")))
        : Optional.empty();
  }

  private static boolean isChangedCoefficient(InputSpec input, Beam beam) {
    boolean plain = input.unit().dimension().isPlain();
    if (BeamQuantity.find(input.name()).isPresent() || !(plain || input.isCoefficient())) {
      return false;
    }
    Optional<Formula> fixed = input.fallback().filter(formula -> formula.names().isEmpty());
    Optional<InputValue> given = beam.find(input);
    if (fixed.isEmpty() || given.isEmpty()) {
      return given.isPresent() && input.isCoefficient() && !input.isRequired();
    }
    double usual = SheetText.number(fixed.get(), input.unit()) * input.unit().factor();
    return Math.abs(given.get().nominal() - usual) > 1e-9 * Math.abs(usual);
  }

  private static double nominal(Beam beam, String name) {
    return beam.standard(name).map(InputValue::nominal).orElse(Double.NaN);
  }
}
