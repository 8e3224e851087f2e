package org.betashear.study.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.betashear.input.Warning;
import org.betashear.search.FactorSearch;
import org.betashear.study.binding.Situation;
import org.betashear.study.binding.Situations;
import org.betashear.study.result.CaseResult;
import org.betashear.units.Numbers;

/**
 * What limits the worth of one model's calibrated factors. {@code first} is its first situation.
 */
record CalibrationWarnings(Situations situations, int first, List<String> names) {
  private static final int MOST_NAMED = 3;

  List<Warning> of(Optional<FactorSearch> search, List<Optional<CaseResult>> results) {
    List<Warning> warnings = new ArrayList<>();
    if (names.isEmpty()) {
      warnings.add(
          Warning.Key.IDLE_FACTOR.of(
              "This model uses none of the factors under calibrate, so its β stays as it was."));
    }
    search.ifPresent(
        done -> {
          addSearch(done, warnings);
          addGaps(results, warnings);
        });
    String who =
        situations.study().models().size() > 1 ? situations.get(first).entry().label() + ": " : "";
    return warnings.stream().map(warning -> warning.after(who)).toList();
  }

  private void addSearch(FactorSearch search, List<Warning> warnings) {
    if (!search.isSettled()) {
      warnings.add(
          Warning.Key.NOT_SETTLED.of(
              "The search for %s did not settle, so the values reported are only the best that it saw. The target may be out of reach.",
              String.join(", ", names)));
    }
    List<Integer> confounded = search.confounded();
    if (!confounded.isEmpty()) {
      warnings.add(
          Warning.Key.FACTORS_CONFOUNDED.of(
              "These situations cannot tell "
                  + confounded.stream().map(names::get).collect(Collectors.joining(" and "))
                  + " apart: other values of them do almost as well, and those reported depend on their starts."
                  + " Fix one of them, or add situations in which they act differently."));
    }
    for (int j = 0; j < names.size(); j++) {
      List<Integer> unmoved = search.unmoved(j);
      if (!search.moves(j)) {
        warnings.add(
            Warning.Key.IDLE_FACTOR.of(
                "%s cannot move β in any situation at its value of %s, so they do not determine it."
                    + " A term without it governs, such as a minimum resistance, or it acts on nothing.",
                names.get(j), Numbers.format(search.factors()[j])));
      } else if (!unmoved.isEmpty()) {
        warnings.add(
            Warning.Key.IDLE_FACTOR.of(
                "%s cannot move β in %s. A term without it governs there, such as a minimum resistance or another load combination.",
                names.get(j), list(unmoved)));
      }
    }
  }

  private void addGaps(List<Optional<CaseResult>> results, List<Warning> warnings) {
    List<Integer> unanswered = new ArrayList<>();
    List<Integer> bounded = new ArrayList<>();
    for (int i = 0; i < results.size(); i++) {
      if (results.get(i).map(CaseResult::reliability).isEmpty()) {
        unanswered.add(i);
      } else if (!Double.isFinite(results.get(i).orElseThrow().beta())) {
        bounded.add(i);
      }
    }
    if (!unanswered.isEmpty()) {
      warnings.add(
          Warning.Key.NO_ANSWER.of(
              "The calibration leaves out what has no answer: " + list(unanswered) + "."));
    }
    if (!bounded.isEmpty()) {
      warnings.add(
          Warning.Key.NO_FAILURE_SEEN.of(
              "The method gives only a bound on β in %s. The calibration takes FORM's β there, and leaves them out where FORM has none. Use method auto.",
              list(bounded)));
    }
  }

  private String list(List<Integer> cases) {
    String named =
        cases.stream()
            .limit(MOST_NAMED)
            .map(
                i ->
                    Situation.describe(
                        "", situations.get(first + i).at(), situations.study().settings().units()))
            .collect(Collectors.joining("; "));
    return Numbers.count(cases.size())
        + " of "
        + Numbers.count(situations.study().sweep().size())
        + " situations"
        + (named.isEmpty() ? "" : " (" + named + (cases.size() > MOST_NAMED ? "; and more)" : ")"));
  }
}
