package org.betashear.beam.check;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.betashear.beam.drawing.Vehicle;
import org.betashear.beam.statics.InfluenceLines;
import org.betashear.beam.statics.LoadShape;
import org.betashear.beam.statics.Supports;

/**
 * Remembers where each vehicle does most harm, since a rating or a design asks again with only a
 * factor changed. It keeps the last few beams, and any thread may use it.
 */
public final class Placements {
  private static final int MOST_BEAMS = 8;
  private static final int MOST_PLACES = 5000;

  private record Query(Vehicle vehicle, Mode mode, double x, int sign) {}

  private record Known(InfluenceLines lines, Map<Query, List<LoadShape>> places) {}

  private record Frame(List<Double> spans, Supports.End left, Supports.End right) {}

  private final Map<Frame, Known> beams = new LinkedHashMap<>();

  /** One whole lane of it. */
  List<LoadShape> worst(Supports supports, Vehicle vehicle, Mode mode, double x, int sign) {
    Known known = of(supports);
    return known.places.computeIfAbsent(
        new Query(vehicle, mode, x, sign), query -> find(supports, known.lines, query));
  }

  private synchronized Known of(Supports supports) {
    Frame frame =
        new Frame(
            IntStream.range(0, supports.spans()).mapToObj(supports::span).toList(),
            supports.at(0),
            supports.at(supports.spans()));
    Known known = beams.remove(frame);
    if (known == null || known.places.size() > MOST_PLACES) {
      known = new Known(new InfluenceLines(supports), new ConcurrentHashMap<>());
    }
    if (beams.size() == MOST_BEAMS) {
      beams.remove(beams.keySet().iterator().next());
    }
    beams.put(frame, known);
    return known;
  }

  private static List<LoadShape> find(Supports supports, InfluenceLines lines, Query query) {
    DoubleUnaryOperator line = lines.at(query.x, query.mode == Mode.SHEAR);
    List<Vehicle.Arrangement> tried =
        query.vehicle.arrangements().stream()
            .filter(
                one ->
                    switch (one.serves()) {
                      case ALL -> true;
                      case SHEAR -> query.mode == Mode.SHEAR;
                      case MOMENT -> query.mode == Mode.BENDING;
                      case HOGGING -> query.mode == Mode.BENDING && query.sign < 0;
                    })
            .toList();
    return new WorstPosition(supports, query.x, place -> query.sign * line.applyAsDouble(place))
        .of(tried);
  }
}
