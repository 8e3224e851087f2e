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

  /** For each row of u, the squared length of the z that gives it. */
  void squaredDistances(double[][] u, double[][] z, double[] squares, int count) {
    Arrays.fill(squares, 0, count, 0);
    for (int i = 0; i < u.length; i++) {
      System.arraycopy(u[i], 0, z[i], 0, count);
      for (int j = 0; lower.length > 0 && j < i; j++) {
        addMultiple(-lower[i][j], z[j], z[i], count);
      }
      standardise(z[i], mean[i], inverseDiagonal[i], squares, count);
    }
  }

  /** The same from a point, in the unit shape. */
  static void squaredDistances(double[][] u, double[] point, double[] squares, int count) {
    Arrays.fill(squares, 0, count, 0);
    for (int i = 0; i < u.length; i++) {
      addSquares(u[i], point[i], squares, count);
    }
  }

  private static void addMultiple(double factor, double[] terms, double[] sums, int count) {
    for (int k = 0; k < count; k++) {
      sums[k] += factor * terms[k];
    }
  }

  private static void standardise(
      double[] z, double centre, double scale, double[] squares, int count) {
    for (int row = 0; row < count; row++) {
      double value = (z[row] - centre) * scale;
      z[row] = value;
      squares[row] += value * value;
    }
  }

  private static void addSquares(double[] values, double centre, double[] squares, int count) {
    for (int row = 0; row < count; row++) {
      double gap = values[row] - centre;
      squares[row] += gap * gap;
    }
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
      addMultiple(weights[k], points.get(k), mean, mean.length);
    }
    return mean;
  }

  /** Each row of the covariance up to its diagonal, or just its diagonal entry. */
  private static double[][] moments(
      List<double[]> points, double[] weights, double[] centre, boolean full) {
    int n = centre.length;
    double[][] moments = new double[n][];
    Arrays.setAll(moments, i -> new double[full ? i + 1 : 1]);
    double[] gap = new double[n];
    for (int k = 0; k < weights.length; k++) {
      if (weights[k] > 1e-9) {
        addMoments(points.get(k), weights[k], centre, gap, moments);
      }
    }
    return moments;
  }

  /** A call for each point is compiled far sooner, and at less cost, than one loop over all. */
  private static void addMoments(
      double[] point, double weight, double[] centre, double[] gap, double[][] moments) {
    for (int i = 0; i < gap.length; i++) {
      gap[i] = point[i] - centre[i];
      double[] row = moments[i];
      double deviation = weight * gap[i];
      for (int j = 0, first = i + 1 - row.length; j < row.length; j++) {
        row[j] += deviation * gap[first + j];
      }
    }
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
