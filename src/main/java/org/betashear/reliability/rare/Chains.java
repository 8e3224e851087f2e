package org.betashear.reliability.rare;

import java.util.Arrays;
import org.betashear.reliability.PointEvaluator;
import org.betashear.reliability.RandomStream;
import org.betashear.reliability.Vectors;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.EigenDecompositionSymmetric;

/**
 * Markov chains that step together, one a row, inside the region where a score is below a
 * threshold. The Crank–Nicolson proposal keeps the normal distribution by itself, so only leaving
 * the region rejects a step, in any number of dimensions.
 */
public final class Chains {
  /** The share of accepted steps at which the chains mix best. */
  static final double BEST_ACCEPTANCE = 0.4;

  /** Beyond this, turning to principal axes costs more than it gains. */
  private static final int MAX_TURNED_DIMENSION = 16;

  /**
   * A width is this many spreads, up to 1, so chains that have merely bunched up can spread again.
   */
  private static final double SPREADS = 5;

  private static final int POINTS_AN_AXIS = 10;
  private static final double THINNEST = 1e-9;

  public final double[][] points;
  final double[] scores;

  /** Each chain's step, in widths. No step is longer than 1, which draws a fresh value. */
  public final double[] steps;

  public final boolean[] moved;

  private final double[][] proposals;
  private final double[] proposalScores;
  private final double[] along;
  private final double[] change;
  private final double[] widths;

  /** The directions that the widths belong to; none if they are the inputs' own. */
  private double[][] axes = new double[0][];

  public Chains(int dimension, int count) {
    points = new double[dimension][count];
    scores = new double[count];
    steps = new double[count];
    moved = new boolean[count];
    proposals = new double[dimension][count];
    proposalScores = new double[count];
    along = new double[count];
    change = new double[count];
    widths = new double[dimension];
    Arrays.fill(widths, 1);
  }

  /**
   * Sets the width in each direction by the points' spread there, after Papaioannou and others. A
   * region that is thin in one direction then does not slow the chains in the rest.
   *
   * @return the step beyond which every direction is drawn afresh
   */
  double fitWidths() {
    int n = points.length;
    int count = scores.length;
    if (count < 3 * POINTS_AN_AXIS) {
      return 1;
    }
    boolean turn = n > 1 && n <= MAX_TURNED_DIMENSION && count >= POINTS_AN_AXIS * n;
    double[] means =
        Arrays.stream(points).mapToDouble(column -> Arrays.stream(column).sum() / count).toArray();
    double[][] covariance = new double[turn ? n : 0][n];
    for (int i = 0; i < n; i++) {
      widths[i] = Vectors.dot(points[i], points[i]) / count - means[i] * means[i];
      for (int j = 0; turn && j <= i; j++) {
        covariance[i][j] = Vectors.dot(points[i], points[j]) / count - means[i] * means[j];
        covariance[j][i] = covariance[i][j];
      }
    }
    if (turn) {
      EigenDecompositionSymmetric principal =
          new EigenDecompositionSymmetric(new Array2DRowRealMatrix(covariance, false));
      axes = principal.getVT().getData();
      Arrays.setAll(widths, principal::getEigenvalue);
    }
    Arrays.setAll(
        widths, i -> Math.max(THINNEST, Math.min(1, SPREADS * Math.sqrt(Math.max(0, widths[i])))));
    return 1 / Arrays.stream(widths).min().orElse(1);
  }

  /** Steps the first {@code count} chains, and returns how many moved. */
  public int step(int count, PointEvaluator score, double threshold, RandomStream random) {
    propose(count, random);
    score.atRows(proposals, count, proposalScores);
    int accepted = 0;
    for (int c = 0; c < count; c++) {
      moved[c] = proposalScores[c] < threshold;
      if (moved[c]) {
        accepted++;
        scores[c] = proposalScores[c];
        for (int i = 0; i < points.length; i++) {
          points[i][c] = proposals[i][c];
        }
      }
    }
    return accepted;
  }

  private void propose(int count, RandomStream random) {
    for (int i = 0; i < points.length; i++) {
      System.arraycopy(points[i], 0, proposals[i], 0, count);
    }
    for (int j = 0; j < points.length; j++) {
      if (axes.length == 0) {
        drawChange(points[j], widths[j], count, random);
        add(1, change, proposals[j], count);
        continue;
      }
      Arrays.fill(along, 0);
      for (int i = 0; i < points.length; i++) {
        add(axes[j][i], points[i], along, count);
      }
      drawChange(along, widths[j], count, random);
      for (int i = 0; i < points.length; i++) {
        add(axes[j][i], change, proposals[i], count);
      }
    }
  }

  private void drawChange(double[] from, double width, int count, RandomStream random) {
    random.normals(change, count);
    for (int c = 0; c < count; c++) {
      double step = Math.min(1, steps[c] * width);
      change[c] = step * change[c] + (Math.sqrt(1 - step * step) - 1) * from[c];
    }
  }

  private static void add(double factor, double[] column, double[] to, int count) {
    for (int c = 0; c < count; c++) {
      to[c] += factor * column[c];
    }
  }
}
