package org.betashear.statistics.fit;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;

/**
 * Draws samples from a law with the sizes and the censoring of a real one, by the conditional
 * bootstrap (Davison and Hinkley 1997): a survivor is stopped where it was, and a failure at a
 * later point drawn from the pattern of the survivors.
 */
final class Resampler {
  private static final int MOST_UNSEEN = 50;

  private final LikelihoodModel law;
  private final double lnSeen;
  private final Observations design;
  private final UniformRandomProvider random;
  private final ZigguratSampler.Exponential risks;

  /** Kaplan and Meier's −ln(chance that a test is not stopped), up to and including each row. */
  private final double[] stopping;

  /** The design must be in rising order. */
  Resampler(LikelihoodModel law, Observations design, long seed) {
    this.law = law;
    this.lnSeen = law.lnSeen(design);
    this.design = design;
    this.random = RandomSource.XO_SHI_RO_256_PP.create(seed);
    this.risks = ZigguratSampler.Exponential.of(random);
    this.stopping = new double[design.size()];
    double sum = 0;
    for (int i = 0; i < stopping.length; i++) {
      sum -= design.survived(i) ? Math.log1p(-1.0 / (stopping.length - i)) : 0;
      stopping[i] = sum;
    }
  }

  Observations next() {
    return next(i -> design.survived(i) ? design.value(i) : stopAfter(i));
  }

  /** With every test taken to failure. */
  Observations nextUnstopped() {
    return next(i -> Double.POSITIVE_INFINITY);
  }

  private Observations next(IntToDoubleFunction stops) {
    int n = design.size();
    double[] values = new double[n];
    double[] uppers = new double[n];
    double[] links = new double[n];
    for (int i = 0; i < n; i++) {
      links[i] = design.links(i);
      double strength = strength(links[i]);
      double stop = stops.applyAsDouble(i);
      values[i] = Math.min(strength, stop);
      uppers[i] = strength > stop ? Double.POSITIVE_INFINITY : strength;
    }
    return new Observations(values, uppers, links, design.threshold());
  }

  private double strength(double links) {
    if (links == 1 && law instanceof GammaLaw gamma) { // its quantile is a slow search
      ContinuousSampler sampler =
          AhrensDieterMarsagliaTsangGammaSampler.of(random, gamma.shape(), gamma.scale());
      for (int attempt = 0; attempt < MOST_UNSEEN; attempt++) {
        double strength = sampler.sample();
        if (strength > design.threshold()) {
          return strength;
        }
      }
    }
    return Math.max(design.threshold(), law.valueAt(lnSeen - risks.sample() / links));
  }

  private double stopAfter(int row) {
    if (stopping[row] == stopping[stopping.length - 1]) {
      return Double.POSITIVE_INFINITY;
    }
    int found = Arrays.binarySearch(stopping, stopping[row] + risks.sample());
    int at = found < 0 ? -found - 1 : found;
    return at < stopping.length ? design.value(at) : Double.POSITIVE_INFINITY;
  }
}
