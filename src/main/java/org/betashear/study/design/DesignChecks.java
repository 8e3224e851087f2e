package org.betashear.study.design;

import java.util.HashSet;
import java.util.Set;
import org.betashear.formula.Formula;
import org.betashear.input.Faults;
import org.betashear.study.binding.Situation;
import org.betashear.study.binding.Situations;
import org.betashear.study.binding.ValueLevel;
import org.betashear.study.calibration.Factors;
import org.betashear.study.definition.DesignRules;
import org.betashear.study.definition.StudyDefinition;

/** Refuses a search for something that can have no effect. */
public final class DesignChecks {
  private DesignChecks() {}

  /** For a study that binds without a fault. */
  public static void check(Situations situations, Faults faults) {
    StudyDefinition study = situations.study();
    DesignRules.DesignRequest design = study.rules().design();
    Set<String> calibrated = new HashSet<>();
    for (int subject = 0; subject < study.subjects().size(); subject++) {
      if (design != null) {
        checkUnknown(situations.get(subject * study.sweep().size()), design, faults);
      }
      if (!study.rules().calibrate().isEmpty()) {
        Factors factors = new Factors(situations, subject);
        calibrated.addAll(factors.calibrated());
        study
            .rules()
            .calibrate()
            .forEach(
                (name, place) -> {
                  if (factors.calibrated().contains(name)
                      && !factors.stated(name).dimension().isPlain()) {
                    faults.add(
                        place,
                        name
                            + " has a unit, and only plain numbers are calibrated. Calibrate a factor that multiplies it.");
                  }
                });
      }
    }
    study
        .rules()
        .calibrate()
        .forEach(
            (name, place) -> {
              if (!calibrated.contains(name)) {
                faults.add(
                    place,
                    "neither the design equation nor the limit state uses "
                        + name
                        + ", so it cannot be calibrated. Use it there, or remove it. A model's factors act only on the V of `design`.");
              }
            });
  }

  private static void checkUnknown(
      Situation situation, DesignRules.DesignRequest design, Faults faults) {
    Formula equation = design.equation();
    if (equation == null) {
      TrialEstimates.problem(situation);
    } else {
      situation.bind(equation, ValueLevel.DESIGN);
    }
    if (!situation.used().contains(design.solve())) {
      faults.add(
          design.place(),
          (equation == null ? "the limit state" : "the equation")
              + " does not depend on "
              + design.solve()
              + ", so design cannot solve for it. Solve for a constant that it uses"
              + (equation == null
                  ? "."
                  : "; a random variable stands there for its nominal value."));
    }
  }
}
