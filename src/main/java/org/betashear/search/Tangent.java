package org.betashear.search;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;

/** Every β as a straight line in the search's coordinates, and what follows for the objective. */
final class Tangent {
  /** A smaller slope of β is none. */
  private static final double FLAT = 1e-5;

  // A mix of factors that moves β this little, against the one that moves it most, is left alone.
  // Each factor is on its own scale and each situation counts alike, so that a weak factor, or one
  // that acts in a light situation, is no such mix.
  private static final double NULL_DIRECTION = 1e-3;
  private static final double NULL_SAMPLED_DIRECTION = 0.05;

  /** The same for a direction that is followed, but that the situations hardly pin down. */
  private static final double WEAK_DIRECTION = 0.03;

  private final Objective objective;
  private final double[] betas;
  private final double[][] slopes;
  private final double[] counted;
  private final boolean sampled;
  private final int factors;

  Tangent(Objective objective, double[] betas, double[][] slopes, boolean sampled) {
    this.objective = objective;
    this.betas = betas;
    this.slopes = slopes;
    this.sampled = sampled;
    counted = objective.counted(betas);
    factors = slopes[0].length;
  }

  double[] betas() {
    return betas;
  }

  boolean isSampled() {
    return sampled;
  }

  /** Gauss and Newton's step, damped after Levenberg until no coordinate exceeds the radius. */
  double[] step(double radius) {
    RealVector descent = MatrixUtils.createRealVector(factors);
    for (int i : counting()) {
      descent.combineToSelf(
          1, -counted[i] * objective.slope(betas[i]), MatrixUtils.createRealVector(slopes[i]));
    }
    PenaltyCurvature curvature = curvature();
    RealVector step = curvature.inverse(0).operate(descent);
    double damping = 1e-6 * descent.getNorm() / radius;
    for (int i = 0; i < 60 && step.getLInfNorm() > radius; i++, damping *= 1.5) {
      step = curvature.inverse(damping).operate(descent);
    }
    return step.toArray();
  }

  /**
   * The standard error of each coordinate of the best point. Situations share their samples, so
   * their errors are added in full, which errs on the wide side.
   */
  double[] errors(double[] betaErrors) {
    RealMatrix inverse = curvature().inverse(0);
    double[] errors = new double[factors];
    for (int i : counting()) {
      double[] pull = inverse.operate(slopes[i]);
      for (int j = 0; j < factors; j++) {
        errors[j] += Math.abs(pull[j]) * counted[i] * objective.curvature(betas[i]) * betaErrors[i];
      }
    }
    return errors;
  }

  /** How far each coordinate of the best point moves when each β changes by so much. */
  double[] shift(double[] changes) {
    RealVector pull = MatrixUtils.createRealVector(factors);
    for (int i : counting()) {
      pull.combineToSelf(
          1,
          -counted[i] * objective.curvature(betas[i]) * changes[i],
          MatrixUtils.createRealVector(slopes[i]));
    }
    return curvature().inverse(0).operate(pull).toArray();
  }

  /** Each β after a move along one coordinate. */
  double[] along(int factor, double move) {
    return IntStream.range(0, betas.length)
        .mapToDouble(i -> betas[i] + move * slopes[i][factor])
        .toArray();
  }

  /** The situations that count, but that this factor does not move. */
  List<Integer> unmoved(int factor) {
    return Arrays.stream(counting())
        .filter(i -> Math.abs(slopes[i][factor]) < FLAT)
        .boxed()
        .toList();
  }

  boolean moves(int factor) {
    return unmoved(factor).size() < counting().length;
  }

  /** The factors that can make up for each other in every situation. */
  List<Integer> confounded() {
    Mixes mixes = mixes();
    int firm = mixes.above(sampled ? NULL_SAMPLED_DIRECTION : WEAK_DIRECTION);
    return IntStream.range(0, factors)
        .filter(this::moves)
        .filter(
            j ->
                IntStream.range(firm, factors)
                    .anyMatch(k -> Math.abs(mixes.parts.getV().getEntry(j, k)) > 0.1))
        .boxed()
        .toList();
  }

  /** Mixes of the factors, the one that moves β most first. {@code scales} are each one's own. */
  private record Mixes(SingularValueDecomposition parts, double[] scales) {
    int above(double share) {
      double[] values = parts.getSingularValues();
      return (int) Arrays.stream(values).filter(value -> value > share * share * values[0]).count();
    }
  }

  private Mixes mixes() {
    RealMatrix products = products(i -> 1);
    double[] scales = new double[factors];
    Arrays.setAll(scales, j -> Math.sqrt(products.getEntry(j, j)));
    RealMatrix unscale =
        MatrixUtils.createRealDiagonalMatrix(
            Arrays.stream(scales).map(scale -> scale > 0 ? 1 / scale : 0).toArray());
    return new Mixes(
        new SingularValueDecomposition(unscale.multiply(products).multiply(unscale)), scales);
  }

  private int[] counting() {
    return IntStream.range(0, counted.length).filter(i -> counted[i] > 0).toArray();
  }

  /** The objective's curvature in the directions that move β, of which there are {@code rank}. */
  private record PenaltyCurvature(SingularValueDecomposition parts, int rank) {
    RealMatrix inverse(double damping) {
      double[] values = parts.getSingularValues();
      double[] inverses = new double[values.length];
      Arrays.setAll(inverses, k -> k < rank && values[k] > 0 ? 1 / (values[k] + damping) : 0);
      return parts
          .getV()
          .multiply(MatrixUtils.createRealDiagonalMatrix(inverses))
          .multiply(parts.getVT());
    }
  }

  private PenaltyCurvature curvature() {
    Mixes mixes = mixes();
    int rank = mixes.above(sampled ? NULL_SAMPLED_DIRECTION : NULL_DIRECTION);
    RealMatrix whole = products(i -> counted[i] * objective.curvature(betas[i]));
    if (rank > 0 && rank < factors) {
      RealMatrix kept =
          MatrixUtils.createRealDiagonalMatrix(mixes.scales)
              .multiply(mixes.parts.getV().getSubMatrix(0, factors - 1, 0, rank - 1));
      RealMatrix basis = new SingularValueDecomposition(kept).getU();
      RealMatrix projection = basis.multiplyTransposed(basis);
      whole = projection.multiply(whole).multiply(projection);
    }
    return new PenaltyCurvature(new SingularValueDecomposition(whole), rank);
  }

  private RealMatrix products(IntToDoubleFunction weight) {
    double[][] sums = new double[factors][factors];
    for (int i : counting()) {
      double w = weight.applyAsDouble(i);
      for (int j = 0; j < factors; j++) {
        for (int k = 0; k < factors && Math.abs(slopes[i][j]) >= FLAT; k++) {
          sums[j][k] += Math.abs(slopes[i][k]) < FLAT ? 0 : w * slopes[i][j] * slopes[i][k];
        }
      }
    }
    return MatrixUtils.createRealMatrix(sums);
  }
}
