package org.betashear.reliability.rare;

import java.util.Arrays;
import java.util.List;
import org.betashear.kernel.Kernel;
import org.betashear.reliability.Execution;
import org.betashear.reliability.Vectors;

/**
 * The density that importance sampling draws from. Each of its sites has four normal parts about
 * one mean: a fitted shape, which follows a thin or a wide region; the unit shape, which has the
 * tails of the true density; and each of them widened. The widened unit part bounds every weight.
 */
public final class Mixture {
  /** Of a site's parts: fitted, fitted and widened, unit, unit and widened. */
  private static final double[] PART_SHARES = {0.5, 0.2, 0.12, 0.18};

  /** The part of the samples that is spread evenly over the sites, however little they found. */
  private static final double EVEN_SHARE = 0.2;

  private final List<Gaussian> sites;
  private final int partsPerSite;
  private final double widening;

  /** Each part's share over its determinant. */
  private final double[] logHeights;

  private final double[] cumulative;

  private Mixture(List<Gaussian> sites, double[] shares, int partsPerSite) {
    this.sites = sites;
    this.partsPerSite = partsPerSite;
    int n = sites.get(0).mean().length;
    // This much widening costs about the same in any dimension.
    widening = Math.sqrt(1 + 3 / Math.sqrt(Math.max(1, n)));
    logHeights = new double[partsPerSite * sites.size()];
    cumulative = new double[logHeights.length];
    double sum = 0;
    for (int k = 0; k < logHeights.length; k++) {
      int part = k % partsPerSite;
      double share = shares[k / partsPerSite] * (partsPerSite == 1 ? 1 : PART_SHARES[part]);
      logHeights[k] =
          StrictMath.log(share)
              - (part < 2 ? sites.get(k / partsPerSite).logDeterminant() : 0)
              - (part % 2 == 1 ? n * StrictMath.log(widening) : 0);
      sum += share;
      cumulative[k] = sum;
    }
  }

  /** Equal shares of unit normals, and nothing else. */
  public static Mixture about(List<double[]> centres) {
    return new Mixture(centres.stream().map(Gaussian::unit).toList(), even(centres.size()), 1);
  }

  /** Unit normals and their widened parts, nearly in the given shares, which add up to 1. */
  public static Mixture widenedAbout(List<double[]> centres, double[] shares) {
    return new Mixture(
        centres.stream().map(Gaussian::unit).toList(),
        Arrays.stream(shares)
            .map(share -> (1 - EVEN_SHARE) * share + EVEN_SHARE / shares.length)
            .toArray(),
        PART_SHARES.length);
  }

  public static Mixture of(List<Gaussian> sites) {
    return new Mixture(sites, even(sites.size()), PART_SHARES.length);
  }

  public static double[] even(int count) {
    double[] shares = new double[count];
    Arrays.fill(shares, 1.0 / count);
    return shares;
  }

  int sites() {
    return sites.size();
  }

  /** The logarithm of about the largest weight, by which all are divided to keep them near 1. */
  public double logUnit() {
    double nearest = sites.stream().mapToDouble(site -> Vectors.norm(site.mean())).min().orElse(0);
    return Math.max(-700, -nearest * nearest / 2);
  }

  /**
   * Turns rows of standard normal values into samples, in place, each from the part that its
   * uniform picks.
   */
  public void transform(double[][] columns, double[] uniforms, int count) {
    double[] point = new double[columns.length];
    for (int row = 0; row < count; row++) {
      for (int i = 0; i < point.length; i++) {
        point[i] = columns[i][row];
      }
      transform(point, uniforms[row]);
      for (int i = 0; i < point.length; i++) {
        columns[i][row] = point[i];
      }
    }
  }

  private void transform(double[] z, double uniform) {
    int found = Arrays.binarySearch(cumulative, uniform);
    int k = Math.min(cumulative.length - 1, found < 0 ? -found - 1 : found);
    Gaussian site = sites.get(k / partsPerSite);
    int part = k % partsPerSite;
    for (int i = 0; i < z.length; i++) {
      z[i] = (part % 2 == 1 ? widening : 1) * z[i] + (part < 2 ? 0 : site.mean()[i]);
    }
    if (part < 2) {
      site.transform(z);
    }
  }

  /** For so many samples at a time. */
  public MixtureWeights weights(Kernel kernel, int capacity) {
    return new MixtureWeights(sites, logHeights, widening, kernel, capacity);
  }

  /** One step of expectation and maximisation toward the failures that this mixture drew. */
  public Mixture fittedTo(List<WeightedDraw.Failure> failures, Execution execution) {
    List<double[]> points = failures.stream().map(WeightedDraw.Failure::u).toList();
    double total = failures.stream().mapToDouble(WeightedDraw.Failure::weight).sum();
    double[] shares = new double[sites.size()];
    List<Gaussian> fitted =
        execution.map(
            sites.size(),
            s -> {
              double[] weights = new double[points.size()];
              double sum = 0;
              for (int k = 0; k < weights.length; k++) {
                weights[k] =
                    failures.get(k).weight() / total * failures.get(k).responsibilities()[s];
                sum += weights[k];
              }
              shares[s] = (1 - EVEN_SHARE) * sum + EVEN_SHARE / shares.length;
              if (sum < 1e-12) {
                return sites.get(s);
              }
              weights = Vectors.times(1 / sum, weights);
              return sites.get(s).fittedTo(points, weights, 1 / Vectors.dot(weights, weights));
            });
    return new Mixture(fitted, shares, PART_SHARES.length);
  }
}
