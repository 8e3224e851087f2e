package org.betashear.study.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.betashear.input.BadInputException;
import org.betashear.input.Fault;
import org.betashear.input.NoAnswerException;
import org.betashear.input.Warning;
import org.betashear.reliability.Execution;
import org.betashear.study.binding.Dependencies;
import org.betashear.study.binding.Margins;
import org.betashear.study.binding.Situation;
import org.betashear.study.design.SolvedDesign;
import org.betashear.study.result.CaseResult;
import org.betashear.study.result.DesignResult;
import org.betashear.study.result.LimitStateResult;
import org.betashear.units.Quantity;
import org.jspecify.annotations.Nullable;

/** Runs one situation to its result. */
public final class CaseRunner {
  private CaseRunner() {}

  /** A situation with no answer gives a result that says why, so that a sweep keeps its others. */
  static CaseResult run(Situation situation, boolean brief, Execution execution) {
    DesignResult solved = null;
    try {
      SolvedDesign design = SolvedDesign.of(situation, execution);
      solved = design.result();
      return answer(design, situation.at(), brief, execution);
    } catch (NoAnswerException e) {
      return noAnswer(situation, solved, e.getMessage());
    } catch (BadInputException e) {
      if (solved == null && !situation.study().demands().searches()) {
        throw e;
      }
      // The study was sound as written, so a value that a search found has brought this about.
      Fault fault = e.faults().get(0);
      String value =
          solved == null
              ? "these factors"
              : solved.name() + " = " + solved.value().format(situation.study().settings().units());
      return noAnswer(
          situation,
          solved,
          "the study is not valid at %s: %s: %s"
              .formatted(value, fault.place().key(), fault.message()));
    }
  }

  private static CaseResult noAnswer(
      Situation situation, @Nullable DesignResult design, String why) {
    return new CaseResult(
        situation.subject().label(),
        situation.at(),
        situation.weight(),
        design,
        null,
        Map.of(),
        Map.of(),
        why,
        List.of(Warning.Key.NO_ANSWER.of("No answer: " + why)));
  }

  private static CaseResult answer(
      SolvedDesign design, Map<String, Quantity> at, boolean brief, Execution execution) {
    Situation situation = design.situation();
    List<Warning> found = new ArrayList<>(design.warnings());
    Dependencies bound = design.dependencies();
    LimitStateResult reliability = null;
    if (situation.study().limitState() != null) {
      Margins margins = Margins.of(situation);
      LimitStateAnalysis analysis = new LimitStateAnalysis(situation, margins, execution);
      reliability = brief ? analysis.runBriefly() : analysis.run();
      found.addAll(analysis.warnings());
      bound = bound.and(margins.dependencies());
    }
    Outputs outputs = brief ? Outputs.NONE : Outputs.sample(situation, execution);
    found.addAll(outputs.warnings());
    List<Warning> warnings =
        new ArrayList<>(LikelySlips.inInputs(situation, bound.and(outputs.dependencies())));
    warnings.addAll(found);
    return new CaseResult(
        situation.subject().label(),
        at,
        situation.weight(),
        design.result(),
        reliability,
        outputs.quantities(),
        outputs.modes(),
        null,
        warnings.stream().distinct().toList());
  }
}
