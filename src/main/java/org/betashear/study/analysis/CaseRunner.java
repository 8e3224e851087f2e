package org.betashear.study.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.betashear.input.BadInputException;
import org.betashear.input.Fault;
import org.betashear.input.NoAnswerException;
import org.betashear.input.Warning;
import org.betashear.reliability.Estimate;
import org.betashear.reliability.Execution;
import org.betashear.reliability.life.Life;
import org.betashear.study.binding.Dependencies;
import org.betashear.study.binding.Risk;
import org.betashear.study.binding.Situation;
import org.betashear.study.binding.ValueLevel;
import org.betashear.study.design.LoadRatings;
import org.betashear.study.design.SolvedDesign;
import org.betashear.study.result.Assessment;
import org.betashear.study.result.BeamResult;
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
  private @Nullable BeamResult beam;
  private @Nullable Assessment assessment;
  private Outputs outputs = Outputs.NONE;

  private record Analysed(
      Situation situation,
      LimitStateAnalysis analysis,
      LimitStateResult found,
      @Nullable Estimate unmeasured,
      List<Warning> warnings) {}

  CaseRunner(Situation stated) {
    this.stated = stated;
  }

  /** A situation with no answer gives a result that says why, so that a sweep keeps its others. */
  CaseResult run(boolean brief, Execution execution) {
    try {
      if (!stated.row().faults().isEmpty()) {
        throw new BadInputException(stated.row().faults());
      }
      if (stated.study().skipsFaultyCases() && stated.study().limitState() != null) {
        // A search would take this row's fault for a lack of roots.
        Risk.unscreened(stated);
      }
      SolvedDesign design = SolvedDesign.of(stated, execution);
      solved = design.result();
      analyse(design, brief, execution);
      return result(null);
    } catch (NoAnswerException e) {
      return noAnswer(e.getMessage());
    } catch (BadInputException e) {
      if (solved == null && stated.study().skipsFaultyCases()) {
        return noAnswer(String.join(" ", e.faults().stream().map(Fault::toString).toList()));
      }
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
    List<Life.Year> years = List.of();
    Optional<Estimate> unmeasured = Optional.empty();
    if (situation.study().limitState() != null) {
      List<Analysed> cases = analyseEach(situation, brief, execution);
      Analysed lowest = cases.get(0);
      LimitStateResult found =
          cases.stream().map(Analysed::found).reduce(LimitStateResult::lowestWith).orElseThrow();
      reliability = found;
      situation = lowest.situation;
      years = lowest.analysis.years();
      unmeasured =
          cases.stream()
              .flatMap(one -> Stream.ofNullable(one.unmeasured))
              .min(Estimate.LOWEST_FIRST);
      cases.forEach(one -> warnings.addAll(one.warnings));
      bound = bound.and(lowest.analysis.dependencies());
      if (situation.member().hasSections()) {
        beam = BeamAnalysis.of(cases.stream().map(Analysed::situation).toList(), found, brief);
        if (beam.failsCheck() && situation.study().rules().aimsAtTarget()) {
          warnings.add(
              Warning.Key.DETAILING.of(
                  "At the value that brings β to its target, the beam fails its code check."));
        }
        bound =
            bound.and(
                situation
                    .member()
                    .focus()
                    .dependenciesOf(situation.study().marginFormulas(), ValueLevel.SAMPLED));
      }
    }
    assessment =
        brief ? null : assess(design.situation(), years, unmeasured.orElse(null), execution);
    outputs = brief ? Outputs.NONE : Outputs.sample(situation.yearly().member().focus(), execution);
    warnings.addAll(outputs.warnings());
    warnings.addAll(0, LikelySlips.inInputs(situation, bound.and(outputs.dependencies())));
  }

  private @Nullable Assessment assess(
      Situation situation,
      List<Life.Year> years,
      @Nullable Estimate unmeasured,
      Execution execution) {
    Double annual = situation.study().history().annualTarget();
    Double target = annual != null ? annual : situation.study().settings().targetBeta();
    List<Assessment.Measured> measured = Inspections.of(situation, execution, warnings::add);
    Optional<Assessment.LoadRating> rating =
        LoadRatings.of(
            situation,
            reliability == null ? Double.NaN : reliability.estimate().beta(),
            execution,
            warnings::add);
    if (annual != null && rating.isPresent()) {
      warnings.add(
          Warning.Key.ROOT_IN_DOUBT.of(
              "The rating by β is to target_beta alone, and may miss the annual target. To see that, run the study at the rated load."));
    }
    if (situation.study().history().isTimed()) {
      warnings.addAll(TimeSlips.of(stated, Risk.unscreened(situation).problem()));
    }
    return years.isEmpty() && measured.isEmpty() && rating.isEmpty()
        ? null
        : new Assessment(
            years,
            years.isEmpty() || target == null
                ? null
                : Assessment.RemainingLife.of(years, target, annual != null, leastBeta()),
            rating.orElse(null),
            measured,
            unmeasured);
  }

  private double leastBeta() {
    return Optional.ofNullable(reliability)
        .map(found -> found.estimate().sampling())
        .map(sampling -> sampling.betaInterval().lower())
        .orElse(Double.NaN);
  }

  /** Each load case, that with the lowest β first. */
  private static List<Analysed> analyseEach(
      Situation situation, boolean brief, Execution execution) {
    List<Analysed> cases = new ArrayList<>();
    for (Situation one : situation.loadCases()) {
      LimitStateAnalysis analysis = new LimitStateAnalysis(one, execution);
      LimitStateResult found = analysis.run(brief);
      cases.add(
          new Analysed(
              one,
              analysis,
              found,
              brief ? null : analysis.unmeasured().orElse(null),
              analysis.warnings().stream()
                  .map(
                      warning ->
                          one.leader().isEmpty()
                              ? warning
                              : warning.after("With " + one.leader() + " leading: "))
                  .toList()));
    }
    cases.sort(Comparator.comparing(one -> one.found.estimate(), Estimate.LOWEST_FIRST));
    return cases;
  }

  private CaseResult noAnswer(String why) {
    reliability = null;
    beam = null;
    assessment = null;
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
        null,
        stated.row().label().isEmpty() ? null : stated.row().label(),
        beam,
        assessment);
  }
}
