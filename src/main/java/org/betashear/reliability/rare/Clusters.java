package org.betashear.reliability.rare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.betashear.reliability.Vectors;

/**
 * Groups points by k-means. Each new centre starts at the point farthest from the others, rather
 * than at a random one as in k-means++, so a small region that lies apart always gets its own.
 */
public final class Clusters {
  private static final int ITERATIONS = 4;

  private Clusters() {}

  /** At most {@code count} groups, none of them empty. */
  public static List<List<double[]>> of(List<double[]> points, int count) {
    List<double[]> centres = new ArrayList<>();
    double[] gaps = new double[points.size()];
    Arrays.fill(gaps, Double.POSITIVE_INFINITY);
    int farthest = 0;
    while (centres.size() < Math.min(count, points.size())) {
      double[] centre = points.get(farthest);
      centres.add(centre);
      for (int k = 0; k < gaps.length; k++) {
        gaps[k] = Math.min(gaps[k], Vectors.squaredDistance(points.get(k), centre));
      }
      for (int k = 0; k < gaps.length; k++) {
        farthest = gaps[k] > gaps[farthest] ? k : farthest;
      }
    }
    List<List<double[]>> groups = assign(points, centres);
    for (int i = 0; i < ITERATIONS; i++) {
      groups = assign(points, groups.stream().map(Clusters::mean).toList());
    }
    return groups;
  }

  public static double[] mean(List<double[]> group) {
    return Gaussian.mean(group, Mixture.even(group.size()));
  }

  private static List<List<double[]>> assign(List<double[]> points, List<double[]> centres) {
    List<List<double[]>> groups = new ArrayList<>();
    centres.forEach(centre -> groups.add(new ArrayList<>()));
    for (double[] point : points) {
      int nearest = 0;
      double least = Double.POSITIVE_INFINITY;
      for (int c = 0; c < centres.size(); c++) {
        double gap = Vectors.squaredDistance(point, centres.get(c));
        if (gap < least) {
          least = gap;
          nearest = c;
        }
      }
      groups.get(nearest).add(point);
    }
    groups.removeIf(List::isEmpty);
    return groups;
  }
}
