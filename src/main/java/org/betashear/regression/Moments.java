package org.betashear.regression;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * All that least squares needs of some results: the means and the centred cross-products of a
 * response y and of some named quantities. Index 0 is y, and the quantities follow.
 */
public final class Moments {
  /** A quantity of whose variance the others explain all but this share is not its own. */
  private static final double OWN_SHARE = 1e-3;

  /**
   * A random term that the results of one series share. The moments are then weighted for it.
   *
   * @param lambda its variance over that within a series
   * @param weight the sum of n / (1 + n lambda) over the series
   */
  public record SeriesTerm(int count, double lambda, double weight) {}

  private final List<String> names;
  private final int count;
  private final double[] means;
  private final RealMatrix products;
  private final Optional<SeriesTerm> series;

  public Moments(
      List<String> names,
      int count,
      double[] means,
      double[][] products,
      Optional<SeriesTerm> series) {
    this.names = List.copyOf(names);
    this.count = count;
    this.means = means.clone();
    this.products = MatrixUtils.createRealMatrix(products);
    this.series = series;
  }

  /** Of independent results. {@code columns} holds y, and then one column for each name. */
  public static Moments of(List<String> names, List<double[]> columns) {
    double[] means = columns.stream().mapToDouble(StatUtils::mean).toArray();
    double[][] products = new double[means.length][means.length];
    int count = columns.get(0).length;
    for (int i = 0; i < means.length; i++) {
      for (int j = 0; j < means.length; j++) {
        for (int row = 0; row < count; row++) {
          products[i][j] += (columns.get(i)[row] - means[i]) * (columns.get(j)[row] - means[j]);
        }
      }
    }
    return new Moments(names, count, means, products, Optional.empty());
  }

  /** Those of y and of some of the quantities. A series term keeps its lambda. */
  public Moments only(List<String> kept) {
    int[] places =
        IntStream.concat(IntStream.of(0), kept.stream().mapToInt(name -> names.indexOf(name) + 1))
            .toArray();
    return new Moments(
        kept,
        count,
        Arrays.stream(places).mapToDouble(this::mean).toArray(),
        products.getSubMatrix(places, places).getData(),
        series);
  }

  public List<String> names() {
    return names;
  }

  public int count() {
    return count;
  }

  public Optional<SeriesTerm> series() {
    return series;
  }

  public double mean(int index) {
    return means[index];
  }

  public double product(int first, int second) {
    return products.getEntry(first, second);
  }

  /** As how many independent results the mean of y counts. */
  double weight() {
    return series.map(SeriesTerm::weight).orElse((double) count);
  }

  /** The quantities that are the same in every result. */
  public List<String> constant() {
    return names.stream()
        .filter(name -> !(spread(names.indexOf(name) + 1) > 1e-7 * Math.sqrt(count)))
        .toList();
  }

  /** The quantities that all but follow from the others. None may be {@link #constant}. */
  public List<String> confounded() {
    return names.isEmpty()
        ? names
        : Confounding.among(products.getSubMatrix(1, names.size(), 1, names.size()), OWN_SHARE)
            .stream()
            .map(names::get)
            .toList();
  }

  /** Whether some results with a scatter about their plane could have them. */
  public boolean arePossible() {
    try {
      return new CholeskyDecomposition(products, 1e-12, 1e-12).getDeterminant() > 0;
    } catch (MathIllegalArgumentException notPositive) {
      return false;
    }
  }

  double spread(int index) {
    return Math.sqrt(product(index, index));
  }
}
