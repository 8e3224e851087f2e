package org.betashear.study.variable;

import java.util.ArrayList;
import java.util.List;
import org.betashear.model.beam.BeamQuantity;
import org.betashear.model.beam.TrendQuantity;
import org.betashear.validation.uncertainty.Forecast;
import org.jspecify.annotations.Nullable;

/**
 * Where a variable's parameters come from.
 *
 * @param words the evidence and how it was used; empty if the study states them
 * @param forecast for a model uncertainty from tests, what those say of this beam
 * @param alternatives the other readings of those tests, if they are provisional
 * @param isGeneral whether it is the JCSS's figure
 */
public record Provenance(
    String words,
    @Nullable Forecast forecast,
    List<EvidenceReading> alternatives,
    boolean isGeneral) {
  static final Provenance STATED = new Provenance("", null, List.of(), false);

  /** The standard inputs from which the variable's trends may follow. */
  public List<String> inputs() {
    List<String> inputs = new ArrayList<>();
    for (String trend : forecast == null ? List.<String>of() : forecast.regression().names()) {
      for (String input : TrendQuantity.of(trend).inputs()) {
        inputs.add(input);
        BeamQuantity.ratioWith(input).ifPresent(ratio -> inputs.add(ratio.whole()));
      }
    }
    return inputs;
  }

  /** The slope of its logarithm against ln d, or 0. */
  public double depthSlope() {
    return forecast == null ? 0 : forecast.regression().slope("d");
  }
}
