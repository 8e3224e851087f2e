package org.betashear.study.design;

import java.util.List;
import java.util.Objects;
import org.betashear.reliability.Execution;
import org.betashear.reliability.Method;
import org.betashear.reliability.Options;
import org.betashear.reliability.Problem;
import org.betashear.reliability.SampleScheduler;
import org.betashear.reliability.method.GuidedSampling;
import org.betashear.reliability.method.Methods;
import org.betashear.study.binding.Margins;
import org.betashear.study.binding.Situation;
import org.betashear.study.definition.StudyDefinition;
import org.betashear.study.result.Kind;

/** How the searches come by a β. */
public final class TrialEstimates {
  public static final Method FORM = Methods.find("form").orElseThrow();

  /** A calibration with more situations cannot afford the whole of {@code auto} in each. */
  private static final int MANY = 200;

  /** Nor, with more than this, the usual precision. */
  private static final int VERY_MANY = 1000;

  private static final double LOOSE_COV = 0.05;

  private TrialEstimates() {}

  /** The method that gives each situation's reported β. */
  public static Method method(StudyDefinition study) {
    return isGuided(study) ? new GuidedSampling(defaultCov(study)) : study.settings().method();
  }

  public static double defaultCov(StudyDefinition study) {
    return study.sweep().size() > VERY_MANY ? LOOSE_COV : Options.DEFAULT_COV;
  }

  public static boolean isGuided(StudyDefinition study) {
    return study.kind() == Kind.CALIBRATION
        && study.sweep().size() > MANY
        && study.settings().method().id().equals("auto");
  }

  public static boolean isSampled(Method method) {
    return !List.of("form", "sorm").contains(method.id());
  }

  public static Problem problem(Situation situation) {
    return Margins.of(situation, Objects.requireNonNull(situation.study().limitState()))
        .problem(List.of());
  }

  /** For trial estimates, which are neither checkpointed nor shown as progress. */
  public static Execution aside(Execution execution) {
    return execution.withRounds(SampleScheduler.LOCAL).withProgress((done, total) -> {});
  }
}
