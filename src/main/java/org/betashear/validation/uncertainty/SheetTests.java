package org.betashear.validation.uncertainty;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.betashear.input.Located;
import org.betashear.input.Warning;
import org.betashear.model.BoundModel;
import org.betashear.model.beam.BeamKind;
import org.betashear.model.beam.Range;
import org.betashear.model.beam.TestedBeams;
import org.betashear.model.sheet.TestSet;
import org.betashear.model.sheet.Uncertainty;
import org.betashear.regression.Moments;
import org.betashear.units.Numbers;
import org.betashear.units.Unit;

/** Finds, among the tests that a model's sheet states, those that speak for a beam. */
public final class SheetTests {
  private static final String CURE =
      " Give the model uncertainty from tests of your own kind of beam ({distribution: lognormal, tests: FILE}), by the general figure (from: jcss), or by its mean and cov.";

  private final BoundModel beam;
  private final String id;
  private final Located place;
  private final TestSet set;

  /** It is bad input at {@code place} if there are none. */
  public SheetTests(BoundModel beam, Located place) {
    this.beam = beam;
    this.place = place;
    id = beam.model().id();
    Uncertainty stated =
        beam.model()
            .info()
            .uncertainty()
            .orElseThrow(
                () ->
                    place.notCovered(id + " states no statistics from independent tests." + CURE));
    // Detailing is decided once, as it is drawn.
    BeamKind kind = BeamKind.of(name -> beam.nominal(name).orElse(Double.NaN));
    TestSet first = stated.sets().get(0);
    if (first.beams() instanceof TestedBeams.AsStated tested) {
      requireLike(first, tested, kind);
      set = first;
    } else {
      set =
          stated
              .of(kind)
              .orElseThrow(
                  () ->
                      place.notCovered(
                          "%s states no statistics for %s, only for %s.%s",
                          id,
                          kind == BeamKind.SHORT || kind == BeamKind.SHORT_STIRRUPS
                              ? kind.words() + " (a/d below " + BeamKind.SHORTEST_SLENDER + ")"
                              : kind.words(),
                          stated.sets().stream()
                              .map(other -> other.beams().words())
                              .collect(Collectors.joining("; ")),
                          CURE));
    }
  }

  public TestSet set() {
    return set;
  }

  /** A trend that the beam does not give is left out, and the rest are fitted again. */
  public Forecast forecast(boolean bySeries) {
    List<String> followed =
        set.moments().names().stream().filter(name -> Forecast.valueOf(beam, name) > 0).toList();
    if (set.beams() instanceof TestedBeams.AsStated
        && followed.size() < set.moments().names().size()) {
      throw place.missing("the statistics of " + id + " depend on the depth. Give d.");
    }
    return FittedTests.of(set, followed, bySeries).at(beam);
  }

  /** What limits the worth of these tests for the beam, wherever it lies among them. */
  public List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>();
    if (set.provisional()) {
      warnings.add(
          Warning.Key.PROVISIONAL_EVIDENCE.of(
              "the uncertainty of %s is provisional: it rests on only %s of %s%s.",
              id,
              Numbers.count(set.count(), "test"),
              set.beams().words(),
              set.bySeries()
                  .flatMap(Moments::series)
                  .map(series -> ", in " + series.count() + " series")
                  .orElse("")));
    }
    for (String name : beam.changedCoefficients()) {
      warnings.add(
          Warning.Key.EVIDENCE_MISMATCH.of(
              "the uncertainty of %s was computed with the default of %s, and may not hold for another value.",
              id, name));
    }
    if (set.beams() instanceof BeamKind
        && Forecast.valueOf(beam, "rho_w") > 0
        && Math.abs(Forecast.valueOf(beam, "alpha_w") - Math.PI / 2) > 1e-3) {
      warnings.add(
          Warning.Key.EVIDENCE_MISMATCH.of(
              "the stirrups are inclined, and the tests behind the uncertainty of %s are taken to have had upright ones.",
              id));
    }
    return warnings;
  }

  private void requireLike(TestSet only, TestedBeams.AsStated tested, BeamKind kind) {
    boolean stirrups = Forecast.valueOf(beam, "rho_w") > 0;
    double slenderness = beam.nominal("a_d").orElse(Double.NaN);
    Range spans = only.ranges().getOrDefault("a_d", Range.ALL);
    String difference = "";
    if (stirrups != tested.stirrups()) {
      difference = stirrups ? "has stirrups" : "has no stirrups";
    } else if ((kind == BeamKind.AXIAL) != tested.axial()) {
      difference =
          tested.axial() ? "has no prestress or axial force" : "has prestress or axial force";
    } else if (spans.excludes(slenderness) && slenderness < spans.min()) {
      difference =
          "has a shorter span (a_d is %s, and the tests had %s)"
              .formatted(Numbers.format(slenderness), spans.describe(Unit.NONE));
    }
    if (!difference.isEmpty()) {
      throw place.notCovered(
          "the statistics of %s are for %s, and this beam %s.%s",
          id, tested.words(), difference, CURE);
    }
  }
}
