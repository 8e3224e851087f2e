package org.betashear.report.validation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.betashear.model.beam.TrendQuantity;
import org.betashear.report.chart.Axis;
import org.betashear.report.chart.ChartSpec;
import org.betashear.units.Unit;
import org.betashear.units.UnitSystem;
import org.betashear.units.Units;

/** The axis of a beam's quantity, in every chart of V_test / V against one. */
public record TrendAxis(String name, Unit unit) {
  /** Steel ratios are read in per cent. */
  public static TrendAxis of(String name, UnitSystem units) {
    return new TrendAxis(
        name,
        name.equals("rho_l") || name.equals("rho_w")
            ? Units.of("%")
            : units.unitOf(TrendQuantity.unitOf(name).dimension()));
  }

  /** Values that lie evenly along it, both ends among them. */
  public static double[] between(double low, double high, int steps) {
    return IntStream.rangeClosed(0, steps)
        .mapToDouble(i -> low * Math.pow(high / low, (double) i / steps))
        .toArray();
  }

  public ChartSpec.Builder chart(String ratio) {
    return ChartSpec.builder(Axis.log(unit.titled(name)), Axis.linear(ratio));
  }

  /** Internal values in the axis's unit. */
  public double[] shown(double... values) {
    return Arrays.stream(values).map(unit::fromInternal).toArray();
  }
}
