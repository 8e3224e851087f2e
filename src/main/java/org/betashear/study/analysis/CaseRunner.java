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
import org.jspecify.annotations.Nullable;

/** Runs one situation to its result. */
final class CaseRunner {
  private final Situation stated;
  private final List<Warning> warnings = new ArrayList<>();
  private @Nullable DesignResult solved;
  private @Nullable LimitStateResult reliability;
  private Outputs outputs = Outputs.NONE;

  CaseRunner(Situation stated) {
    this.stated = stated;
  }

  /** A situation with no answer gives a result that says why, so that a sweep keeps its others. */
  CaseResult run(boolean brief, Execution execution) {
    try {
      SolvedDesign design = SolvedDesign.of(stated, execution);
      solved = design.result();
      analyse(design, brief, execution);
      return result(null);
    } catch (NoAnswerException e) {
      return noAnswer(e.getMessage());
    } catch (BadInputException e) {
      if (solved == null && !stated.study().demands().searches()) {
        throw e;
      }
      // The study was sound as written, so a value that a search found has brought this about.
      Fault fault = e.faults().get(0);
      String value =
          solved == null
              ? "these factors"
              : solved.name() + " = " + solved.value().format(stated.study().settings().units());
      return noAnswer(
          "the study is not valid at %s: %s: %s"
              .formatted(value, fault.place().key(), fault.message()));
    }
  }

  private void analyse(SolvedDesign design, boolean brief, Execution execution) {
    Situation situation = design.situation();
    Dependencies bound = design.dependencies();
    warnings.addAll(design.warnings());
    if (situation.study().limitState() != null) {
      Margins margins = Margins.of(situation);
      LimitStateAnalysis analysis = new LimitStateAnalysis(situation, margins, execution);
      reliability = analysis.run(brief);
      warnings.addAll(analysis.warnings());
      bound = bound.and(margins.dependencies());
    }
    outputs = brief ? Outputs.NONE : Outputs.sample(situation, execution);
    warnings.addAll(outputs.warnings());
    warnings.addAll(0, LikelySlips.inInputs(situation, bound.and(outputs.dependencies())));
  }

  private CaseResult noAnswer(String why) {
    reliability = null;
    outputs = Outputs.NONE;
    warnings.clear();
    warnings.add(Warning.Key.NO_ANSWER.of("No answer: " + why));
    return result(why);
  }

  private CaseResult result(@Nullable String noAnswer) {
    return new CaseResult(
        stated.entry().label(),
        stated.at(),
        stated.weight(),
        solved,
        reliability,
        outputs.quantities(),
        outputs.modes(),
        noAnswer,
        warnings.stream().distinct().toList(),
        null,
        Map.of(),
        null);
  }
}
