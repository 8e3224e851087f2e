package org.betashear.statistics.fit;

/**
 * The slope (gu, gv) and the information (iuu, iuv, ivv) of a log-likelihood about a law, in the
 * two directions of {@link LikelihoodModel#moved}, by central differences.
 */
record Curvature(double value, double gu, double gv, double iuu, double iuv, double ivv) {
  private static final double H = 2e-4;
  private static final int MOST_STEPS = 300;
  private static final int MOST_HALVINGS = 40;

  static Curvature at(LikelihoodModel law, Observations sample) {
    double centre = law.lnLikelihood(sample);
    double east = law.moved(H, 0).lnLikelihood(sample);
    double west = law.moved(-H, 0).lnLikelihood(sample);
    double north = law.moved(0, H).lnLikelihood(sample);
    double south = law.moved(0, -H).lnLikelihood(sample);
    double diagonal = law.moved(H, H).lnLikelihood(sample) + law.moved(-H, -H).lnLikelihood(sample);
    double iuu = (2 * centre - east - west) / (H * H);
    double ivv = (2 * centre - north - south) / (H * H);
    double iuv = ((2 * centre - diagonal) / (H * H) - iuu - ivv) / 2;
    return new Curvature(centre, (east - west) / (2 * H), (north - south) / (2 * H), iuu, iuv, ivv);
  }

  /** Newton's method, for a law whose likelihood has no handy derivatives. */
  static LikelihoodModel climb(LikelihoodModel start, Observations sample) {
    LikelihoodModel law = start;
    for (int step = 0; step < MOST_STEPS; step++) {
      Curvature here = at(law, sample);
      Curvature peak = here.asPeak();
      double along = (peak.ivv * here.gu - peak.iuv * here.gv) / peak.determinant();
      double narrowing = (peak.iuu * here.gv - peak.iuv * here.gu) / peak.determinant();
      double gain = along * here.gu + narrowing * here.gv;
      if (!Double.isFinite(gain)) {
        break;
      }
      if (here.isPeak() && gain < 1e-9 * sample.failures()) {
        return law.moved(along, narrowing);
      }
      double share = Math.min(1, 1 / Math.hypot(along, narrowing));
      for (int halving = 0; halving < MOST_HALVINGS; halving++) {
        if (law.moved(share * along, share * narrowing).lnLikelihood(sample) >= here.value) {
          break;
        }
        share /= 2;
      }
      law = law.moved(share * along, share * narrowing);
    }
    throw new CannotFitException("the search for its most likely parameters did not converge");
  }

  double determinant() {
    return iuu * ivv - iuv * iuv;
  }

  private boolean isPeak() {
    return iuu > 0 && determinant() > 0;
  }

  /** This, or with enough added to its diagonal that it curves down in every direction. */
  Curvature asPeak() {
    if (isPeak()) {
      return this;
    }
    double least = (iuu + ivv) / 2 - Math.hypot((iuu - ivv) / 2, iuv);
    double lift = 1e-3 - 2 * least;
    return new Curvature(value, gu, gv, iuu + lift, iuv, ivv + lift);
  }
}
