package org.betashear.study.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.betashear.input.BadInputException;
import org.betashear.input.Fault;
import org.betashear.input.NoAnswerException;
import org.betashear.reliability.Execution;
import org.betashear.study.binding.Situation;
import org.betashear.study.binding.ValueLevel;
import org.betashear.study.definition.LimitState;
import org.betashear.study.design.SolvedDesign;
import org.betashear.study.result.CaseResult;
import org.betashear.study.result.DesignResult;
import org.betashear.study.result.Kind;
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
      if (solved == null && situation.study().kind() != Kind.CALIBRATION) {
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
          "the study is not valid at "
              + value
              + ": "
              + fault.place().key()
              + ": "
              + fault.message());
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
        List.of("No answer: " + why));
  }

  private static CaseResult answer(
      SolvedDesign design, Map<String, Quantity> at, boolean brief, Execution execution) {
    Situation situation = design.situation();
    List<String> found = new ArrayList<>(design.warnings());
    LimitState limitState = situation.study().limitState();
    LimitStateResult reliability = null;
    if (limitState != null) {
      LimitStateAnalysis assessment = new LimitStateAnalysis(situation, limitState, execution);
      reliability = brief ? assessment.runBriefly() : assessment.run(design.onTarget());
      found.addAll(assessment.warnings());
    }
    Outputs outputs =
        brief ? new Outputs(Map.of(), Map.of(), List.of()) : Outputs.sample(situation, execution);
    found.addAll(outputs.warnings());
    List<String> warnings = new ArrayList<>(inputWarnings(situation));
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

  /** What is doubtful before any sampling, in the names that have been bound so far. */
  public static List<String> inputWarnings(Situation situation) {
    List<String> warnings = new ArrayList<>();
    situation.model(ValueLevel.SAMPLED).ifPresent(model -> warnings.addAll(model.warnings()));
    LikelySlips.negativeLoad(situation).ifPresent(warnings::add);
    warnings.addAll(situation.warnings());
    return warnings;
  }
}
