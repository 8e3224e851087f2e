package org.betashear.beam.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.betashear.beam.callout.Bars;
import org.betashear.beam.drawing.DrawnBeam;
import org.betashear.beam.drawing.DrawnLoad;
import org.betashear.beam.drawing.Layer;
import org.betashear.beam.statics.Supports;

/**
 * Where shear is checked: from the first section off each support, on both sides of every point
 * load and change of steel, and between.
 *
 * @param offset how far from a support's face the first section lies: d, or the model's dv
 * @param divisions of each span
 */
public record ShearPoints(
    DrawnBeam beam, Envelope envelope, ToDoubleFunction<CheckPoint> offset, int divisions) {
  /** To either side of a jump, in mm. */
  private static final double BESIDE = 1e-4;

  /** Below this share of its span's largest shear M/V has no meaning, and bending governs. */
  private static final double NEGLIGIBLE = 0.01;

  private static final int[] SIGNS = {1, -1};

  public List<CheckPoint> all() {
    List<CheckPoint> points = new ArrayList<>();
    for (int span = 0; span < beam.supports().spans(); span++) {
      List<CheckPoint> inSpan = new ArrayList<>();
      List<Double> places = places(span);
      for (int sign : SIGNS) {
        CheckPoint previous = null;
        for (double x : places) {
          CheckPoint point = at(x, sign);
          if (previous != null) {
            addChanges(previous, point, inSpan);
          }
          inSpan.add(point);
          previous = point;
        }
      }
      double least =
          NEGLIGIBLE * inSpan.stream().mapToDouble(point -> point.effect().value()).max().orElse(0);
      inSpan.stream()
          .filter(point -> point.effect().value() > Math.max(0, least))
          .distinct()
          .forEach(points::add);
    }
    return points;
  }

  /** At the face of each support, for the crushing of the web. */
  public List<CheckPoint> atFaces() {
    List<CheckPoint> points = new ArrayList<>();
    for (int span = 0; span < beam.supports().spans(); span++) {
      for (int end = span; end <= span + 1; end++) {
        if (beam.supports().holds(end)) {
          points.add(worstAt(face(end, end == span ? 1 : -1)));
        }
      }
    }
    return points;
  }

  private List<Double> places(int span) {
    double from = first(span, 1);
    double to = first(span + 1, -1);
    if (from >= to) {
      from = face(span, 1);
      to = face(span + 1, -1);
    }
    TreeSet<Double> places = new TreeSet<>(List.of(from, to));
    for (int i = 1; i < divisions; i++) {
      places.add(beam.supports().joint(span) + beam.supports().span(span) * i / divisions);
    }
    for (double jump : jumps()) {
      places.remove(jump);
      places.addAll(List.of(jump - BESIDE, jump + BESIDE));
    }
    return List.copyOf(places.subSet(from, true, to, true));
  }

  private List<Double> jumps() {
    List<Double> jumps = new ArrayList<>(beam.pointLoads());
    Stream.of(beam.links(), beam.bottom(), beam.top())
        .forEach(zones -> zones.all().forEach(zone -> jumps.add(zone.to())));
    for (DrawnLoad load : beam.loads()) {
      load.line().ifPresent(line -> jumps.addAll(List.of(line.from(), line.to())));
    }
    return jumps;
  }

  /** {@code inward} is 1 into the span on a joint's right, and −1 into that on its left. */
  private double face(int joint, int inward) {
    return beam.supports().joint(joint)
        + inward * (BESIDE + (beam.supports().holds(joint) ? beam.supportWidth() / 2 : 0));
  }

  private double first(int joint, int inward) {
    double face = face(joint, inward);
    if (!beam.supports().holds(joint) || beam.indirect()) {
      return face;
    }
    double centre = beam.supports().joint(joint);
    double off = face + inward * (offset.applyAsDouble(worstAt(face)) - BESIDE);
    // A load on the section itself is still to be carried to the support.
    boolean near =
        beam.pointLoads().stream()
            .anyMatch(x -> inward * (x - centre) > 0 && inward * (off - x) > 2 * BESIDE);
    return near ? face : off - inward * 2 * BESIDE;
  }

  private CheckPoint worstAt(double x) {
    CheckPoint rising = at(x, 1);
    CheckPoint falling = at(x, -1);
    return rising.effect().value() >= falling.effect().value() ? rising : falling;
  }

  /** Both sides of each place between two sections at which the steel that counts changes. */
  private void addChanges(CheckPoint left, CheckPoint right, List<CheckPoint> points) {
    if (left.steel().equals(right.steel())
        || Math.max(left.effect().value(), right.effect().value()) <= 0) {
      return;
    }
    if (right.x() - left.x() < 10 * BESIDE) {
      points.addAll(List.of(left, right));
      return;
    }
    CheckPoint middle = at((left.x() + right.x()) / 2, left.sign());
    addChanges(left, middle, points);
    addChanges(middle, right, points);
  }

  private CheckPoint at(double x, int sign) {
    Factored shear = envelope.at(Mode.SHEAR, x, sign);
    double moment = envelope.momentWith(shear, x, sign);
    // Where the moment is all but 0, as beside a pin, the side that has bars is in tension.
    boolean hogging = tension(x, moment < 0).bars().exist() ? moment < 0 : moment >= 0;
    Supports supports = beam.supports();
    int span = supports.spanAt(x);
    boolean loaded =
        beam.hasTraffic()
            || beam.pointLoads().stream()
                .anyMatch(at -> at >= supports.joint(span) && at <= supports.joint(span + 1));
    return new CheckPoint(
        Mode.SHEAR,
        x,
        sign,
        new Steel(hogging, tension(x, hogging), beam.links().at(x)),
        shear,
        shear.value() > 0 ? Math.abs(moment) / shear.value() : 0,
        loaded);
  }

  /** Only bars that go on for d each way count. */
  private Layer tension(double x, boolean hogging) {
    double d = beam.bars(hogging).at(x).d();
    Bars least =
        beam.bars(hogging)
            .between(x - d, x + d)
            .map(Layer::bars)
            .min(Comparator.comparingDouble(Bars::area))
            .orElseThrow();
    return new Layer(least, d);
  }
}
