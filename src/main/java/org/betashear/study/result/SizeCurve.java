package org.betashear.study.result;

import java.util.List;
import org.betashear.probability.Distribution;
import org.betashear.probability.Normal;
import org.betashear.probability.Weibull;
import org.betashear.reliability.Summary;
import org.betashear.statistics.Interval;
import org.betashear.statistics.size.BazantLaw;
import org.betashear.statistics.size.PowerLaw;
import org.betashear.statistics.size.SizeLaw.Goodness;
import org.betashear.units.Dimension;
import org.jspecify.annotations.Nullable;

/**
 * One model's nominal strength against size.
 *
 * @param model null in a study without one
 * @param points rising in size
 * @param laws null unless there are two sizes, each with a mean strength above 0
 * @param link the weakest link that lowers this strength most; null if there is none
 * @param section at the size where it is deepest for its width
 */
public record SizeCurve(
    @Nullable String model,
    List<SizePoint> points,
    @Nullable Laws laws,
    @Nullable Link link,
    boolean usesAggregateSize,
    Proportions section,
    SizeShape shape) {

  /** One size. Its beta is NaN with no limit state, and with no failure seen. */
  public record SizePoint(double size, Summary strength, double beta) {}

  /**
   * The two laws fitted to the mean strengths.
   *
   * @param exponentInterval from sampling error alone
   * @param bazant null where strength falls too steeply for it, as is its goodness
   * @param tail null unless every size has a 1e-4 fractile above 0
   */
  public record Laws(
      PowerLaw power,
      Interval exponentInterval,
      Goodness powerGoodness,
      @Nullable BazantLaw bazant,
      @Nullable Goodness bazantGoodness,
      Loss loss,
      @Nullable TailLaw tail) {
    /** Whether Bažant's law follows the strengths more closely than the power law. */
    public boolean favoursBazant() {
      return bazantGoodness != null && bazantGoodness.rmsError() < powerGoodness.rmsError() - 1e-6;
    }
  }

  /** How the 1e-4 fractile goes with size, with intervals of sampling error alone. */
  public record TailLaw(
      double exponent, Interval exponentInterval, double loss, Interval lossInterval) {}

  /**
   * The shares of mean strength lost from the smallest size to the largest. The two parts compound:
   * 1 − total = (1 − builtIn)(1 − statistical).
   *
   * @param builtIn what is lost with every weakest link taken off
   */
  public record Loss(double total, double builtIn) {
    public double statistical() {
      return 1 - (1 - total) / (1 - builtIn);
    }
  }

  /**
   * A variable that is the weakest of more links in a larger member.
   *
   * @param cov of one link
   * @param fewest links, at the smallest size, and {@code most} at the largest
   * @param chains the variable at some of the sizes
   */
  public record Link(
      String variable,
      Dimension dimension,
      double cov,
      double fewest,
      double most,
      List<Chain> chains) {
    /** The weakest of so many links. */
    public record Chain(double size, double links, Distribution law) {}

    public Link with(List<Chain> others) {
      return new Link(variable, dimension, cov, fewest, most, others);
    }

    /** The Weibull distribution that has a mean of 1 and this CoV. */
    public Weibull asWeibull() {
      return Weibull.ofMoments(1, cov);
    }

    /** What a Weibull link gains in a body of half the size in all three dimensions. */
    public double gainOfHalving() {
      return Math.pow(8, 1 / asWeibull().shape()) - 1;
    }

    /** What this variable's mean loses over the sizes, if one link has Weibull's distribution. */
    public double weibullLoss() {
      return loss(asWeibull());
    }

    /** The same if one link is normal. */
    public double normalLoss() {
      return loss(new Normal(1, cov));
    }

    private double loss(Distribution one) {
      return 1 - one.minimumOf(most).mean() / one.minimumOf(fewest).mean();
    }
  }

  public SizePoint smallest() {
    return points.get(0);
  }

  public SizePoint largest() {
    return points.get(points.size() - 1);
  }

  /** The share of the mean strength at one size that is kept at another. */
  public double kept(double from, double to) {
    return meanAt(to) / meanAt(from);
  }

  /** The mean strength between two sizes, on the straight line of a log–log chart; NaN beyond. */
  public double meanAt(double size) {
    for (int i = 1; i < points.size(); i++) {
      SizePoint below = points.get(i - 1);
      SizePoint above = points.get(i);
      if (size >= below.size * (1 - 1e-9) && size <= above.size * (1 + 1e-9)) {
        double share = Math.log(size / below.size) / Math.log(above.size / below.size);
        return below.strength.mean()
            * Math.pow(above.strength.mean() / below.strength.mean(), share);
      }
    }
    return Double.NaN;
  }
}
