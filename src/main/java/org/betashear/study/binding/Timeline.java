package org.betashear.study.binding;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.betashear.formula.Formula;
import org.betashear.formula.Term;
import org.betashear.input.Place;
import org.betashear.kernel.Expr;
import org.betashear.kernel.Graphs;
import org.betashear.reliability.Execution;
import org.betashear.reliability.method.ConditionalSummaries;
import org.betashear.reliability.method.Methods;
import org.betashear.reliability.sampling.ScrambledSobol;
import org.betashear.study.definition.Correlation;
import org.betashear.study.definition.History;
import org.betashear.study.definition.Variable;
import org.betashear.units.Dimension;
import org.betashear.units.Numbers;
import org.betashear.units.Quantity;

/** The years of one situation, in a study with an age. */
public record Timeline(double age, int years) {
  private static final int SAMPLES_OF_A_MEAN = 1 << 18;

  public static Optional<Timeline> of(Situation situation) {
    Formula stated = situation.study().history().age();
    if (stated == null) {
      return Optional.empty();
    }
    boolean swept = situation.study().sweepsAge() && situation.fixed(History.AGE).isPresent();
    double age =
        years(
            situation,
            swept
                ? Formula.parse(History.AGE, situation.fixed(History.AGE).orElseThrow().place())
                : stated);
    if (!(age >= 0 && age <= History.MOST_YEARS)) {
      throw stated.overLimit(
          "an age is from 0 to the limit of %s years, and this is %s. Give the years since it was built.",
          History.MOST_YEARS, Numbers.format(age));
    }
    return Optional.of(
        new Timeline(
            age,
            (int)
                Math.round(
                    Objects.requireNonNullElse(
                        situation.study().settings().referencePeriod(), 1.0))));
  }

  public double end() {
    return age + years;
  }

  /** A constant time, or a plain number of years. */
  static double years(Situation situation, Formula formula) {
    Quantity value = situation.bind(formula, ValueLevel.CONSTANT).quantity();
    if (!value.dimension().isPlain() && !value.dimension().equals(Dimension.TIME)) {
      throw formula.wrongUnit(
          "this is %s. Give an age, such as 40 years.", value.dimension().describe());
    }
    return value.value();
  }

  /** What t stands for. Means and nominal values are those of the structure as it was built. */
  static Term time(Situation situation, ValueLevel level, Place place) {
    if (level == ValueLevel.CONSTANT) {
      throw place.notCovered(
          "t changes from year to year, and only constants belong here. Put it in a formula, as R0*(1 - t/250 years).");
    }
    Timeline line = of(situation).orElseThrow();
    Expr sampled =
        situation.variant().yearly() ? Expr.input(situation.dimension()) : Expr.of(line.end());
    return new Term(
        level == ValueLevel.SAMPLED ? sampled : Expr.of(level == ValueLevel.DESIGN ? line.age : 0),
        Dimension.TIME);
  }

  /** A graph of a yearly situation at one age. */
  static Expr at(double age, Expr graph, Situation yearly) {
    return Graphs.replace(List.of(graph), Map.of(yearly.dimension(), Expr.of(age))).get(0);
  }

  /** A graph of any situation in its last year. */
  public static Expr inLastYear(Expr graph, Situation situation) {
    return situation.variant().yearly()
        ? at(of(situation).orElseThrow().end(), graph, situation)
        : graph;
  }

  /**
   * The whole years that a variable keeps each value. One that changes sooner takes each year's
   * largest.
   */
  static OptionalInt renewal(Situation situation, String name) {
    if (!(situation.entry().variables().get(name) instanceof Variable.Random random)) {
      return OptionalInt.empty();
    }
    double years = Math.max(1, random.spec().renewal(new SituationContext(situation, name)));
    if (years != Math.rint(years)) {
      throw random.badValue(
          "time goes year by year, so a renewal above 1 is a whole number of years. Round it.");
    }
    if (Double.isFinite(years) && years > History.MOST_YEARS) {
      throw random.overLimit(
          "its renewal is longer than the limit of %s years. For one value for life, remove its period.",
          History.MOST_YEARS);
    }
    return Double.isFinite(years) ? OptionalInt.of((int) years) : OptionalInt.empty();
  }

  /** The renewal of each input that some graphs use. */
  static SortedMap<Integer, Integer> renewals(Situation situation, List<Expr> graphs) {
    BitSet used = Graphs.inputs(graphs);
    SortedMap<Integer, Integer> renewals = new TreeMap<>();
    situation
        .study()
        .inputs()
        .forEach(
            (name, input) -> {
              if (used.get(input)) {
                renewal(situation, name).ifPresent(years -> renewals.put(input, years));
              }
            });
    for (Correlation pair : situation.study().correlations()) {
      if (Stream.of(pair.first(), pair.second())
          .anyMatch(name -> renewal(situation, name).isPresent())) {
        throw pair.coefficient()
            .notCovered(
                "a variable with a period takes independent values in time, so it cannot be correlated. Give the two a common factor instead.");
      }
    }
    return renewals;
  }

  /** Even points give a mean to about four figures. */
  public static double mean(Situation whole, Formula formula, double age) {
    Situation yearly = whole.yearly();
    Expr now = at(age, yearly.bind(formula, ValueLevel.SAMPLED).expr(), yearly);
    return now.isConstant()
        ? now.value()
        : ConditionalSummaries.of(
                Methods.of(ScrambledSobol.ID),
                List.of(now),
                Knowledge.of(yearly).condition(),
                whole.dimension(),
                whole.study().settings().options().seed(),
                SAMPLES_OF_A_MEAN,
                Execution.serial())
            .get(0)
            .mean();
  }

  /** A graph of what is known, at its age. It may not hold a variable that renews. */
  static Expr known(Expr graph, double age, Situation yearly, Formula formula) {
    if (!renewals(yearly, List.of(graph)).isEmpty()) {
      throw formula.notCovered(
          "this depends on a variable with a period, of which one value says nothing of the next. Use only what lasts; for the loads of the past, write `survived: true`.");
    }
    return at(age, graph, yearly);
  }
}
