package org.betashear.reliability.life;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betashear.reliability.ReliabilityIndex;
import org.betashear.statistics.Interval;

/**
 * What some lives came to: the odds of failing up to each year, and within each window of years.
 */
final class LifeSums {
  /** Annual chances beyond this β concern nobody, and get no samples of their own. */
  static final double REMOTE_BETA = 8;

  private final LifeProblem problem;
  final List<Odds> upTo;
  final List<Odds> within;
  long lives;

  long undefined;

  LifeSums(LifePrograms programs) {
    problem = programs.problem;
    upTo = Stream.generate(Odds::new).limit(programs.horizon).toList();
    within =
        Stream.generate(Odds::new).limit((problem.years() - 1) / problem.window() + 1).toList();
  }

  void add(LifeSums other) {
    IntStream.range(0, upTo.size()).forEach(i -> upTo.get(i).add(other.upTo.get(i)));
    IntStream.range(0, within.size()).forEach(i -> within.get(i).add(other.within.get(i)));
    lives += other.lives;

    undefined += other.undefined;
  }

  Odds total() {
    return upTo.get(problem.years() - 1);
  }

  List<Life.Year> years() {
    List<Life.Year> years = new ArrayList<>();
    for (int i = 0; i < problem.years(); i++) {
      Odds all = upTo.get(i);
      Odds window = within.get(i / problem.window());
      Interval ofWindow = window.interval();
      years.add(
          new Life.Year(
              problem.age() + i + 1,
              all.pf(),
              ReliabilityIndex.beta(all.pf()),
              ReliabilityIndex.beta(all.interval()),
              ReliabilityIndex.beta(annual(window.pf())),
              ReliabilityIndex.beta(
                  new Interval(annual(ofWindow.lower()), annual(ofWindow.upper())))));
    }
    return List.copyOf(years);
  }

  /**
   * The greatest half width of a year's interval. A year after near certain failure does not count.
   */
  double widestError() {
    double widest = 0;
    for (Life.Year year : years()) {
      if (year.beta() > -2) {
        widest =
            Math.max(
                widest,
                Math.max(
                    halfWidth(year.beta(), year.betaInterval()),
                    halfWidth(year.annual(), year.annualInterval())));
      }
    }
    return widest;
  }

  private static double halfWidth(double beta, Interval interval) {
    return Math.abs(beta) < REMOTE_BETA ? (interval.upper() - interval.lower()) / 2 : 0;
  }

  private double annual(double inWindow) {
    return -StrictMath.expm1(StrictMath.log1p(-inWindow) / problem.window());
  }
}
