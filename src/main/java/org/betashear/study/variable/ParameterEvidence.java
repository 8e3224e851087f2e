package org.betashear.study.variable;

import java.util.Arrays;
import java.util.List;
import org.betashear.input.Warning;
import org.betashear.probability.SharedExtreme;
import org.betashear.units.Dimension;

/**
 * What a variable's parameters are estimated from. Its origin is for the report, such as "40 tests
 * of tests.csv". The variable's name is put before each of its warnings.
 */
public sealed interface ParameterEvidence {

  /** Results, in the internal units. */
  record Measurements(
      List<Double> values, Dimension dimension, String origin, List<Warning> warnings)
      implements ParameterEvidence {
    public Measurements {
      values = List.copyOf(values);
      warnings = List.copyOf(warnings);
    }

    public static Measurements of(
        double[] values, Dimension dimension, String origin, List<Warning> warnings) {
      return new Measurements(Arrays.stream(values).boxed().toList(), dimension, origin, warnings);
    }
  }

  /**
   * A plain number x that is already estimated: ln x = location + scale × Student's t.
   *
   * @param scatter the sd of ln x about a location that is known; {@code scale} is wider
   * @param dof infinite for a lognormal whose parameters are taken as known
   * @param trend the slope of ln x against ln d that {@code location} follows, or 0
   */
  record Predictive(
      double location,
      double scale,
      double scatter,
      double dof,
      double trend,
      String origin,
      List<Warning> warnings)
      implements ParameterEvidence {
    public Predictive {
      warnings = List.copyOf(warnings);
    }

    SharedExtreme.Knowledge knowledge() {
      return new SharedExtreme.Knowledge(
          scatter * scatter / (scale * scale - scatter * scatter), dof);
    }
  }
}
