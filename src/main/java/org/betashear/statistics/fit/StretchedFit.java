package org.betashear.statistics.fit;

/**
 * Finds the most likely {@link StretchedLaw}. With z = a·y − b the log-likelihood is concave in a
 * and b, survivors and links included (Burridge 1981), so Newton's method with halved steps reaches
 * the only maximum from any start.
 */
final class StretchedFit {
  private static final int MOST_STEPS = 500;
  private static final int MOST_HALVINGS = 60;

  private final BaseDistribution standard;
  private final Observations reduced;
  private final int failures;

  /**
   * The log-likelihood at (a, b), and the Newton step from there with the gain that it promises.
   */
  private record Iterate(
      double a, double b, double value, double stepA, double stepB, double gain) {}

  private StretchedFit(BaseDistribution standard, Observations reduced) {
    this.standard = standard;
    this.reduced = reduced;
    this.failures = reduced.failures();
  }

  static StretchedLaw plain(BaseDistribution standard, Observations sample) {
    double centre = sample.mean();
    double squares = 0;
    double widest = 0;
    for (int i = 0; i < sample.size(); i++) {
      double deviation = sample.value(i) - centre;
      squares += deviation * deviation;
      widest = Math.max(widest, Math.abs(deviation));
    }
    // An outlier must not overflow exp(z) at the start.
    double spread = Math.max(Math.sqrt(squares / sample.size()), widest / 8);
    Iterate best =
        new StretchedFit(standard, sample.withValues(i -> (sample.value(i) - centre) / spread))
            .climb();
    return new StretchedLaw(standard, false, 0, centre + spread * best.b / best.a, spread / best.a);
  }

  /** Every failure must lie above the shift. A survivor below it says nothing. */
  static StretchedLaw logarithmic(BaseDistribution standard, Observations sample, double shift) {
    Observations above = sample.isCensored() ? sample.where(i -> sample.value(i) > shift) : sample;
    StretchedLaw law = plain(standard, above.withValues(i -> Math.log(above.value(i) - shift)));
    return new StretchedLaw(standard, true, shift, law.location(), law.scale());
  }

  private Iterate climb() {
    Iterate point = at(1, 0);
    for (int step = 0; step < MOST_STEPS && Double.isFinite(point.gain); step++) {
      if (Math.abs(point.gain) < 1e-10 * failures) {
        return new Iterate(point.a + point.stepA, point.b + point.stepB, point.value, 0, 0, 0);
      }
      point = higherThan(point);
    }
    throw new CannotFitException("the search for its most likely parameters did not converge");
  }

  private Iterate higherThan(Iterate from) {
    double share = 1;
    for (int halving = 0; halving < MOST_HALVINGS; halving++) {
      Iterate next = at(from.a + share * from.stepA, from.b + share * from.stepB);
      if (next.value >= from.value && Double.isFinite(next.gain)) {
        return next;
      }
      share /= 2;
    }
    return from;
  }

  private Iterate at(double a, double b) {
    double value = failures * Math.log(a);
    double byA = failures / a;
    double byB = 0;
    double byAa = -failures / (a * a);
    double byAb = 0;
    double byBb = 0;
    for (int run = 0; run < reduced.runCount(); run++) {
      int i = reduced.runStart(run);
      int alike = reduced.runLength(run);
      double y = reduced.value(i);
      double z = a * y - b;
      double lnDensity = standard.lnDensity(z);
      double slope = standard.slope(z);
      boolean failed = !reduced.survived(i);
      double first = failed ? alike * slope : 0;
      double second = failed ? alike * standard.curvature(slope) : 0;
      value += failed ? alike * lnDensity : 0;
      double survivingLinks = alike * (reduced.links(i) - (failed ? 1 : 0));
      if (survivingLinks > 0) {
        double lnSurvival = standard.lnSurvival(z);
        double hazard = Math.exp(lnDensity - lnSurvival);
        value += survivingLinks * lnSurvival;
        first -= survivingLinks * hazard;
        second -= hazard == 0 ? 0 : survivingLinks * hazard * (slope + hazard);
      }
      byA += first * y;
      byB -= first;
      byAa += second * y * y;
      byAb -= second * y;
      byBb += second;
    }
    double determinant = byAa * byBb - byAb * byAb;
    double stepA = (byAb * byB - byBb * byA) / determinant;
    double stepB = (byAb * byA - byAa * byB) / determinant;
    return new Iterate(a, b, value, stepA, stepB, stepA * byA + stepB * byB);
  }
}
