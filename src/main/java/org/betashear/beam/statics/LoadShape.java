package org.betashear.beam.statics;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** A load on a beam, downward positive, in N and mm. */
public sealed interface LoadShape {
  /** The sum of each force between two positions times a cubic of its position. */
  double sum(double start, double end, DoubleUnaryOperator weight);

  LoadShape times(double factor);

  record Force(double at, double force) implements LoadShape {
    @Override
    public LoadShape times(double factor) {
      return new Force(at, factor * force);
    }

    @Override
    public double sum(double start, double end, DoubleUnaryOperator weight) {
      return at >= start && at <= end ? force * weight.applyAsDouble(at) : 0;
    }
  }

  /** It varies linearly from {@code first} to {@code last}. */
  record Line(double from, double to, double first, double last) implements LoadShape {
    private static final double GAUSS = Math.sqrt(0.6);

    @Override
    public LoadShape times(double factor) {
      return new Line(from, to, factor * first, factor * last);
    }

    public double at(double x) {
      return first + (last - first) * (x - from) / (to - from);
    }

    /** The part between two positions, if there is one. */
    public Optional<Line> within(double start, double end) {
      double a = Math.max(from, start);
      double b = Math.min(to, end);
      return a < b ? Optional.of(new Line(a, b, at(a), at(b))) : Optional.empty();
    }

    /** Three points of Gauss's rule are exact here. */
    @Override
    public double sum(double start, double end, DoubleUnaryOperator weight) {
      double half = (Math.min(to, end) - Math.max(from, start)) / 2;
      double middle = Math.max(from, start) + half;
      double sum = 0;
      for (int i = -1; i <= 1 && half > 0; i++) {
        double x = middle + i * GAUSS * half;
        sum += (i == 0 ? 8 : 5) * at(x) * weight.applyAsDouble(x);
      }
      return sum * half / 9;
    }
  }

  /** From a frame, at a pinned end; sagging is positive. */
  record EndMoments(double left, double right) implements LoadShape {
    @Override
    public LoadShape times(double factor) {
      return new EndMoments(factor * left, factor * right);
    }

    @Override
    public double sum(double start, double end, DoubleUnaryOperator weight) {
      return 0;
    }
  }
}
