package org.betashear.beam.statics;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** The effect at a section of a unit force anywhere on the beam. */
public final class InfluenceLines {
  /** A joint's moment is a cubic of the force's place in a span, so four places fix it. */
  private static final double[] KNOTS = {0.125, 0.375, 0.625, 0.875};

  private final Supports supports;

  /** By the span of the force, its knot, and the joint. */
  private final double[][][] jointMoments;

  public InfluenceLines(Supports supports) {
    this.supports = supports;
    jointMoments = new double[supports.spans()][KNOTS.length][];
    for (int span = 0; span < supports.spans(); span++) {
      for (int knot = 0; knot < KNOTS.length; knot++) {
        InternalForces unit =
            new InternalForces(
                supports,
                List.of(
                    new LoadShape.Force(
                        supports.joint(span) + KNOTS[knot] * supports.span(span), 1)));
        jointMoments[span][knot] =
            IntStream.rangeClosed(0, supports.spans())
                .mapToDouble(joint -> unit.moment(supports.joint(joint)))
                .toArray();
      }
    }
  }

  /** Of the shear or of the moment at x. It is 0 off the beam. */
  public DoubleUnaryOperator at(double x, boolean shear) {
    int home = supports.spanAt(x);
    double length = supports.span(home);
    double along = (x - supports.joint(home)) / length;
    double[][] cubics = new double[supports.spans()][];
    Arrays.setAll(
        cubics,
        span ->
            differences(
                Arrays.stream(jointMoments[span])
                    .mapToDouble(
                        m ->
                            shear
                                ? (m[home + 1] - m[home]) / length
                                : m[home] + along * (m[home + 1] - m[home]))
                    .toArray()));
    return place -> {
      if (place < 0 || place > supports.length()) {
        return 0;
      }
      int span = supports.spanAt(place);
      double share = (place - supports.joint(span)) / supports.span(span);
      double[] c = cubics[span];
      double ofJoints =
          c[0]
              + (share - KNOTS[0])
                  * (c[1] + (share - KNOTS[1]) * (c[2] + (share - KNOTS[2]) * c[3]));
      double ofSpan =
          shear
              ? 1 - share - (place <= x ? 1 : 0)
              : length * (along * (1 - share) - Math.max(0, along - share));
      return span == home ? ofJoints + ofSpan : ofJoints;
    };
  }

  /** Newton's divided differences, in place. */
  private static double[] differences(double[] values) {
    for (int order = 1; order < KNOTS.length; order++) {
      for (int i = KNOTS.length - 1; i >= order; i--) {
        values[i] = (values[i] - values[i - 1]) / (KNOTS[i] - KNOTS[i - order]);
      }
    }
    return values;
  }
}
