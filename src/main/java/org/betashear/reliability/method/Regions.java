package org.betashear.reliability.method;

import java.util.ArrayList;
import java.util.List;
import org.betashear.reliability.Execution;
import org.betashear.reliability.Problem;
import org.betashear.reliability.RandomStream;
import org.betashear.reliability.StreamPurpose;
import org.betashear.reliability.Vectors;
import org.betashear.reliability.rare.FailureEvent;
import org.betashear.reliability.search.DesignPointSearch;

/** Where a problem fails, for a sampler that is not among the methods. */
public final class Regions {
  private Regions() {}

  /**
   * Points that fail and meet the condition, in the problem's own inputs; none if none can be
   * found. Unless the search is thorough, FORM's design points do where there is no condition.
   */
  public static List<double[]> failures(
      Problem problem, boolean thorough, long seed, Execution execution) {
    FailureEvent event = new FailureEvent(ConditionalEstimate.joint(problem));
    if (event.dimension() == 0) {
      return List.of();
    }
    List<double[]> points =
        thorough || problem.given() != null
            ? List.of()
            : event.designPoints(List.of(), execution).within(Form.NOTABLE).stream()
                .map(DesignPointSearch.Solution::u)
                .toList();
    if (!points.isEmpty()) {
      return points.stream().map(event::lengthen).toList();
    }
    // An input that plays no part is spread as ever. Left at 0, it would draw a fitted shape flat.
    RandomStream random = StreamPurpose.IDLE_INPUTS.of(seed, 0);
    List<double[]> failures = new ArrayList<>();
    for (double[] found : FailureSurvey.of(event, seed, execution).failures()) {
      double[] draws = new double[problem.dimension()];
      random.normals(draws, draws.length);
      double[] idle = Vectors.plus(draws, -1, event.lengthen(event.shorten(draws)));
      failures.add(Vectors.plus(event.lengthen(found), 1, idle));
    }
    return failures;
  }
}
