package org.betashear.probability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.betashear.input.Located;
import org.betashear.input.Place;
import org.betashear.kernel.Expr;

/**
 * Nataf's model of dependence (Liu and Der Kiureghian, 1986): each variable is its own increasing
 * function of a standard normal z, and z = L u has the correlations that give the variables
 * themselves the ones asked for.
 */
public final class Nataf {
  private static final double SMALLEST_PIVOT = 1e-12;

  /** A Pearson correlation between two of the variables themselves. */
  public record Pair(String first, String second, double value, Place place) implements Located {}

  /** The variables that are correlated with any other, in order. */
  private final int[] members;

  /** L, among the members. */
  private final double[][] factor;

  private Nataf(int[] members, double[][] factor) {

    this.members = members;
    this.factor = factor;
  }

  /**
   * A correlation with a {@link Constant} has no effect, so a sweep may take a spread to 0.
   *
   * @param place where a fault of the correlations as a whole is reported
   */
  public static Nataf of(
      List<String> names, List<Distribution> marginals, List<Pair> correlations, Place place) {
    check(names, correlations);
    List<Pair> active =
        correlations.stream()
            .filter(c -> c.value() != 0)
            .filter(c -> !(marginals.get(names.indexOf(c.first())) instanceof Constant))
            .filter(c -> !(marginals.get(names.indexOf(c.second())) instanceof Constant))
            .toList();
    int[] members =
        active.stream()
            .flatMapToInt(c -> IntStream.of(names.indexOf(c.first()), names.indexOf(c.second())))
            .distinct()
            .sorted()
            .toArray();
    List<String> memberNames = Arrays.stream(members).mapToObj(names::get).toList();
    double[][] asked = new double[members.length][members.length];
    double[][] normal = new double[members.length][members.length];
    for (Pair correlation : active) {
      int i = memberNames.indexOf(correlation.first());
      int j = memberNames.indexOf(correlation.second());
      int row = Math.max(i, j);
      int column = Math.min(i, j);
      asked[row][column] = correlation.value();
      normal[row][column] =
          CorrelationCurve.solve(marginals.get(members[i]), marginals.get(members[j]), correlation);
    }
    cholesky(
        asked,
        memberNames,
        place,
        "contradict one another: their matrix is not positive definite. Weaken them, or give the"
            + " pairs that are missing, which count as 0.");
    double[][] factor =
        cholesky(
            normal,
            memberNames,
            place,
            "are too strong for these distributions together: after the Nataf transformation their"
                + " matrix is not positive definite. Weaken them, or write the variables as formulas"
                + " of a common factor.");
    return new Nataf(members, factor);
  }

  private static void check(List<String> names, List<Pair> correlations) {
    Set<Set<String>> seen = new HashSet<>();
    for (Pair c : correlations) {
      for (String name : List.of(c.first(), c.second())) {
        if (!names.contains(name)) {
          throw c.notCovered(
              "%s is not a variable with a distribution, so it cannot be correlated. Name two of: %s.",
              name, String.join(", ", names));
        }
      }
      String pair = c.first() + " and " + c.second();
      if (c.first().equals(c.second())) {
        throw c.conflict(c.first() + " is correlated with itself. Name two different variables.");
      }
      if (!seen.add(Set.of(c.first(), c.second()))) {
        throw c.conflict("the correlation of " + pair + " is given twice. Keep one.");
      }
      if (!(Math.abs(c.value()) <= 1)) {
        throw c.badValue(
            "the correlation of %s is %s. Give a number between -1 and 1.", pair, c.value());
      }
    }
  }

  /**
   * The factor of a correlation matrix given by its part below the diagonal. The libraries' do not
   * tell which variables are to blame when there is none.
   */
  private static double[][] cholesky(
      double[][] matrix, List<String> names, Place place, String fault) {
    double[][] factor = new double[matrix.length][matrix.length];
    for (int i = 0; i < matrix.length; i++) {
      double pivot = 1;
      for (int j = 0; j < i; j++) {
        double sum = matrix[i][j];
        for (int k = 0; k < j; k++) {
          sum -= factor[i][k] * factor[j][k];
        }
        factor[i][j] = sum / factor[j][j];
        pivot -= factor[i][j] * factor[i][j];
      }
      if (!(pivot > SMALLEST_PIVOT)) {
        throw place.badValue("the correlations of " + culprits(factor, i, names) + " " + fault);
      }
      factor[i][i] = Math.sqrt(pivot);
    }
    return factor;
  }

  /** A variable, and the earlier ones that its regression on them draws on. */
  private static String culprits(double[][] factor, int row, List<String> names) {
    double[] slopes = solveTransposed(factor, Arrays.copyOf(factor[row], row));
    return IntStream.range(0, row)
            .filter(j -> Math.abs(slopes[j]) > 1e-9)
            .mapToObj(names::get)
            .collect(Collectors.joining(", "))
        + " and "
        + names.get(row);
  }

  /** The x with Lᵀ x = b, for as much of L as b is long. */
  private static double[] solveTransposed(double[][] factor, double[] b) {
    double[] x = b.clone();
    for (int i = x.length - 1; i >= 0; i--) {
      for (int j = i + 1; j < x.length; j++) {
        x[i] -= factor[j][i] * x[j];
      }
      x[i] /= factor[i][i];
    }
    return x;
  }

  /** z = L u. A variable that is correlated with no other keeps its own u, the very node. */
  public List<Expr> normals(List<Expr> u) {
    List<Expr> z = new ArrayList<>(u);
    for (int i = 0; i < members.length; i++) {
      Expr sum = Expr.ZERO;
      for (int j = 0; j <= i; j++) {
        if (factor[i][j] != 0) {
          sum = sum.plus(u.get(members[j]).times(factor[i][j]));
        }
      }
      z.set(members[i], sum);
    }
    return List.copyOf(z);
  }

  /**
   * Der Kiureghian's (2005) importance vector γ, from FORM's α in u: the limit state's unit normal
   * in z. Unlike α it belongs to the variables whatever their order. It has α's length and sign
   * convention, and is α where nothing is correlated.
   *
   * <p>α may cover further, independent variables. It must be whole, because correlation changes
   * their share too.
   *
   * @param positions where each of this model's variables stands in α
   */
  public double[] importance(double[] alpha, int[] positions) {
    double[] gamma = alpha.clone();
    double[] among =
        solveTransposed(
            factor, Arrays.stream(members).mapToDouble(i -> alpha[positions[i]]).toArray());
    for (int i = 0; i < members.length; i++) {
      gamma[positions[members[i]]] = among[i];
    }
    double length = length(gamma);
    double stretch = length == 0 ? 1 : length(alpha) / length;
    return Arrays.stream(gamma).map(component -> component * stretch).toArray();
  }

  private static double length(double[] vector) {
    return Math.sqrt(Arrays.stream(vector).map(component -> component * component).sum());
  }
}
