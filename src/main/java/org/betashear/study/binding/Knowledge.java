package org.betashear.study.binding;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.betashear.formula.Formula;
import org.betashear.formula.Term;
import org.betashear.input.Faults;
import org.betashear.kernel.Expr;
import org.betashear.kernel.Op;
import org.betashear.reliability.Execution;
import org.betashear.reliability.Method;
import org.betashear.reliability.method.Methods;
import org.betashear.study.binding.DependencyTrace.Traced;
import org.betashear.study.definition.History;
import org.betashear.units.Numbers;
import org.betashear.units.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a structure beyond its distributions.
 *
 * @param given 1 where the study's condition holds
 * @param lottery a standard normal input that nothing else uses
 */
public record Knowledge(@Nullable Expr given, List<Reading> readings, int lottery) {
  static final Knowledge NONE = new Knowledge(null, List.of(), 0);

  /** One measurement. Its age is NaN without time. */
  public record Reading(Formula of, Term quantity, double value, double sd, double age) {}

  public static Knowledge of(Situation any) {
    Situation whole = any.member().whole();
    if (whole.study().given() == null && whole.study().history().inspections().isEmpty()) {
      return NONE;
    }
    Situation yearly = whole.yearly();
    Timeline line = Timeline.of(whole).orElse(null);
    Faults faults = new Faults();
    List<Reading> readings = new ArrayList<>();
    Traced<Optional<Expr>> given =
        yearly
            .trace()
            .gather(
                () -> {
                  faults.each(
                      whole.study().history().inspections(),
                      one -> readings.add(reading(one, yearly, line)));
                  return faults.attempt(() -> given(yearly, line)).flatMap(found -> found);
                });
    faults.throwIfAny();
    // Only the names: the graphs of a yearly situation do not belong in another.
    whole.trace().note(line == null ? given.dependencies() : given.dependencies().withoutValues());
    return new Knowledge(
        given.value().orElse(null), List.copyOf(readings), whole.study().inputs().size());
  }

  public Knowledge unmeasured() {
    return new Knowledge(given, List.of(), lottery);
  }

  /**
   * The sum of the squared errors over their variances. Readings of one quantity count as their
   * mean.
   */
  @Nullable Expr misfit() {
    Map<Expr, List<Reading>> alike =
        readings.stream()
            .collect(
                Collectors.groupingBy(
                    one -> one.quantity.expr(), LinkedHashMap::new, Collectors.toList()));
    List<Expr> squares = new ArrayList<>();
    alike.forEach(
        (quantity, group) -> {
          double precision = group.stream().mapToDouble(one -> 1 / (one.sd * one.sd)).sum();
          Expr error =
              quantity.minus(
                  group.stream().mapToDouble(one -> one.value / (one.sd * one.sd)).sum()
                      / precision);
          squares.add(error.times(error).times(precision));
        });
    return squares.stream().reduce(Expr::plus).orElse(null);
  }

  /**
   * All of it as one condition. A sample is kept with the chance that its likelihood gives, so that
   * every method for a condition serves for measurements too.
   */
  public @Nullable Expr condition() {
    Expr misfit = misfit();
    if (misfit == null) {
      return given;
    }
    Expr agrees =
        misfit.sqrt().lessThan(Expr.input(lottery).apply(Op.LN_NORMAL_CDF).times(-2).sqrt());
    return given == null ? agrees : given.and(agrees);
  }

  /** The method, unless its plain samples would nearly all disagree with the measurements. */
  public Method unstarved(Method method, int dimension, long seed, Execution execution) {
    return readings.isEmpty()
        ? method
        : Methods.unstarved(method, condition(), dimension, seed, execution);
  }

  private static Reading reading(
      History.Inspection one, Situation yearly, @Nullable Timeline line) {
    Set<Term> terms =
        new LinkedHashSet<>(
            along(yearly, one.of(), place -> place.bind(one.of(), ValueLevel.SAMPLED).term()));
    if (terms.size() > 1) {
      throw one.of()
          .ambiguous(
              "this differs along the beam, so it may be of any section. Measure what the whole beam shares, such as fc, d_error or loss.");
    }
    Term term = terms.iterator().next();
    double value = like(term, one.value(), yearly);
    double sd = like(term, one.sd(), yearly);
    if (!(sd > 0)) {
      throw one.sd()
          .badValue(
              "sd is the error of the measurement, and is above 0. For a value that is known exactly, make the variable a constant.");
    }
    double age =
        line == null
            ? Double.NaN
            : one.age() == null ? line.age() : Timeline.years(yearly, one.age());
    if (line != null && !(age >= 0 && age <= line.end())) {
      throw Objects.requireNonNull(one.age())
          .badValue(
              "this is outside the study's years, from 0 to %s. Give the structure's age when it was measured.",
              Numbers.format(line.end()));
    }
    Expr graph = line == null ? term.expr() : Timeline.known(term.expr(), age, yearly, one.of());
    if (graph.isConstant()) {
      throw one.of()
          .conflict(
              "nothing in this is random%s, so a measurement cannot change it. Give a distribution to what it depends on.",
              line == null ? "" : " at that age");
    }
    return new Reading(one.of(), new Term(graph, term.dimension()), value, sd, age);
  }

  private static double like(Term quantity, Formula formula, Situation situation) {
    Quantity value = situation.bind(formula, ValueLevel.CONSTANT).quantity();
    if (!value.fits(quantity.dimension())) {
      throw formula.wrongUnit(
          "this is %s, and what is measured is %s. Give it the same kind of unit.",
          value.dimension().describe(), quantity.dimension().describe());
    }
    return value.value();
  }

  /** A condition holds now, and at every section that has its names. */
  private static Optional<Expr> given(Situation whole, @Nullable Timeline line) {
    Formula condition = whole.study().given();
    if (condition == null) {
      return Optional.empty();
    }
    return along(whole, condition, place -> condition.holds(place.scope(ValueLevel.SAMPLED)))
        .stream()
        .reduce(Expr::min)
        .map(graph -> line == null ? graph : Timeline.known(graph, line.age(), whole, condition));
  }

  /** Once for the whole, or at each section that has the formula's names. */
  private static <T> List<T> along(Situation whole, Formula formula, Function<Situation, T> bind) {
    Member member = whole.member();
    boolean shared =
        !member.hasSections()
            || formula.names().stream()
                .allMatch(name -> member.isShared(name, member.reference().ownNames()));
    Faults faults = new Faults();
    List<T> parts = new ArrayList<>();
    for (Situation place :
        shared
            ? List.of(whole)
            : member.families().stream()
                .flatMap(List::stream)
                .map(PlacedSection::situation)
                .toList()) {
      faults.check(() -> parts.add(bind.apply(place)));
    }
    if (parts.isEmpty()) {
      faults.throwIfAny();
    }
    return parts;
  }
}
