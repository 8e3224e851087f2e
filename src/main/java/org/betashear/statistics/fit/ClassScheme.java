package org.betashear.statistics.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The classes in which a laboratory recorded its specimens, such as load steps or all that lies
 * below a gauge's range.
 *
 * @param ends each class's upper end by its lower one
 */
record ClassScheme(NavigableMap<Double, Double> ends) {
  /** Empty if the specimens' ranges overlap, so that no one scheme could have given them. */
  static Optional<ClassScheme> of(Observations sample) {
    NavigableMap<Double, Double> ends = new TreeMap<>();
    double reached = Double.NEGATIVE_INFINITY;
    boolean anyExact = false;
    for (int run = 0; run < sample.runCount(); run++) {
      int i = sample.runStart(run);
      double lower = sample.value(i);
      if (sample.isExact(i)) {
        anyExact = true;
      } else if (Double.valueOf(sample.upper(i)).equals(ends.put(lower, sample.upper(i)))) {
        continue; // the same class, at another size
      }
      if (lower < reached - 1e-9 * Math.abs(lower)) {
        return Optional.empty();
      }
      reached = sample.upper(i);
    }
    if (!anyExact) {
      // What no specimen fell in would have been a class too.
      for (double upper : List.copyOf(ends.values())) {
        ends.putIfAbsent(
            upper, Objects.requireNonNullElse(ends.ceilingKey(upper), Double.POSITIVE_INFINITY));
      }
      ends.putIfAbsent(Double.NEGATIVE_INFINITY, ends.firstKey());
    }
    return Optional.of(new ClassScheme(ends));
  }

  /** Values that repeat on an even scale, each as the class that is rounded to it. */
  static Optional<Observations> unrounded(Observations sample) {
    if (!sample.repeats()) {
      return Optional.empty();
    }
    Observations measured = sample.where(sample::isExact);
    double[] values =
        IntStream.range(0, measured.runCount())
            .mapToDouble(run -> measured.value(measured.runStart(run)))
            .distinct()
            .toArray();
    double step =
        IntStream.range(1, values.length)
            .mapToDouble(i -> values[i] - values[i - 1])
            .min()
            .orElse(Double.NaN);
    if (!Arrays.stream(values)
        .allMatch(x -> Math.abs(Math.IEEEremainder(x - values[0], step)) < 1e-6 * step)) {
      return Optional.empty();
    }
    // The first and the last class end where the bounds beyond them begin.
    Observations others = sample.where(i -> !sample.isExact(i));
    double floor =
        others.smallestFailure() <= values[0] ? others.smallestFailure() : Double.NEGATIVE_INFINITY;
    double ceiling =
        others.largest() >= values[values.length - 1] ? others.largest() : Double.POSITIVE_INFINITY;
    IntToDoubleFunction steps = i -> Math.rint((sample.value(i) - values[0]) / step);
    return Optional.of(
        sample.withEnds(
            i ->
                sample.isExact(i)
                    ? Math.max(floor, values[0] + (steps.applyAsDouble(i) - 0.5) * step)
                    : sample.value(i),
            i ->
                sample.isExact(i)
                    ? Math.min(ceiling, values[0] + (steps.applyAsDouble(i) + 0.5) * step)
                    : sample.upper(i)));
  }

  /** Exact strengths as this scheme would have recorded them. */
  Observations recorded(Observations exact) {
    return exact.withEnds(
        i -> classOf(exact.value(i)).getKey(), i -> classOf(exact.value(i)).getValue());
  }

  private Map.Entry<Double, Double> classOf(double strength) {
    Map.Entry<Double, Double> found = ends.lowerEntry(strength);
    return found != null && strength <= found.getValue() ? found : Map.entry(strength, strength);
  }
}
