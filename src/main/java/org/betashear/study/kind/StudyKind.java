package org.betashear.study.kind;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.betashear.input.Faults;
import org.betashear.input.Node;
import org.betashear.input.Warning;
import org.betashear.reliability.Execution;
import org.betashear.study.binding.Situations;
import org.betashear.study.definition.KindDemands;
import org.betashear.study.definition.StudyDefinition;
import org.betashear.study.execution.Passes;
import org.betashear.study.result.CaseResult;
import org.betashear.study.result.KindResult;

/** A kind of study: its own keys, its checks, its run and its result. */
public sealed interface StudyKind permits ReliabilityKind, SizeEffectKind, CalibrationKind {
  /** The words of {@code kind}. The default comes first. */
  enum Id {
    RELIABILITY,
    SIZE_EFFECT,
    CALIBRATION;

    /** The keys that only this kind takes. */
    List<String> keys() {
      return switch (this) {
        case RELIABILITY -> List.of();
        case SIZE_EFFECT -> SizeEffectKind.KEYS;
        case CALIBRATION -> CalibrationKind.KEYS;
      };
    }

    StudyKind read(Node.Mapping study, Faults faults) {
      return switch (this) {
        case RELIABILITY -> new ReliabilityKind();
        case SIZE_EFFECT -> SizeEffectKind.read(study, faults);
        case CALIBRATION -> CalibrationKind.read(study, faults);
      };
    }

    /** As a study writes it. */
    public String word() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static List<String> words() {
      return Stream.of(values()).map(Id::word).toList();
    }
  }

  /** The run of a study that has passed its checks. */
  interface Work {
    Findings run(Passes passes, Execution execution);
  }

  /** What a run found. The warnings come before those of the cases. */
  record Findings(List<CaseResult> cases, KindResult ofKind, List<Warning> warnings) {}

  KindDemands demands();

  /** Holds the study's other keys to this kind, before anything is bound. */
  void check(StudyDefinition study, Node.Mapping root, Faults faults);

  /** Makes the checks that need a study which binds, and reads whatever else the run needs. */
  Work prepare(Situations situations, Faults faults);
}
