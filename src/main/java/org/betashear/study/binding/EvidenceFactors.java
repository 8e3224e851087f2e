package org.betashear.study.binding;

import org.betashear.kernel.Expr;
import org.betashear.study.variable.RandomVariable;
import org.betashear.validation.uncertainty.Forecast;

/**
 * Two factors on a model uncertainty, by which a calibration finds how β answers to the errors of
 * its tests. Both are 1 as the study stands, and no study can write their names.
 */
public final class EvidenceFactors {
  private EvidenceFactors() {}

  public static String onMedian(String variable) {
    return "median of " + variable;
  }

  public static String onScatter(String variable) {
    return "scatter of " + variable;
  }

  static Expr apply(Situation situation, String name, RandomVariable variable, Expr value) {
    Forecast forecast = variable.provenance().forecast();
    if (forecast == null) {
      return value;
    }
    double median = StrictMath.exp(forecast.location());
    double wider = factor(situation, onScatter(name)) - 1;
    double higher = factor(situation, onMedian(name));
    Expr spread = value;
    if (wider != 0) {
      spread =
          variable.family().equals("lognormal")
              ? value.times(value.over(median).ln().times(wider).exp())
              : value.plus(value.minus(median).times(wider));
    }
    return higher == 1 ? spread : spread.times(higher);
  }

  private static double factor(Situation situation, String name) {
    return situation.fixed(name).map(value -> value.quantity().value()).orElse(1.0);
  }
}
