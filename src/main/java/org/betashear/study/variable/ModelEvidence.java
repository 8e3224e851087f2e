package org.betashear.study.variable;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.betashear.input.Place;
import org.betashear.input.Warning;
import org.betashear.model.BoundModel;
import org.betashear.model.Model;
import org.betashear.model.beam.TestedBeams;
import org.betashear.model.catalogue.Catalogue;
import org.betashear.model.sheet.TestSet;
import org.betashear.validation.uncertainty.Fingerprint;
import org.betashear.validation.uncertainty.Forecast;
import org.betashear.validation.uncertainty.SheetTests;

/** What {@code from} gives. One serves a whole study, from any thread. */
public final class ModelEvidence {
  private static final double JCSS_MEAN = 1.4;
  private static final double JCSS_COV = 0.25;

  private record StatedSet(Model model, TestedBeams beams) {}

  private final Map<StatedSet, Boolean> stale = new ConcurrentHashMap<>();

  /**
   * {@code from: jcss}: the Probabilistic Model Code's figure for the shear of concrete members.
   */
  static ParameterEvidence general() {
    double sigma = Math.sqrt(StrictMath.log1p(JCSS_COV * JCSS_COV));
    Warning warning =
        Warning.Key.GENERAL_UNCERTAINTY.of(
            "the JCSS's general figure (mean %s, CoV %s) belongs to no formula, and this one may be less cautious than it supposes. Tests of such beams are better evidence.",
            JCSS_MEAN, JCSS_COV);
    return new ParameterEvidence.Predictive(
        StrictMath.log(JCSS_MEAN) - sigma * sigma / 2,
        sigma,
        null,
        List.of(),
        "the JCSS Probabilistic Model Code: its general figure for shear",
        List.of(warning));
  }

  /** {@code from: model}. It is bad input if no tests speak for this kind of beam. */
  public ParameterEvidence of(BoundModel beam, Place place, EvidenceReading reading) {
    SheetTests tests = new SheetTests(beam, place);
    TestSet set = tests.set();
    List<EvidenceReading> alternatives = new ArrayList<>();
    if (set.provisional()) {
      alternatives.add(EvidenceReading.JCSS);
      set.bySeries().ifPresent(figures -> alternatives.add(EvidenceReading.BY_SERIES));
    }
    if (reading == EvidenceReading.JCSS && set.provisional()) {
      return general();
    }
    Forecast forecast =
        tests.forecast(reading == EvidenceReading.BY_SERIES && alternatives.contains(reading));
    Model model = beam.model();
    List<Warning> warnings = new ArrayList<>(tests.warnings());
    warnings.addAll(forecast.warnings(model.id()));
    // The shipped sheets' fingerprints are held by a test, which spares every run the work.
    if (!Catalogue.ids().contains(model.id())
        && stale.computeIfAbsent(
            new StatedSet(model, set.beams()), key -> Fingerprint.hasChanged(model, set))) {
      warnings.add(
          Warning.Key.STALE_UNCERTAINTY.of(
              "the formulas of %s have changed since its uncertainty was computed, so that is of another model. Compute it again with `betashear validate --uncertainty`.",
              model.id()));
    }
    return ParameterEvidence.Predictive.of(
        forecast, alternatives, "the sheet of " + model.id() + ": ", warnings);
  }
}
