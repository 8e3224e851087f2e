package org.betashear.kernel;

import static org.betashear.kernel.Fma.fma;

/** Φ and its inverse, to a few roundings in both tails. The fits were made with mpmath. */
final class StandardNormal {
  /** For a ≥ 0 and d = a + 4, Φ(−a) = exp(−a²/2) × TAIL(1 − 8/d) / d. */
  static final Polynomial TAIL =
      new Polynomial(
          3.51569242668093e-10,
          -1.1742107539247065e-10,
          -3.798041859957449e-09,
          -6.021003727951476e-10,
          2.1604426842720404e-08,
          1.7881872409503415e-08,
          -8.713294621467491e-08,
          -1.5982676610438677e-07,
          2.727176083262385e-07,
          1.0248325060946323e-06,
          -6.299974265164222e-07,
          -5.921638801978817e-06,
          7.167263978705016e-07,
          3.5145122560125815e-05,
          -1.908265085342679e-06,
          -0.00023109501999200649,
          0.00013334431270030784,
          0.0016308184678064444,
          -0.0034796923673884156,
          -0.007540188967419565,
          0.06039657489093607,
          -0.18652185795963533,
          0.38713740074221453,
          -0.6078966419718923,
          0.7552851304157515);

  /** Nearer than this to 0 or 1, a quantile is found by iteration. */
  static final double EDGE = 5e-4;

  static final double LN_EDGE = -7.6;

  private static final double ROOT_TWO_PI = 2.5066282746310007;

  private StandardNormal() {}

  static double lnCdf(double x) {
    double exponent = -0.5 * x * x;
    double scaled = scaledTail(Math.abs(x));
    return x < 0
        ? exponent + Exponential.ln(scaled)
        : StrictMath.log1p(-Exponential.exp(exponent) * scaled);
  }

  static double quantile(double p) {
    if (p < EDGE) {
      return lowerTail(Exponential.ln(p));
    }
    return p > 1 - EDGE ? -lowerTail(Exponential.ln(1 - p)) : centre(p, 1 - p);
  }

  static double quantileOfLn(double lnP) {
    if (lnP < LN_EDGE) {
      return lowerTail(lnP);
    }
    double q = -StrictMath.expm1(lnP);
    return q < EDGE ? -lowerTail(Exponential.ln(q)) : centre(Exponential.exp(lnP), q);
  }

  /** Meaningless in rows beyond an edge. The result must be neither p nor q, which is 1 − p. */
  static void centre(double[] p, double[] q, double[] result, int count) {
    firstFactor(p, q, result, count);
    timesSecondFactor(p, q, result, count);
  }

  /**
   * The quantile over p − q is a smooth function of pq. It is interpolated here by a ratio of two
   * polynomials of degree 16, as two factors that are each short enough for the JIT to vectorise.
   */
  private static double centre(double p, double q) {
    return firstFactor(p, q) * secondFactor(p, q);
  }

  private static double firstFactor(double p, double q) {
    double t = p * q;
    double above = t + 13.876438594050455;
    above = fma(above, t, 26.78812852001863);
    above = fma(above, t, 16.052372315596937);
    above = fma(above, t, 3.859011009827185);
    above = fma(above, t, 0.41476389687990267);
    above = fma(above, t, 0.020533363419485858);
    above = fma(above, t, 0.0004451796988608446);
    above = fma(above, t, 3.3406386633528384e-06);
    double below = t + 5.520371088874767;
    below = fma(below, t, 6.973371604444507);
    below = fma(below, t, 3.173036321679582);
    below = fma(below, t, 0.6223918491674466);
    below = fma(below, t, 0.056919371840799746);
    below = fma(below, t, 0.0024634037437454644);
    below = fma(below, t, 4.75593264403995e-05);
    below = fma(below, t, 3.219460602346886e-07);
    return (p - q) * 0.2340431588997291 * above / below;
  }

  private static void firstFactor(double[] p, double[] q, double[] result, int count) {
    for (int i = 0; i < count; i++) {
      result[i] = firstFactor(p[i], q[i]);
    }
  }

  private static double secondFactor(double p, double q) {
    double t = p * q;
    double above = t + 0.02000286830654838;
    above = fma(above, t, 0.00013938418597970128);
    above = fma(above, t, 4.297481304014407e-07);
    above = fma(above, t, 6.204718214064099e-10);
    above = fma(above, t, 4.1173609365114196e-13);
    above = fma(above, t, 1.152784730347126e-16);
    above = fma(above, t, 1.1189223308753177e-20);
    above = fma(above, t, 2.255747646909092e-25);
    double below = t + 0.018688618486610867;
    below = fma(below, t, 0.00012192280625768749);
    below = fma(below, t, 3.5247673603428044e-07);
    below = fma(below, t, 4.774164692004101e-10);
    below = fma(below, t, 2.968187545699497e-13);
    below = fma(below, t, 7.749996780803265e-17);
    below = fma(below, t, 6.92937882660546e-21);
    below = fma(below, t, 1.2370719062848935e-25);
    return above / below;
  }

  private static void timesSecondFactor(double[] p, double[] q, double[] result, int count) {
    for (int i = 0; i < count; i++) {
      result[i] *= secondFactor(p[i], q[i]);
    }
  }

  /** Φ(−a) exp(a²/2). */
  private static double scaledTail(double a) {
    return TAIL.at(1 - 8 / (a + 4)) / (a + 4);
  }

  /** Two steps of Halley's method on ln Φ, from its asymptote. */
  private static double lowerTail(double lnP) {
    if (lnP < -1e20) {
      return -Math.sqrt(2) * Math.sqrt(-lnP);
    }
    double a = Math.sqrt(-2 * lnP - Exponential.ln(-4 * Math.PI * lnP));
    for (int i = 0; i < 2; i++) {
      double scaled = scaledTail(a);
      double millsRatio = ROOT_TWO_PI * scaled;
      double excess = -0.5 * a * a - lnP + Exponential.ln(scaled);
      a += excess * millsRatio / (1 + 0.5 * excess * (1 - a * millsRatio));
    }
    return -a;
  }
}
