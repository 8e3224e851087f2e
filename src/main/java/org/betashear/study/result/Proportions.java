package org.betashear.study.result;

import org.betashear.input.Faults;
import org.betashear.study.binding.Situation;
import org.betashear.study.binding.ValueLevel;

/** A section's mean sizes, in mm. One that is not known is NaN. */
public record Proportions(double d, double bw, double slenderness) {
  public static Proportions of(Situation situation) {
    return new Proportions(mean(situation, "d"), mean(situation, "bw"), mean(situation, "a_d"));
  }

  /** A name that the model does not need may be anything. */
  private static double mean(Situation situation, String name) {
    return new Faults()
        .attempt(
            () ->
                situation
                    .model(ValueLevel.MEAN)
                    .map(model -> model.mean(name).orElse(Double.NaN))
                    .orElse(Double.NaN))
        .orElse(Double.NaN);
  }

  public double depthOverWidth() {
    return d / bw;
  }
}
