package org.betashear.reliability.life;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.betashear.kernel.Expr;
import org.betashear.kernel.Graphs;
import org.betashear.kernel.Program;

/**
 * A life's graphs, compiled. What lasts for life is worked out once for each sample. A year's
 * program gives the margin twice, under the plain draws and under the tilted ones, and shares all
 * else.
 */
final class LifePrograms {
  final LifeProblem problem;

  /** The years that are walked. */
  final int horizon;

  /** The inputs that keep their value, in the order in which a mixture draws them. */
  final int[] lasting;

  /** The inputs that renew. */
  final int[] renewing;

  /** It gives the weight of the conditions, and then what the others take from it. */
  final Program once;

  final Program future;
  final Program past;
  final int carried;

  LifePrograms(LifeProblem problem, int horizon) {
    this.problem = problem;
    this.horizon = horizon;
    Graphs.Stages stages =
        Graphs.stages(
            List.of(problem.margin(), Objects.requireNonNullElse(problem.past(), Expr.ONE)),
            problem.changing(),
            problem.dimension() + 1);
    carried = stages.once().size();
    BitSet used = Graphs.inputs(stages.outputs());
    renewing =
        problem.renewals().keySet().stream()
            .mapToInt(Integer::intValue)
            .filter(used::get)
            .toArray();
    Expr given = Objects.requireNonNullElse(problem.given(), Expr.ONE);
    Expr misfit = Objects.requireNonNullElse(problem.misfit(), Expr.ZERO);
    List<Expr> first = new ArrayList<>(List.of(given.times(misfit.times(-0.5).exp())));
    first.addAll(stages.once());
    lasting = Graphs.inputs(first).stream().toArray();
    once = Program.compile(first);
    Map<Integer, Expr> tilted = new HashMap<>();
    IntStream.range(0, renewing.length)
        .forEach(j -> tilted.put(renewing[j], Expr.input(tiltedInput(j))));
    Expr margin = stages.outputs().get(0);
    future = Program.compile(List.of(margin, Graphs.replace(List.of(margin), tilted).get(0)));
    past = Program.compile(stages.outputs().subList(1, 2));
  }

  int timeInput() {
    return problem.dimension();
  }

  int carriedInput(int index) {
    return problem.dimension() + 1 + index;
  }

  int tiltedInput(int renewingIndex) {
    return carriedInput(carried) + renewingIndex;
  }

  int renewal(int renewingIndex) {
    return Objects.requireNonNull(problem.renewals().get(renewing[renewingIndex]));
  }

  boolean ages() {
    return future.inputs().get(timeInput());
  }
}
