package org.betashear.report.beam;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.betashear.beam.check.CheckPoint;
import org.betashear.beam.check.Mode;
import org.betashear.beam.drawing.DrawnBeam;
import org.betashear.beam.statics.Supports;
import org.betashear.report.Digits;
import org.betashear.report.chart.Axis;
import org.betashear.report.chart.ChartSpec;
import org.betashear.report.chart.Series;
import org.betashear.study.binding.BeamLayout;
import org.betashear.study.binding.CodeCheck;
import org.betashear.study.result.BeamDetail;
import org.betashear.study.result.BeamResult;
import org.betashear.units.BeamUnits;
import org.betashear.units.Unit;
import org.jspecify.annotations.Nullable;

/** The diagrams along a beam. */
public record BeamCharts(BeamUnits units) {
  public static final String BETA_CAPTION =
      "β of each section alone, by FORM, and without any given condition, measurement or years survived. The whole beam's is sampled. Values far above that are not shown.";

  private static final int STEPS = 60;
  private static final int EFFECT = 1;
  private static final int RESISTANCE = 0;
  private static final double BESIDE = 1e-3;
  private static final double BETAS_SHOWN = 4;

  /** The factored envelope, and the design resistance on each side. Sagging is drawn downward. */
  ChartSpec forces(Mode mode, BeamDetail detail) {
    BeamLayout layout = detail.layout();
    Unit unit = units.effect(mode.dimension());

    double[] places = places(layout.beam());
    Function<Integer, double[]> envelope =
        sign ->
            Arrays.stream(places)
                .map(
                    x ->
                        sign
                            * unit.fromInternal(
                                Math.max(0, layout.envelope().at(mode, x, sign).value())))
                .toArray();
    double[] along = Arrays.stream(places).map(units.along()::fromInternal).toArray();
    ChartSpec.Builder chart =
        chart(
                mode == Mode.SHEAR
                    ? Axis.linear(unit.titled("shear"))
                    : Axis.linear(unit.titled("moment")).upsideDown(),
                layout.beam().supports().length())
            .add(
                Series.band(
                    "factored envelope", EFFECT, along, envelope.apply(1), envelope.apply(-1)));
    String label = "design resistance";
    for (int sign : new int[] {1, -1}) {
      List<double[]> line = resistances(mode, sign, detail);
      if (line.stream().anyMatch(point -> !Double.isNaN(point[1]))) {
        chart.add(
            Series.line(
                label,
                RESISTANCE,
                line.stream().mapToDouble(point -> units.along().fromInternal(point[0])).toArray(),
                line.stream().mapToDouble(point -> sign * unit.fromInternal(point[1])).toArray()));
        label = "";
      }
    }
    CodeCheck.Use most = detail.check().modes().get(mode);
    if (most != null) {
      chart.add(
          Series.points(
              "used most",
              EFFECT,
              new double[] {units.along().fromInternal(most.point().x())},
              new double[] {
                most.point().sign() * unit.fromInternal(most.point().effect().value())
              }));
    }
    return chart.build();
  }

  public ChartSpec beta(BeamResult beam, @Nullable Double target) {
    double lowest =
        beam.sections().stream()
            .mapToDouble(BeamResult.SectionResult::beta)
            .filter(Double::isFinite)
            .min()
            .orElse(0);

    ChartSpec.Builder chart =
        ChartSpec.builder(
                Axis.linear(units.along().titled("from the left end")),
                Axis.linear("β")
                    .from(Math.min(lowest, target == null ? lowest : target) - 0.6)
                    .to(Math.max(lowest + BETAS_SHOWN, target == null ? lowest : target + 1)))
            .height(240);
    for (Mode mode : Mode.values()) {
      TreeMap<Double, Double> betas = new TreeMap<>();
      beam.sections().stream()
          .filter(section -> section.mode() == mode && Double.isFinite(section.beta()))
          .forEach(section -> betas.merge(section.x(), section.beta(), Math::min));
      if (!betas.isEmpty()) {
        chart.add(
            Series.points(
                mode.id(),
                mode.ordinal(),
                betas.keySet().stream().mapToDouble(units.along()::fromInternal).toArray(),
                betas.values().stream().mapToDouble(Double::doubleValue).toArray()));
      }
    }
    if (target != null) {
      chart.horizontalRule(target, "target " + Digits.brief(target));
    }
    return chart.build();
  }

  private ChartSpec.Builder chart(Axis y, double length) {
    return ChartSpec.builder(
            Axis.linear(units.along().titled("from the left end"))
                .from(0)
                .to(units.along().fromInternal(length)),
            y)
        .height(240);
  }

  /** Pairs of x and resistance, with a gap wherever this side is not checked. */
  private static List<double[]> resistances(Mode mode, int sign, BeamDetail detail) {
    List<CheckPoint> points = detail.layout().points();
    Supports supports = detail.layout().beam().supports();
    List<double[]> line = new ArrayList<>();
    double last = Double.NaN;
    for (int i = 0; i < points.size(); i++) {
      CheckPoint point = points.get(i);
      if (point.mode() == mode && point.sign() == sign) {
        boolean otherSpan =
            mode == Mode.SHEAR && supports.spanAt(point.x()) != supports.spanAt(last);
        if (!line.isEmpty()
            && (otherSpan
                || point.x() - last
                    > supports.span(supports.spanAt((point.x() + last) / 2)) / 10)) {
          line.add(new double[] {last, Double.NaN});
        }
        line.add(new double[] {point.x(), detail.resistances().get(i)});
        last = point.x();
      }
    }
    return line;
  }

  /** Evenly, and on both sides of each jump. */
  private static double[] places(DrawnBeam beam) {
    Supports supports = beam.supports();
    TreeSet<Double> places = new TreeSet<>();
    for (int span = 0; span < supports.spans(); span++) {
      for (int i = 0; i <= STEPS; i++) {
        places.add(supports.joint(span) + BESIDE + (supports.span(span) - 2 * BESIDE) * i / STEPS);
      }
    }
    beam.pointLoads().forEach(x -> places.addAll(List.of(x - BESIDE, x + BESIDE)));
    return places.subSet(0.0, supports.length()).stream()
        .mapToDouble(Double::doubleValue)
        .toArray();
  }
}
