package org.betashear.reliability.rare;

import java.util.Arrays;
import java.util.List;
import org.betashear.kernel.Evaluator;
import org.betashear.kernel.Expr;
import org.betashear.kernel.Kernel;
import org.betashear.kernel.Program;

/**
 * Weighs samples of a {@link Mixture}, in loops over columns that the JIT vectorises. For one
 * thread.
 */
public final class MixtureWeights {
  /** A term this far below the largest, in logarithm, adds nothing. */
  private static final double NEGLIGIBLE = -18;

  /**
   * The step from 0 to 1 is made of arithmetic, as a choice would be guessed wrongly in many rows.
   */
  private static final Program SHARE =
      Program.compile(
          List.of(
              Expr.input(0)
                  .max(Expr.of(NEGLIGIBLE))
                  .exp()
                  .times(
                      Expr.input(0).minus(NEGLIGIBLE).max(Expr.ZERO).times(1e300).min(Expr.ONE))));

  private final List<Gaussian> sites;
  private final double[] logHeights;
  private final int partsPerSite;
  private final double narrowing;
  private final Evaluator share;

  /**
   * For each site, the squared distances by its fitted shape, and afterwards its part of the
   * density.
   */
  private final double[][] fitted;

  /** The same by its unit shape. */
  private final double[][] unit;

  private final double[][] scratch;
  private final double[] largest;
  private final double[] total;
  private final double[] ofSite;

  MixtureWeights(
      List<Gaussian> sites, double[] logHeights, double widening, Kernel kernel, int capacity) {
    this.sites = sites;
    this.logHeights = logHeights;
    partsPerSite = logHeights.length / sites.size();
    narrowing = 1 / (widening * widening);
    share = SHARE.evaluator(kernel, capacity);
    fitted = new double[sites.size()][capacity];
    unit = new double[partsPerSite == 1 ? 0 : sites.size()][capacity];
    scratch = new double[sites.get(0).mean().length][capacity];
    largest = new double[capacity];
    total = new double[capacity];
    ofSite = new double[capacity];
  }

  /**
   * Gives each row of {@code u} the logarithm of the standard normal density over the mixture's.
   */
  public void weigh(double[][] u, double[] logWeights, int count) {
    Arrays.fill(largest, 0, count, Double.NEGATIVE_INFINITY);
    for (int s = 0; s < sites.size(); s++) {
      sites.get(s).squaredDistances(u, scratch, fitted[s], count);
      if (partsPerSite > 1) {
        Gaussian.squaredDistances(u, sites.get(s).mean(), unit[s], count);
      }
      for (int part = 0; part < partsPerSite; part++) {
        raise(largest, logHeights[s * partsPerSite + part], slope(part), distances(s, part), count);
      }
    }
    Arrays.fill(total, 0, count, 0);
    for (int s = 0; s < sites.size(); s++) {
      Arrays.fill(ofSite, 0, count, 0);
      for (int part = 0; part < partsPerSite; part++) {
        lower(
            share.input(0),
            logHeights[s * partsPerSite + part],
            slope(part),
            distances(s, part),
            largest,
            count);
        share.run(count);
        add(share.output(0), ofSite, count);
      }
      System.arraycopy(ofSite, 0, fitted[s], 0, count);
      add(ofSite, total, count);
    }
    Gaussian.squaredDistances(u, new double[u.length], logWeights, count);
    for (int row = 0; row < count; row++) {
      logWeights[row] =
          -logWeights[row] / 2 - largest[row] - (total[row] == 1 ? 0 : Math.log(total[row]));
    }
  }

  /** Each site's part of the density, at a row that was weighed last. */
  public double[] responsibilities(int row) {
    double[] shares = new double[sites.size()];
    for (int s = 0; s < shares.length; s++) {
      shares[s] = fitted[s][row] / total[row];
    }
    return shares;
  }

  private double[] distances(int site, int part) {
    return part < 2 ? fitted[site] : unit[site];
  }

  private double slope(int part) {
    return (part % 2 == 1 ? narrowing : 1) / 2;
  }

  private static void raise(
      double[] largest, double height, double slope, double[] distances, int count) {
    for (int row = 0; row < count; row++) {
      largest[row] = Math.max(largest[row], height - slope * distances[row]);
    }
  }

  private static void lower(
      double[] terms,
      double height,
      double slope,
      double[] distances,
      double[] largest,
      int count) {
    for (int row = 0; row < count; row++) {
      terms[row] = height - slope * distances[row] - largest[row];
    }
  }

  private static void add(double[] terms, double[] sums, int count) {
    for (int row = 0; row < count; row++) {
      sums[row] += terms[row];
    }
  }
}
