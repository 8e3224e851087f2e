package org.betashear.regression;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;

/** Finds the columns of a least-squares problem that the others can stand in for. */
public final class Confounding {
  /** Keeps the inverse finite where columns are exactly alike. */
  private static final double RIDGE = 1e-14;

  private Confounding() {}

  /** The columns of whose sum of squares the others leave less than a share unexplained. */
  public static List<Integer> among(RealMatrix products, double share) {
    int size = products.getRowDimension();
    RealMatrix unscale =
        MatrixUtils.createRealDiagonalMatrix(
            IntStream.range(0, size)
                .mapToDouble(i -> 1 / Math.sqrt(products.getEntry(i, i)))
                .toArray());
    SingularValueDecomposition parts =
        new SingularValueDecomposition(unscale.multiply(products).multiply(unscale));
    double[] values = parts.getSingularValues();
    List<Integer> found = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      double inflation = 0;
      for (int k = 0; k < size; k++) {
        inflation += Math.pow(parts.getV().getEntry(i, k), 2) / (values[k] + RIDGE);
      }
      if (inflation * share > 1) {
        found.add(i);
      }
    }
    return found;
  }
}
