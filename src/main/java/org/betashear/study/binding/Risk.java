package org.betashear.study.binding;

import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.betashear.input.NoAnswerException;
import org.betashear.kernel.Expr;
import org.betashear.reliability.Estimate;
import org.betashear.reliability.Execution;
import org.betashear.reliability.Method;
import org.betashear.reliability.Options;
import org.betashear.reliability.life.Life;
import org.betashear.reliability.life.LifeProblem;
import org.betashear.reliability.life.LifeSampler;
import org.jspecify.annotations.Nullable;

/**
 * The chance that a situation fails, given all that is known of it: at once, or in any of its
 * years.
 */
public final class Risk {
  private final Margins margins;
  private final @Nullable Timeline line;
  private final @Nullable Expr past;
  private final SortedMap<Integer, Integer> renewals;

  private Risk(
      Margins margins,
      @Nullable Timeline line,
      @Nullable Expr past,
      SortedMap<Integer, Integer> renewals) {
    this.margins = margins;
    this.line = line;
    this.past = past;
    this.renewals = renewals;
  }

  public static Risk of(Situation situation) {
    return of(situation, Margins::of);
  }

  /** The same with no search among its sections, for a caller that will not sample. */
  public static Risk unscreened(Situation situation) {
    return of(situation, Margins::unscreened);
  }

  private static Risk of(Situation situation, Function<Situation, Margins> binder) {
    Situation yearly = situation.yearly();
    Margins margins = binder.apply(yearly);
    Timeline line = Timeline.of(situation).orElse(null);
    Expr past =
        situation.study().history().survived() ? binder.apply(yearly.asWritten()).margin() : null;
    return new Risk(
        margins,
        line,
        past,
        line == null
            ? new TreeMap<>()
            : Timeline.renewals(
                yearly,
                Stream.concat(Stream.of(margins.margin()), Stream.ofNullable(past)).toList()));
  }

  /** The estimate of the load case with the lowest β. */
  public static Estimate lowest(
      Situation situation, Method method, Options options, Execution execution) {
    return situation.loadCases().stream()
        .map(one -> of(one).estimate(method, List.of(), options, execution))
        .min(Estimate.LOWEST_FIRST)
        .orElseThrow();
  }

  /** With time, their graphs have the age as an input. */
  public Margins margins() {
    return margins;
  }

  public Risk ofComponent(String name) {
    return new Risk(
        margins.with(Objects.requireNonNull(margins.components().get(name)), margins.knowledge()),
        line,
        past,
        renewals);
  }

  public Risk unmeasured() {
    return new Risk(
        margins.with(margins.margin(), margins.knowledge().unmeasured()), line, past, renewals);
  }

  /** The traits are counted only without time. */
  public Estimate estimate(Method method, List<Expr> traits, Options options, Execution execution) {
    return sample(
            method,
            options,
            execution,
            used ->
                new Life(
                    line == null
                        ? used.estimate(margins.problem(traits), options, execution)
                        : LifeSampler.total(used, problem(), options, execution),
                    List.of()))
        .total();
  }

  /** For a study with an age. */
  public Life life(Method method, Options options, Execution execution) {
    return sample(
        method, options, execution, used -> LifeSampler.years(used, problem(), options, execution));
  }

  /** For a study with an age. */
  public LifeProblem problem() {
    Timeline years = Objects.requireNonNull(line);
    Knowledge known = margins.knowledge();
    return new LifeProblem(
        margins.dimension(),
        margins.margin(),
        past,
        renewals,
        known.given(),
        known.misfit(),
        known.condition(),
        years.age(),
        years.years());
  }

  private Life sample(
      Method asked, Options options, Execution execution, Function<Method, Life> work) {
    Method used =
        margins.knowledge().unstarved(asked, margins.dimension(), options.seed(), execution);
    try {
      Life life = work.apply(used);
      return used.equals(asked)
          ? life
          : new Life(
              life.total()
                  .after(
                      List.of(
                          "Fewer than 1 in 20 samples of %s would agree with the measurements, so auto took over."
                              .formatted(asked.id()))),
              life.years());
    } catch (NoAnswerException e) {
      if (margins.knowledge().readings().isEmpty() || execution.stopped()) {
        throw e;
      }
      throw new NoAnswerException(
          "No sampled structure agrees with the measurements, and with all else that is known. Check each value, its unit and its sd against the distributions.");
    }
  }
}
