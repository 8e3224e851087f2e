package org.betashear.reliability.rare;

import java.util.Arrays;
import java.util.List;
import org.betashear.reliability.Vectors;

/** A normal distribution to sample from: mean + L z, with L diagonal or lower triangular. */
public final class Gaussian {
  private static final int MAX_FULL_DIMENSION = 40;

  /** The least variance in any direction, which keeps the factor regular. */
  private static final double THINNEST = 1e-14;

  private final double[] mean;
  private final double[] diagonal;

  /** Row i has the i entries left of the diagonal. There are no rows if L is diagonal. */
  private final double[][] lower;

  private final double[] inverseDiagonal;
  private final double logDeterminant;

  private Gaussian(double[] mean, double[] diagonal, double[][] lower) {
    this.mean = mean;
    this.diagonal = diagonal;
    this.lower = lower;
    inverseDiagonal = new double[diagonal.length];
    double sum = 0;
    for (int i = 0; i < diagonal.length; i++) {
      inverseDiagonal[i] = 1 / diagonal[i];
      sum += diagonal[i] == 1 ? 0 : StrictMath.log(diagonal[i]);
    }
    logDeterminant = sum;
  }

  public static Gaussian unit(double[] mean) {
    double[] ones = new double[mean.length];
    Arrays.fill(ones, 1);
    return new Gaussian(mean, ones, new double[0][]);
  }

  double[] mean() {
    return mean;
  }

  /** Turns standard normal values into a sample, in place. */
  void transform(double[] z) {
    for (int i = z.length - 1; i >= 0; i--) {
      z[i] = mean[i] + diagonal[i] * z[i] + (lower.length == 0 ? 0 : Vectors.dot(lower[i], z));
    }
  }

  double logDeterminant() {
    return logDeterminant;
  }

  /** The squared length of the z that gives u. */
  double squaredDistance(double[] u, double[] scratch) {
    double squares = 0;
    for (int i = 0; i < u.length; i++) {
      double z =
          (u[i] - mean[i] - (lower.length == 0 ? 0 : Vectors.dot(lower[i], scratch)))
              * inverseDiagonal[i];
      scratch[i] = z;
      squares += z * z;
    }
    return squares;
  }

  /**
   * Moves toward weighted points, as far as they can be trusted. Noise in each fitted number costs
   * efficiency, so a full covariance is fitted only where the points far outnumber its entries.
   *
   * @param weights they add up to 1
   * @param worth as how many independent points they count
   */
  public Gaussian fittedTo(List<double[]> points, double[] weights, double worth) {
    int n = mean.length;
    boolean full = n <= MAX_FULL_DIMENSION && worth >= n * n + 15;
    if (!full && (worth < 5 || lower.length > 0)) {
      return this;
    }
    double[] centre = mean(points, weights);
    double[][] moments = moments(points, weights, centre, full);
    if (full) {
      return factored(centre, moments, 1 + 0.6 / Math.sqrt(n));
    }
    double trust = worth / (worth + n + 15);
    double[] deviations = new double[n];
    for (int i = 0; i < n; i++) {
      double seen = Math.sqrt(Math.max(THINNEST, moments[i][0]) * worth / (worth - 1));
      deviations[i] = diagonal[i] * StrictMath.pow(seen / diagonal[i], trust);
    }
    return new Gaussian(
        Vectors.plus(mean, trust, Vectors.plus(centre, -1, mean)), deviations, lower);
  }

  static double[] mean(List<double[]> points, double[] weights) {
    double[] mean = new double[points.get(0).length];
    for (int k = 0; k < weights.length; k++) {
      double[] point = points.get(k);
      for (int i = 0; i < mean.length; i++) {
        mean[i] += weights[k] * point[i];
      }
    }
    return mean;
  }

  /** Each row of the covariance up to its diagonal, or just its diagonal entry. */
  private static double[][] moments(
      List<double[]> points, double[] weights, double[] centre, boolean full) {
    int n = centre.length;
    double[][] moments = new double[n][];
    Arrays.setAll(moments, i -> new double[full ? i + 1 : 1]);
    for (int k = 0; k < weights.length; k++) {
      double[] point = points.get(k);
      for (int i = 0; i < n && weights[k] > 1e-9; i++) {
        double deviation = weights[k] * (point[i] - centre[i]);
        int first = full ? 0 : i;
        for (int j = first; j <= i; j++) {
          moments[i][j - first] += deviation * (point[j] - centre[j]);
        }
      }
    }
    return moments;
  }

  /** Cholesky's factor of the widened covariance, with a floor where a library's would give up. */
  private static Gaussian factored(double[] mean, double[][] covariance, double widening) {
    int n = mean.length;
    double[] diagonal = new double[n];
    double[][] lower = new double[n][];
    for (int i = 0; i < n; i++) {
      lower[i] = new double[i];
      for (int j = 0; j < i; j++) {
        lower[i][j] = (widening * covariance[i][j] - Vectors.dot(lower[j], lower[i])) / diagonal[j];
      }
      diagonal[i] =
          Math.sqrt(
              Math.max(THINNEST, widening * covariance[i][i] - Vectors.dot(lower[i], lower[i])));
    }
    return new Gaussian(mean, diagonal, lower);
  }
}
