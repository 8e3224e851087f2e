package org.betashear.study.variable;

import java.util.Arrays;
import java.util.List;
import org.betashear.input.Warning;
import org.betashear.units.Dimension;
import org.betashear.validation.uncertainty.Forecast;
import org.jspecify.annotations.Nullable;

/**
 * What a variable's parameters are estimated from. Its origin is for the report, such as "40 tests
 * of tests.csv". The variable's name is put before each of its warnings.
 */
public sealed interface ParameterEvidence {

  /**
   * Results, in the internal units.
   *
   * @param forecast if they are ratios of tests, what those say of the beam
   */
  record Measurements(
      List<Double> values,
      Dimension dimension,
      String origin,
      List<Warning> warnings,
      @Nullable Forecast forecast)
      implements ParameterEvidence {
    public Measurements {
      values = List.copyOf(values);
      warnings = List.copyOf(warnings);
    }

    public static Measurements of(
        double[] values, Dimension dimension, String origin, List<Warning> warnings) {
      return new Measurements(
          Arrays.stream(values).boxed().toList(), dimension, origin, warnings, null);
    }

    Measurements with(@Nullable Forecast ofBeam) {
      return new Measurements(values, dimension, origin, warnings, ofBeam);
    }
  }

  /**
   * A plain number x that is already estimated: ln x = location + scale × a standard variable.
   *
   * @param forecast with one, that variable is Student's t; without, normal
   * @param alternatives the other readings of provisional tests
   */
  record Predictive(
      double location,
      double scale,
      @Nullable Forecast forecast,
      List<EvidenceReading> alternatives,
      String origin,
      List<Warning> warnings)
      implements ParameterEvidence {
    public Predictive {
      alternatives = List.copyOf(alternatives);
      warnings = List.copyOf(warnings);
    }

    static Predictive of(
        Forecast forecast,
        List<EvidenceReading> alternatives,
        String where,
        List<Warning> warnings) {
      List<String> trends = forecast.regression().names();
      String followed =
          trends.isEmpty()
              ? ""
              : ", with their trend"
                  + (trends.size() > 1 ? "s" : "")
                  + " in "
                  + String.join(", ", trends);
      return new Predictive(
          forecast.location(),
          forecast.scale(),
          forecast,
          alternatives,
          where + forecast.tests().origin() + followed,
          warnings);
    }
  }
}
