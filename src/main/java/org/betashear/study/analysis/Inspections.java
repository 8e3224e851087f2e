package org.betashear.study.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.betashear.input.Spelling;
import org.betashear.input.Warning;
import org.betashear.kernel.Expr;
import org.betashear.kernel.Op;
import org.betashear.reliability.Execution;
import org.betashear.reliability.Summary;
import org.betashear.reliability.method.ConditionalSummaries;
import org.betashear.reliability.method.Methods;
import org.betashear.study.binding.Knowledge;
import org.betashear.study.binding.Situation;
import org.betashear.study.result.Assessment;
import org.betashear.units.Quantity;
import org.betashear.units.UnitSystem;

/** What the measurements do to each quantity that was measured. */
final class Inspections {
  private static final long SAMPLES = 1 << 17;

  /** A reading so far into a tail of what the study expects is pointed out. */
  private static final double UNLIKELY = 0.002;

  /** So is one that stays this many of its sd from the quantity, after all readings are weighed. */
  private static final double AT_ODDS = 3.5;

  private Inspections() {}

  static List<Assessment.Measured> of(
      Situation situation, Execution execution, Consumer<Warning> warn) {
    Knowledge known = Knowledge.of(situation);
    List<Knowledge.Reading> readings = known.readings();
    if (readings.isEmpty()) {
      return List.of();
    }
    List<Expr> quantities = readings.stream().map(reading -> reading.quantity().expr()).toList();
    Stream<Expr> lower =
        readings.stream()
            .map(
                reading ->
                    Expr.of(reading.value())
                        .minus(reading.quantity().expr())
                        .over(reading.sd())
                        .apply(Op.LN_NORMAL_CDF)
                        .exp());
    List<Summary> before =
        summarise(
            situation,
            Stream.concat(quantities.stream(), lower).toList(),
            known.unmeasured(),
            execution);
    List<Summary> after = summarise(situation, quantities, known, execution);
    UnitSystem units = situation.study().settings().units();
    List<Assessment.Measured> all = new ArrayList<>();
    for (Knowledge.Reading reading : readings) {
      int i = all.size();
      DoubleFunction<String> show =
          value -> new Quantity(value, reading.quantity().dimension()).format(units);
      String subject =
          "%s was measured as %s"
              .formatted(Spelling.excerpt(reading.of().text()), show.apply(reading.value()));
      double below = before.get(readings.size() + i).mean();
      if (Math.min(below, 1 - below) < UNLIKELY) {
        warn.accept(
            Warning.Key.UNLIKELY_MEASUREMENT.of(
                "%s, which is very unlikely: the study expects %s to %s. Check the measurement, its unit and the distributions, since β rests on their far tails.",
                subject, show.apply(before.get(i).p05()), show.apply(before.get(i).p95())));
      } else if (Math.abs(after.get(i).mean() - reading.value()) > AT_ODDS * reading.sd()) {
        warn.accept(
            Warning.Key.UNLIKELY_MEASUREMENT.of(
                "%s, but all the measurements together make it %s. They disagree by more than their errors, so check each sd.",
                subject, show.apply(after.get(i).mean())));
      }
      BeamSlips.belowSpecified(situation, reading.of().text(), after.get(i).p05()).ifPresent(warn);
      all.add(
          new Assessment.Measured(
              reading.of().text(),
              reading.quantity().dimension(),
              reading.value(),
              reading.sd(),
              reading.age(),
              before.get(i),
              after.get(i)));
    }
    return List.copyOf(all);
  }

  private static List<Summary> summarise(
      Situation situation, List<Expr> columns, Knowledge known, Execution execution) {
    return ConditionalSummaries.of(
        Methods.AUTO,
        columns,
        known.condition(),
        situation.dimension(),
        situation.study().settings().options().seed(),
        SAMPLES,
        execution.aside());
  }
}
