package org.betashear.beam.statics;

import java.util.List;
import java.util.stream.IntStream;

/** Where a beam is held. Positions are in mm from its left end. */
public final class Supports {
  /** How an end is held. */
  public enum End {
    PINNED,
    FIXED,
    FREE
  }

  private final double[] joints;
  private final End left;
  private final End right;

  public Supports(List<Double> spans, End left, End right) {
    joints = new double[spans.size() + 1];
    for (int i = 0; i < spans.size(); i++) {
      joints[i + 1] = joints[i] + spans.get(i);
    }
    this.left = left;
    this.right = right;
  }

  public int spans() {
    return joints.length - 1;
  }

  /** The left end of a span; the last joint is the beam's right end. */
  public double joint(int index) {
    return joints[index];
  }

  public double span(int index) {
    return joints[index + 1] - joints[index];
  }

  public double length() {
    return joints[spans()];
  }

  /** The beam runs on over an inner support, which is pinned. */
  public End at(int joint) {
    return joint == 0 ? left : joint == spans() ? right : End.PINNED;
  }

  public boolean holds(int joint) {
    return at(joint) != End.FREE;
  }

  public boolean isCantilever(int span) {
    return !holds(span) || !holds(span + 1);
  }

  public boolean isMechanism() {
    return left != End.FIXED
        && right != End.FIXED
        && IntStream.rangeClosed(0, spans()).filter(this::holds).count() < 2;
  }

  /** A joint belongs to the span on its right, and the right end to the last. */
  public int spanAt(double x) {
    int span = 0;
    while (span < spans() - 1 && x >= joints[span + 1]) {
      span++;
    }
    return span;
  }

  public boolean isOnSupport(double x) {
    return IntStream.rangeClosed(0, spans()).anyMatch(joint -> holds(joint) && joints[joint] == x);
  }
}
