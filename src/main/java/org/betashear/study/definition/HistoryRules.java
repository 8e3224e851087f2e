package org.betashear.study.definition;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.betashear.beam.drawing.Action;
import org.betashear.input.Faults;
import org.betashear.input.Located;
import org.betashear.input.Node;
import org.betashear.input.Spelling;
import org.jspecify.annotations.Nullable;

/** Holds the rest of a study to its age and its measurements. */
record HistoryRules(StudyDefinition study, Node.Mapping root, Faults faults) {
  void check() {
    if (LimitState.KEYS.stream().noneMatch(root::has)) {
      refuse(History.AGE, "time follows a limit state through the years. Add one, or remove this.");
    } else if (!study.settings().method().nature().isSampled()
        && (root.has(History.AGE) || root.has("measured"))) {
      faults.add(
          root.placeOf("method")
              .notCovered(
                  "FORM and SORM can neither follow the years nor weigh a measurement. Use method auto, or any other sampling method."));
    }
    if (root.has(History.AGE)) {
      checkTimed();
      return;
    }
    String cure =
        "needs the structure's age. Add it, as `age: 40 years`, or `age: 0` for a new one.";
    if (study.history().survived()) {
      refuse("survived", "this " + cure);
    }
    refuse(
        "annual_target_beta",
        "this " + cure + " For one year alone, give target_beta and `reference_period: 1`.");
    study.history().inspections().stream()
        .flatMap(one -> Stream.ofNullable(one.age()))
        .forEach(age -> faults.add(age.missing("a measurement's age " + cure)));
  }

  private void checkTimed() {
    Double years = study.settings().referencePeriod();
    if (!root.has("reference_period")) {
      faults.add(
          root.placeOf(History.AGE)
              .missing(
                  "time needs the years that are to follow. Add them, as `reference_period: 20`."));
    } else if (years != null && years > History.MOST_YEARS) {
      faults.add(
          root.placeOf("reference_period")
              .overLimit(
                  "time follows no more than the limit of %s years. Give fewer.",
                  History.MOST_YEARS));
    } else if (years != null && years != Math.rint(years)) {
      faults.add(
          root.placeOf("reference_period")
              .badValue("time goes year by year. Give a whole number of years."));
    }
    refuse(
        "turkstra",
        "in time the loads act together, and none leads. Remove this, and give each load its period and renewal.");
    if (study.history().survived() && study.demands().searches()) {
      refuse("survived", "a calibration designs new structures, which have no past. Remove this.");
    }
    if (study.settings().sensitivity()) {
      refuse(
          "sensitivity",
          "Sobol indices are of one check, and not of many years. Remove this key or age; α is reported either way.");
    }
    Stream.concat(
            study.models().stream()
                .<@Nullable Located>map(entry -> entry.variables().get(History.TIME)),
            Stream.<@Nullable Located>of(
                study.sweep().names().get(History.TIME), study.rules().factors().get(History.TIME)))
        .filter(Objects::nonNull)
        .findFirst()
        .ifPresent(
            clash ->
                faults.add(
                    clash.conflict(
                        "with `age`, t is the age at the end of each year. Choose another name.")));
    BeamStudy beam = study.beam();
    for (Action action :
        beam != null && study.history().survived() ? beam.actions() : List.<Action>of()) {
      if (!action.isPermanent() && !action.statistics().has("period")) {
        refuse(
            "survived",
            "%s has one value for life, so the past would prove the future. Give it the statistics of one year: distribution, bias, cov and `period: 1`."
                .formatted(Spelling.excerpt(action.loads().get(0))));
      }
    }
  }

  private void refuse(String key, String message) {
    root.find(key).ifPresent(node -> faults.add(node.conflict(message)));
  }
}
