package org.betashear.kernel;

import static org.betashear.kernel.Fma.fma;

/**
 * Turns a uniform draw into a normal one: {@link StandardNormal}'s quantile at half the degree and
 * half the cost. Its relative error of under 3e-8 moves a pf by less than a millionth of itself.
 */
final class NormalDraw {
  private NormalDraw() {}

  static double of(double p) {
    return p >= StandardNormal.EDGE && p <= 1 - StandardNormal.EDGE
        ? centre(p)
        : StandardNormal.quantile(p);
  }

  /** Meaningless in rows beyond an edge. */
  static void centre(double[] p, double[] result, int count) {
    for (int i = 0; i < count; i++) {
      result[i] = centre(p[i]);
    }
  }

  private static double centre(double p) {
    double t = p * (1 - p);
    double above = t + 3.3990571087295067;
    above = fma(above, t, 1.2534817552980433);
    above = fma(above, t, 0.10691288752138389);
    above = fma(above, t, 0.002605192662449385);
    above = fma(above, t, 1.9267334115235133e-05);
    above = fma(above, t, 4.201850935169395e-08);
    above = fma(above, t, 2.3342663815000003e-11);
    above = fma(above, t, 2.0788601584128174e-15);
    double below = t + 1.3772782242149808;
    below = fma(below, t, 0.33683787609011734);
    below = fma(below, t, 0.02209239010638129);
    below = fma(below, t, 0.0004443872712200853);
    below = fma(below, t, 2.8219389633692623e-06);
    below = fma(below, t, 5.395797675640286e-09);
    below = fma(below, t, 2.638883463868694e-12);
    below = fma(below, t, 2.0065551356534567e-16);
    return (p - 0.5) * 0.7980281557652367 * above / below;
  }
}
