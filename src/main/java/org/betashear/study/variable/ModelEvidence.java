package org.betashear.study.variable;

import org.betashear.input.Place;
import org.betashear.model.BoundModel;
import org.betashear.model.sheet.TestSeries;
import org.betashear.model.sheet.Uncertainty;

/** {@code from: model}: the statistics of V_test / V that a model's sheet states. */
public final class ModelEvidence {
  private ModelEvidence() {}

  /** At the beam's nominal depth. It is bad input if no tests speak for this kind of beam. */
  public static ParameterEvidence of(BoundModel beam, Place place) {
    Uncertainty.Prediction prediction = beam.uncertainty(place);
    TestSeries tests = prediction.basis().tests();
    return new ParameterEvidence.Predictive(
        prediction.lnCentre(),
        prediction.lnScale(),
        prediction.basis().sigmaLn(),
        prediction.dof(),
        prediction.basis().slope().orElse(0),
        "the sheet of %s: %s %s%s"
            .formatted(
                beam.model().id(),
                tests.count(),
                tests.beams(),
                prediction.basis().slope().isPresent() ? ", with their trend in d" : ""),
        prediction.warnings());
  }
}
