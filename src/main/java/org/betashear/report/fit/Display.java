package org.betashear.report.fit;

import org.betashear.fitting.Specimens;
import org.betashear.report.Digits;
import org.betashear.statistics.Interval;
import org.betashear.units.Unit;
import org.betashear.units.UnitSystem;

/** Shows a fit's figures in the reader's unit, which is {@code factor} times the results'. */
record Display(Unit unit, double factor) {
  static final Display PLAIN = new Display(Unit.NONE, 1);

  static Display of(Specimens specimens, UnitSystem units) {
    Unit shown = units.unitOf(specimens.unit().dimension());
    return new Display(shown, specimens.unit().factor() / shown.factor());
  }

  String number(double value) {
    return Digits.significant(value * factor, 3);
  }

  String quantity(double value) {
    return withUnit(number(value));
  }

  String ranged(double value, Interval interval) {
    return Double.isNaN(interval.lower()) ? number(value) : following(value, interval).toString();
  }

  /** A wide interval would round its estimate away, so that keeps three digits. */
  Digits.Ranged following(double value, Interval interval) {
    if (interval.upper() - interval.lower() > 0.03 * Math.abs(value)) {
      return new Digits.Ranged(number(value), number(interval.lower()), number(interval.upper()));
    }
    return Digits.following(value * factor, interval.lower() * factor, interval.upper() * factor);
  }

  String withUnit(String number) {
    return (number + " " + unit.symbol()).strip();
  }

  String titled(String title) {
    return unit.titled(title);
  }
}
