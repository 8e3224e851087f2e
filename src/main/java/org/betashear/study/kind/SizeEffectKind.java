package org.betashear.study.kind;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.betashear.formula.Formula;
import org.betashear.input.Faults;
import org.betashear.input.Node;
import org.betashear.study.analysis.ResultPass;
import org.betashear.study.binding.Situations;
import org.betashear.study.definition.KindDemands;
import org.betashear.study.definition.StudyDefinition;
import org.betashear.study.definition.Sweep;
import org.betashear.study.result.CaseResult;
import org.betashear.study.result.SizeEffectResult;
import org.betashear.study.size.SizeEffectAnalysis;
import org.betashear.units.Dimension;
import org.jspecify.annotations.Nullable;

/**
 * A nominal strength against one swept length.
 *
 * @param strength null if it could not be read
 * @param tests a table of measured points
 */
record SizeEffectKind(@Nullable Formula strength, @Nullable Node tests) implements StudyKind {
  static final List<String> KEYS = List.of(SizeEffectResult.STRENGTH, "tests");

  static SizeEffectKind read(Node.Mapping study, Faults faults) {
    Formula strength =
        study.has(SizeEffectResult.STRENGTH)
            ? faults.read(study, SizeEffectResult.STRENGTH, Formula::parse).orElse(null)
            : Formula.parse("V/(bw*d)", study.placeOf("strength (by default V/(bw*d))"));
    return new SizeEffectKind(strength, study.find("tests").orElse(null));
  }

  @Override
  public KindDemands demands() {
    return strength == null
        ? KindDemands.NONE
        : new KindDemands(Map.of(SizeEffectResult.STRENGTH, strength), Map.of());
  }

  @Override
  public void check(StudyDefinition study, Node.Mapping root, Faults faults) {
    Sweep sweep = study.sweep();
    List<Dimension> swept =
        sweep.names().values().stream().map(value -> value.quantity().dimension()).toList();
    if (!swept.equals(List.of(Dimension.LENGTH)) || sweep.size() < 2) {
      faults.add(
          root.placeOf("sweep")
              .malformed(
                  "a size-effect study sweeps one length over at least two sizes, as {d: [150 mm, 300 mm, 600 mm]}."
                      + " Make whatever else scales a formula of it."));
      return;
    }
    for (int i = 0; i < sweep.size(); i++) {
      for (Sweep.SweptValue size : sweep.get(i).values().values()) {
        if (!(size.quantity().value() > 0)) {
          faults.add(size.badValue("a size must be above 0. Change or remove it."));
        }
      }
    }
  }

  @Override
  public Work prepare(Situations situations, Faults faults) {
    SizeEffectAnalysis analysis =
        new SizeEffectAnalysis(situations, Objects.requireNonNull(strength), tests);
    return (passes, execution) -> {
      List<CaseResult> cases = ResultPass.overAll(passes, execution);
      return new Findings(cases, analysis.finish(cases, execution), List.of());
    };
  }
}
