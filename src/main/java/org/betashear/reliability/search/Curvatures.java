package org.betashear.reliability.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.betashear.kernel.Expr;
import org.betashear.kernel.Program;
import org.betashear.reliability.PointEvaluator;
import org.betashear.reliability.Vectors;
import org.betashear.reliability.search.DesignPointSearch.Solution;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.EigenDecompositionSymmetric;

/**
 * The principal curvatures of a limit state at a design point.
 *
 * @param values positive where it bends away from the origin; one NaN where it is not smooth
 */
public record Curvatures(double[] values, long evaluations) {
  private static final double STEP = 5e-3;

  public static Curvatures at(Solution point, Expr margin) {
    PointEvaluator columns = PointEvaluator.scalar(Program.compile(List.of(margin)));
    double[] u = point.u();
    List<double[]> tangents = tangents(point.alpha(), columns.inputs());
    double centre = columns.at(u);
    double safer = columns.at(Vectors.plus(u, STEP, point.alpha()));
    double worse = columns.at(Vectors.plus(u, -STEP, point.alpha()));
    double slope = (safer - worse) / (2 * STEP);
    double scale = (point.beta() < 0 ? -1 : 1) / (STEP * STEP * slope);
    int n = tangents.size();
    double[][] hessian = new double[n][n];
    boolean smooth = point.isSmoothOn(margin);
    for (int i = 0; i < n && smooth; i++) {
      // Second differences along each tangent, along twice it, and along each sum of two.
      List<double[]> points = new ArrayList<>();
      for (int j = 0; j <= i + 1; j++) {
        double[] direction =
            j > i ? tangents.get(i) : Vectors.plus(tangents.get(i), 1, tangents.get(j));
        points.add(Vectors.plus(u, STEP, direction));
        points.add(Vectors.plus(u, -STEP, direction));
      }
      double[] values = columns.at(points);
      for (int j = i + 1; j >= 0; j--) {
        double second = scale * (values[2 * j] + values[2 * j + 1] - 2 * centre);
        smooth &= Double.isFinite(second);
        if (j > i) {
          hessian[i][i] = second;
        } else if (j == i) {
          smooth &= Math.abs(second / 4 - hessian[i][i]) < 0.05 * (1 + Math.abs(hessian[i][i]));
        } else {
          hessian[i][j] = (second - hessian[i][i] - hessian[j][j]) / 2;
          hessian[j][i] = hessian[i][j];
        }
      }
    }
    return new Curvatures(
        smooth ? eigenvalues(hessian) : new double[] {Double.NaN}, columns.evaluations());
  }

  public boolean exist() {
    return Arrays.stream(values).noneMatch(Double::isNaN);
  }

  private static double[] eigenvalues(double[][] matrix) {
    return matrix.length == 0
        ? new double[0]
        : new EigenDecompositionSymmetric(new Array2DRowRealMatrix(matrix, false)).getEigenvalues();
  }

  /** The other axes under the reflection that takes the first input's axis onto the normal. */
  private static List<double[]> tangents(double[] normal, int[] inputs) {
    double[] mirror = normal.clone();
    mirror[inputs[0]] += Math.copySign(1, normal[inputs[0]]);
    double scale = -2 / Vectors.dot(mirror, mirror);
    List<double[]> tangents = new ArrayList<>();
    for (int k = 1; k < inputs.length; k++) {
      double[] tangent = Vectors.times(scale * mirror[inputs[k]], mirror);
      tangent[inputs[k]] += 1;
      tangents.add(tangent);
    }
    return tangents;
  }
}
