package org.betashear.report.run;

import org.betashear.report.Digits;
import org.betashear.statistics.Interval;
import org.betashear.study.StudyHeader;
import org.betashear.study.result.DesignResult;
import org.betashear.study.result.Output;
import org.betashear.units.Dimension;
import org.betashear.units.Quantity;
import org.betashear.units.Unit;

/** Phrases that depend on a study's units, period and target. */
record Wording(StudyHeader header) {

  static String capitalised(String text) {
    return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  Unit unit(Dimension dimension) {
    return header.units().unitOf(dimension);
  }

  Unit unit(Quantity typical) {
    return header.units().unitOf(typical);
  }

  /** A computed value with its unit: "169 kN". */
  String computed(double value, Dimension dimension, int digits) {
    return withUnit(Digits.significant(unit(dimension).fromInternal(value), digits), dimension);
  }

  /** "152 kN at 5 %". */
  String fractile(Output output) {
    return computed(output.summary().p05(), output.dimension(), 3) + " at 5 %";
  }

  /** A value that the study states, with its unit: "300 mm". */
  String stated(Quantity value) {
    return value.format(header.units());
  }

  /** The design's value without its unit, to the digits that are known. */
  String designNumber(DesignResult design, Unit unit) {
    double value = unit.fromInternal(design.value().value());
    Interval interval = design.interval();
    return interval == null
        ? Digits.significant(value, 4)
        : Digits.following(
                value, unit.fromInternal(interval.lower()), unit.fromInternal(interval.upper()))
            .toString();
  }

  String design(DesignResult design) {
    Unit unit = unit(design.value());
    return (designNumber(design, unit) + " " + unit.symbol()).strip();
  }

  /** A value of β with its reference period, which every β that is shown carries. */
  String withPeriod(String beta) {
    Double years = header.referencePeriod();
    return beta
        + (years == null
            ? ", period not stated"
            : " over " + Digits.brief(years) + (years == 1 ? " year" : " years"));
  }

  /** The name of β, for a sentence or a title. */
  String beta() {
    return header.referencePeriod() == null ? "β (period not stated)" : withPeriod("β");
  }

  String target() {
    return header.targetBeta() == null ? "" : Digits.brief(header.targetBeta());
  }

  private String withUnit(String number, Dimension dimension) {
    return (number + " " + unit(dimension).symbol()).strip();
  }
}
