package org.betashear.study.checkpoint;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.betashear.input.Node;
import org.betashear.model.Model;
import org.betashear.model.catalogue.Catalogue;
import org.betashear.model.sheet.SheetStep;
import org.betashear.study.definition.LimitState;
import org.betashear.study.definition.ModelEntry;
import org.betashear.study.definition.StudyDefinition;
import org.betashear.study.definition.Variable;

/**
 * Which release's numbers a study has. A correction raises that only for the studies that it can
 * touch, so that every other checkpoint stays good.
 */
final class Corrections {
  private Corrections() {}

  /**
   * A change that alters a result for the same study and seed adds its own test and number here.
   */
  static int numerics(StudyDefinition study) {
    if (study.models().stream()
        .flatMap(entry -> entry.variables().values().stream())
        .anyMatch(
            variable ->
                variable instanceof Variable.Random random && random.spec().isModelUncertainty())) {
      return 3;
    }
    boolean second =
        study.given() != null
            || !study.rules().accompanying().isEmpty()
            || (study.settings().sensitivity()
                && study.limitState() instanceof LimitState.Components)
            || study.sweep().names().containsKey("weight")
            || study.sweep().names().containsKey("Asw")
            || Pattern.compile("\\bstep\\W?\\s*:").matcher(study.source().text()).find()
            || study.models().stream().anyMatch(Corrections::isInSecond);
    return second ? 2 : 1;
  }

  private static boolean isInSecond(ModelEntry modelEntry) {
    Model model = modelEntry.model();
    boolean ownRoot =
        model != null
            && !Catalogue.ids().contains(model.id())
            && model.info().steps().stream()
                .anyMatch(step -> step.rule() instanceof SheetStep.RootRule);
    return ownRoot
        || (model != null && model.id().equals("ec2-2023"))
        || modelEntry.variables().containsKey("Asw")
        || modelEntry.variables().values().stream().anyMatch(Corrections::isInSecond);
  }

  /** A variable from a table, or an extreme of one from data. */
  private static boolean isInSecond(Variable variable) {
    if (!(variable instanceof Variable.Random random)) {
      return false;
    }
    Node.Mapping entry = random.entry();
    return entry.entries().get("data") instanceof Node.Mapping
        || (entry.has("data")
            && Stream.of("period", "maximum_of", "minimum_of", "volume").anyMatch(entry::has));
  }
}
