package org.betashear.report.size;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.betashear.model.Model;
import org.betashear.model.beam.BeamQuantity;
import org.betashear.report.Digits;
import org.betashear.study.result.SizeCurve;
import org.betashear.study.result.SizeEffectResult;
import org.betashear.units.Dimension;
import org.betashear.units.Unit;
import org.betashear.units.UnitSystem;

/** A size-effect result with the units and the words in which it is shown. */
record Curves(SizeEffectResult result, UnitSystem units) {
  /** Those that have laws. */
  List<SizeCurve> fitted() {
    return result.curves().stream().filter(curve -> curve.laws() != null).toList();
  }

  /** The same, by a rising figure. */
  List<SizeCurve> by(ToDoubleFunction<SizeCurve> figure) {
    return fitted().stream().sorted(Comparator.comparingDouble(figure)).toList();
  }

  static SizeCurve.Laws laws(SizeCurve curve) {
    return Objects.requireNonNull(curve.laws());
  }

  static String name(SizeCurve curve) {
    return curve.model() == null ? "strength" : curve.model();
  }

  Unit length() {
    return units.unitOf(Dimension.LENGTH);
  }

  Unit strength() {
    return units.unitOf(result.dimension());
  }

  /** What the strength is called on an axis. */
  String strengthName() {
    String formula = result.strength();
    if (formula.matches("\\w+")) {
      return formula.equals(Model.RESISTANCE)
          ? "shear resistance V"
          : BeamQuantity.find(formula).isPresent()
              ? BeamQuantity.worded(formula)
              : "strength " + formula;
    }
    return result.dimension().equals(Dimension.STRESS) ? "nominal strength v" : "strength";
  }

  /** What that name stands for, as a sentence; empty if it is the formula itself. */
  String definition() {
    return result.strength().matches("\\w+")
        ? ""
        : " The " + strengthName() + " is " + result.strength().replace("*", "·") + ".";
  }

  int colour(SizeCurve curve) {
    return result.curves().indexOf(curve);
  }

  String size(double size) {
    return length().format(size, 4);
  }

  String strength(double value) {
    return (Digits.significant(strength().fromInternal(value), 3) + " " + strength().symbol())
        .strip();
  }

  /** Such as "from d = 150 mm to 2400 mm". */
  String range(SizeCurve curve) {
    return "from %s = %s to %s"
        .formatted(result.size(), size(curve.smallest().size()), size(curve.largest().size()));
  }

  /** To a tenth of a per cent, which is what the samples support. */
  static String percent(double share) {
    return Math.abs(share) < 0.0005 ? "0 %" : Digits.fixed(100 * share, 1) + " %";
  }

  static String loses(double loss) {
    return loss < -0.0005
        ? "gains " + percent(-loss)
        : "loses " + (loss < 0.0005 ? "nothing" : percent(loss));
  }
}
