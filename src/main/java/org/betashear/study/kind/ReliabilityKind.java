package org.betashear.study.kind;

import java.util.List;
import org.betashear.input.Faults;
import org.betashear.input.Node;
import org.betashear.study.analysis.ResultPass;
import org.betashear.study.binding.Situations;
import org.betashear.study.definition.KindDemands;
import org.betashear.study.definition.StudyDefinition;
import org.betashear.study.result.KindResult;

/** Each situation as the study states it, and nothing beyond. */
record ReliabilityKind() implements StudyKind {
  @Override
  public KindDemands demands() {
    return KindDemands.NONE;
  }

  @Override
  public void check(StudyDefinition study, Node.Mapping root, Faults faults) {}

  @Override
  public Work prepare(Situations situations, Faults faults) {
    return (passes, execution) ->
        new Findings(ResultPass.overAll(passes, execution), new KindResult.None(), List.of());
  }
}
