package org.betashear.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.moment.Mean;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.SingularValueDecomposition;

/** Gives y a random term for each series, whose size is found by restricted maximum likelihood. */
public final class SeriesFit {
  /** The search is in ln(1 + lambda). Beyond this, a series has no scatter of its own. */
  private static final double FARTHEST = 14;

  private static final int GRID = 56;

  private final List<String> names;
  private final int[] sizes;
  private final List<double[]> seriesMeans = new ArrayList<>();
  private final Moments within;

  /** As for {@link Moments#of}, with each result's series numbered from 0 without gaps. */
  public SeriesFit(List<String> names, List<double[]> columns, int[] series) {
    this.names = names;
    sizes = new int[Arrays.stream(series).max().orElseThrow() + 1];
    Arrays.stream(series).forEach(one -> sizes[one]++);
    List<double[]> deviations = new ArrayList<>();
    for (double[] column : columns) {
      double[] means = new double[sizes.length];
      for (int row = 0; row < column.length; row++) {
        means[series[row]] += column[row] / sizes[series[row]];
      }
      seriesMeans.add(means);
      deviations.add(
          IntStream.range(0, column.length)
              .mapToDouble(row -> column[row] - means[series[row]])
              .toArray());
    }
    within = Moments.of(names, deviations);
  }

  public int seriesCount() {
    return sizes.length;
  }

  /** Whether trends that act only between the series use up all that could show their scatter. */
  public boolean isSaturated() {
    Moments total = at(0);
    double[][] shares = new double[names.size()][names.size()];
    for (int i = 0; i < shares.length; i++) {
      for (int j = 0; j < shares.length; j++) {
        shares[i][j] = within.product(i + 1, j + 1) / (total.spread(i + 1) * total.spread(j + 1));
      }
    }
    double[] values =
        names.isEmpty()
            ? new double[0]
            : new SingularValueDecomposition(MatrixUtils.createRealMatrix(shares))
                .getSingularValues();
    return Arrays.stream(values).filter(share -> share < 1e-3).count() >= sizes.length - 1;
  }

  /** The deviance can have two dips, so a grid picks the deeper before it is narrowed down. */
  public Moments moments() {
    double step = FARTHEST / GRID;
    double best = 0;
    double least = deviance(0);
    for (int i = 1; i <= GRID; i++) {
      double there = deviance(i * step);
      if (there < least) {
        least = there;
        best = i * step;
      }
    }
    UnivariatePointValuePair found =
        new BrentOptimizer(1e-10, 1e-10)
            .optimize(
                new MaxEval(500),
                new UnivariateObjectiveFunction(this::deviance),
                GoalType.MINIMIZE,
                new SearchInterval(Math.max(0, best - step), best + step));
    return at(StrictMath.expm1(found.getValue() < least ? found.getPoint() : best));
  }

  private double deviance(double place) {
    double lambda = StrictMath.expm1(place);
    Regression fit = new Regression(at(lambda));
    return 2 * fit.residualDof() * StrictMath.log(Math.max(fit.within(), Double.MIN_NORMAL))
        + Arrays.stream(sizes).mapToDouble(n -> StrictMath.log1p(n * lambda)).sum()
        + fit.lnDeterminant();
  }

  /**
   * The series' means count with the weight n / (1 + n lambda), and what is within them in full.
   */
  private Moments at(double lambda) {
    double[] weights = Arrays.stream(sizes).mapToDouble(n -> n / (1 + n * lambda)).toArray();
    double[] means =
        seriesMeans.stream().mapToDouble(column -> new Mean().evaluate(column, weights)).toArray();
    double[][] products = new double[means.length][means.length];
    for (int i = 0; i < means.length; i++) {
      for (int j = 0; j < means.length; j++) {
        products[i][j] = within.product(i, j);
        for (int s = 0; s < sizes.length; s++) {
          products[i][j] +=
              weights[s] * (seriesMeans.get(i)[s] - means[i]) * (seriesMeans.get(j)[s] - means[j]);
        }
      }
    }
    return new Moments(
        names,
        within.count(),
        means,
        products,
        Optional.of(new Moments.SeriesTerm(sizes.length, lambda, StatUtils.sum(weights))));
  }
}
