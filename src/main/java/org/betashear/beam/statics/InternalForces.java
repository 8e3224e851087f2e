package org.betashear.beam.statics;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;

/**
 * The shear and the moment that some loads cause, by the three-moment equation. Sagging is
 * positive, and the shear is the slope of the moment.
 */
public final class InternalForces {
  private final Supports supports;
  private final List<LoadShape> loads;
  private final double[] jointMoments;

  /** The beam must be no mechanism. */
  public InternalForces(Supports supports, List<LoadShape> loads) {
    this.supports = supports;
    // A force on a support goes straight into it.
    this.loads =
        loads.stream()
            .filter(
                load ->
                    !(load instanceof LoadShape.Force force && supports.isOnSupport(force.at())))
            .toList();
    int last = supports.spans();
    double[][] matrix = new double[last + 1][last + 1];
    double[] known = new double[last + 1];
    for (int joint = 0; joint <= last; joint++) {
      OptionalDouble moment = byEquilibrium(joint);
      if (moment.isPresent()) {
        matrix[joint][joint] = 1;
        known[joint] = moment.getAsDouble();
      } else {
        known[joint] =
            slopeTerm(joint, joint - 1, matrix[joint]) + slopeTerm(joint, joint + 1, matrix[joint]);
      }
    }
    jointMoments =
        new LUDecomposition(new Array2DRowRealMatrix(matrix, false))
            .getSolver()
            .solve(new ArrayRealVector(known, false))
            .toArray();
  }

  public double shear(double x) {
    int span = supports.spanAt(x);
    return startShear(span) - sum(supports.joint(span), x, at -> 1);
  }

  public double moment(double x) {
    int span = supports.spanAt(x);
    double start = supports.joint(span);
    return jointMoments[span] + startShear(span) * (x - start) - sum(start, x, at -> x - at);
  }

  private double startShear(int span) {
    double end = supports.joint(span + 1);
    return (jointMoments[span + 1]
            - jointMoments[span]
            + sum(supports.joint(span), end, at -> end - at))
        / supports.span(span);
  }

  /** At an end that is free to turn, and at the root of a cantilever. */
  private OptionalDouble byEquilibrium(int joint) {
    int last = supports.spans();
    double x = supports.joint(joint);
    if (joint == 1 && !supports.holds(0)) {
      return OptionalDouble.of(-sum(0, x, at -> x - at));
    }
    if (joint == last - 1 && !supports.holds(last)) {
      return OptionalDouble.of(-sum(x, supports.length(), at -> at - x));
    }
    if ((joint > 0 && joint < last) || supports.at(joint) == Supports.End.FIXED) {
      return OptionalDouble.empty();
    }
    double applied = 0;
    for (LoadShape load : loads) {
      if (load instanceof LoadShape.EndMoments ends) {
        applied += joint == 0 ? ends.left() : ends.right();
      }
    }
    return OptionalDouble.of(applied);
  }

  /** Enters one span beside a joint in that joint's equation, and returns the term of its loads. */
  private double slopeTerm(int joint, int other, double[] equation) {
    if (other < 0 || other > supports.spans()) {
      return 0;
    }
    double near = supports.joint(joint);
    double far = supports.joint(other);
    double length = Math.abs(near - far);
    equation[joint] += 2 * length;
    equation[other] += length;
    return -sum(
        Math.min(near, far),
        Math.max(near, far),
        at -> Math.abs(at - far) * (length * length - (at - far) * (at - far)) / length);
  }

  private double sum(double start, double end, DoubleUnaryOperator weight) {
    double sum = 0;
    for (LoadShape load : loads) {
      sum += load.sum(start, end, weight);
    }
    return sum;
  }
}
