package org.betashear.regression;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.TDistribution;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * The least-squares plane of y, and what it says of one more result: {@link #centre} plus {@link
 * #scale} times Student's t. A point holds a value for each of the moments' names.
 */
public final class Regression {
  private final Moments moments;

  /**
   * The inverse of the Cholesky factor of X′X, where X is the intercept and the centred columns.
   */
  private final RealMatrix whitening;

  private final RealVector coefficients;
  private final double residualSquares;

  /** The moments need more results than coefficients, and no constant or confounded quantity. */
  public Regression(Moments moments) {
    this.moments = moments;
    int size = moments.names().size() + 1;
    RealMatrix normal = MatrixUtils.createRealMatrix(size, size);
    RealVector right = MatrixUtils.createRealVector(size);
    normal.setEntry(0, 0, moments.weight());
    for (int i = 1; i < size; i++) {
      right.setEntry(i, moments.product(0, i));
      for (int j = 1; j < size; j++) {
        normal.setEntry(i, j, moments.product(Math.max(i, j), Math.min(i, j)));
      }
    }
    whitening = MatrixUtils.inverse(new CholeskyDecomposition(normal, 0, 0).getL());
    RealVector explained = whitening.operate(right);
    coefficients = whitening.preMultiply(explained);
    residualSquares = Math.max(0, moments.product(0, 0) - explained.dotProduct(explained));
  }

  public Moments moments() {
    return moments;
  }

  public List<String> names() {
    return moments.names();
  }

  /** With a term for the series, it is their number that limits what is known. */
  public int dof() {
    return moments
        .series()
        .map(series -> Math.min(series.count() - 1, residualDof()))
        .orElse(residualDof());
  }

  /** The sd of y about the plane within one series. */
  public double within() {
    return Math.sqrt(residualSquares / residualDof());
  }

  /** The sd of a series' own term; 0 without one. */
  public double between() {
    return within() * Math.sqrt(moments.series().map(Moments.SeriesTerm::lambda).orElse(0.0));
  }

  /** The sd of a result from any series about the true plane. */
  public double scatter() {
    return Math.hypot(within(), between());
  }

  /** The standard error of ln(scatter), from the chi-squared errors of its mean squares. */
  public double scatterError() {
    Moments.SeriesTerm series = moments.series().orElse(null);
    if (series == null) {
      return Math.sqrt(0.5 / dof());
    }
    double ofMeans = series.count() / series.weight() / (1 + series.lambda());
    return Math.sqrt(
        0.5 * ofMeans * ofMeans / dof()
            + 0.5 * Math.pow(1 - ofMeans, 2) / Math.max(1, moments.count() - series.count()));
  }

  /** 0 for a quantity that it does not follow. */
  public double slope(String name) {
    return names().contains(name) ? coefficients.getEntry(names().indexOf(name) + 1) : 0;
  }

  /** Half the width of the slope's 95 % interval. */
  public double slopeMargin(String name) {
    return reach() * within() * whitening.getColumnVector(names().indexOf(name) + 1).getNorm();
  }

  /** How many standard errors a 95 % interval reaches to each side. */
  public double reach() {
    return TDistribution.of(dof()).inverseSurvivalProbability(0.025);
  }

  /** Whether the slope's interval excludes 0. */
  public boolean isClear(String name) {
    return Math.abs(slope(name)) > slopeMargin(name);
  }

  public double centre(double[] point) {
    return moments.mean(0) + coefficients.dotProduct(centred(point));
  }

  /** h = x′(X′X)⁻¹x: how far a point lies from the results. */
  public double leverage(double[] point) {
    return Math.pow(whitening.operate(centred(point)).getNorm(), 2);
  }

  public double scale(double[] point) {
    return Math.hypot(scatter(), within() * Math.sqrt(leverage(point)));
  }

  /** The standard error of the centre, in independent parts that all points share. */
  public double[] centreErrors(double[] point) {
    return whitening.operate(centred(point)).mapMultiply(within()).toArray();
  }

  double lnDeterminant() {
    return -2
        * IntStream.rangeClosed(0, names().size())
            .mapToDouble(i -> StrictMath.log(whitening.getEntry(i, i)))
            .sum();
  }

  int residualDof() {
    return moments.count() - names().size() - 1;
  }

  private RealVector centred(double[] point) {
    RealVector centred = MatrixUtils.createRealVector(point.length + 1);
    centred.setEntry(0, 1);
    for (int i = 1; i <= point.length; i++) {
      centred.setEntry(i, point[i - 1] - moments.mean(i));
    }
    return centred;
  }
}
