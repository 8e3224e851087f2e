package org.betashear.reliability.life;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betashear.input.NoAnswerException;
import org.betashear.kernel.Expr;
import org.betashear.kernel.Graphs;
import org.betashear.kernel.Program;
import org.betashear.reliability.Problem;
import org.jspecify.annotations.Nullable;

/**
 * A limit state that is checked at the end of each of some years. Its graphs have the standard
 * normal inputs below {@code dimension}, and the age in years as the input {@code dimension}.
 *
 * @param past the margin in each year up to {@code age}, if it is known to have held; else null
 * @param renewals for each input that changes, the years after which it does, counted from now
 * @param given 1 where a condition holds, or null
 * @param misfit the sum of the measurements' squared errors over their variances, or null
 * @param condition both of those as one condition, for a method that has no weights; or null
 */
public record LifeProblem(
    int dimension,
    Expr margin,
    @Nullable Expr past,
    SortedMap<Integer, Integer> renewals,
    @Nullable Expr given,
    @Nullable Expr misfit,
    @Nullable Expr condition,
    double age,
    int years) {
  private static final long MOST_OPERATIONS = 2_000_000;

  /** The years over which an annual chance is averaged. */
  public int window() {
    return renewals.values().stream().max(Integer::compare).orElse(1);
  }

  /**
   * An annual chance needs the whole of its window, so the last one may reach beyond the period.
   */
  int wholeWindows() {
    return ((years - 1) / window() + 1) * window();
  }

  /** The years after which all inputs change at once. */
  int block(int horizon) {
    int block = 1;
    while (block < horizon && !isRenewalOfAll(block)) {
      block++;
    }
    return block;
  }

  /**
   * A renewal that began before the structure did proves less than a whole one, and is left out.
   */
  public int pastYears() {
    return past == null ? 0 : (int) age / window() * window();
  }

  /** One year alone, whatever the others do. */
  Problem inYear(int year) {
    return new Problem(
        dimension,
        Graphs.replace(List.of(margin), Map.of(dimension, Expr.of(age + year))).get(0),
        List.of(),
        condition);
  }

  /** The plain simulation: every renewal is an input of its own, and every year is checked. */
  public Problem yearByYear() {
    List<Expr> stages = Graphs.stages(List.of(margin), changing(), dimension + 1).outputs();
    if ((long) Program.compile(stages).size() * (years + pastYears()) > MOST_OPERATIONS) {
      throw new NoAnswerException(
          "This limit state is too long for this method to follow through so many years. Use method auto.");
    }
    Map<List<Integer>, Expr> draws = new HashMap<>();
    Expr future =
        IntStream.rangeClosed(1, years)
            .mapToObj(year -> at(margin, year, draws))
            .reduce(Expr::min)
            .orElseThrow();
    Stream<Expr> survived =
        IntStream.rangeClosed(1 - pastYears(), 0)
            .mapToObj(year -> at(Objects.requireNonNull(past), year, draws));
    Expr known =
        Stream.concat(Stream.ofNullable(condition), survived).reduce(Expr::min).orElse(null);
    return new Problem(dimension + draws.size(), future, List.of(), known);
  }

  Set<Integer> changing() {
    Set<Integer> changing = new HashSet<>(renewals.keySet());
    changing.add(dimension);
    return changing;
  }

  private Expr at(Expr graph, int year, Map<List<Integer>, Expr> draws) {
    Map<Integer, Expr> values = new HashMap<>(Map.of(dimension, Expr.of(age + year)));
    renewals.forEach(
        (input, every) ->
            values.put(
                input,
                draws.computeIfAbsent(
                    List.of(input, Math.floorDiv(year - 1, every)),
                    key -> Expr.input(dimension + draws.size()))));
    return Graphs.replace(List.of(graph), values).get(0);
  }

  private boolean isRenewalOfAll(int span) {
    return renewals.values().stream().allMatch(every -> span % every == 0);
  }
}
