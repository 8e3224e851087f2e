package org.betashear.study;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.betashear.formula.Formula;
import org.betashear.input.Place;
import org.betashear.input.Spelling;
import org.betashear.input.Warning;
import org.betashear.model.Model;
import org.betashear.study.binding.Dependencies;
import org.betashear.study.binding.Section;
import org.betashear.study.binding.Situation;
import org.betashear.study.binding.ValueLevel;
import org.betashear.study.definition.BeamStudy;
import org.betashear.study.definition.DesignRules;
import org.betashear.study.definition.History;
import org.betashear.study.definition.ModelEntry;
import org.betashear.study.definition.StudyDefinition;
import org.betashear.study.definition.Variable;
import org.betashear.study.kind.DefinedStudy;

/** Points out names that nothing uses: usually a misspelt optional input. */
final class UnusedNames {
  private static final int MOST = 20;

  private UnusedNames() {}

  /** The bound names that a result can depend on. A correlation alone is no use. */
  static Set<String> inEffect(Situation situation, Dependencies bound) {
    if (situation.member().hasSections()) {
      // Each section has names of its own, and a drawing has no formula that could be followed.
      return bound.names();
    }
    Set<String> roots = Formula.namesIn(situation.study().askedFormulas());
    Dependencies all = bound;
    for (Section section : situation.section(ValueLevel.SAMPLED).stream().toList()) {
      for (String name : section.model().used()) {
        roots.add(name);
        all = all.and(situation.value(name, ValueLevel.SAMPLED, Place.NOWHERE).dependencies());
      }
    }
    for (String name : situation.study().reach(situation.entry(), roots)) {
      if (situation.entry().variables().get(name) instanceof Variable.Random random
          && random.spec().isModelUncertainty()) {
        roots.addAll(situation.distribution(name).orElseThrow().provenance().inputs());
      }
    }
    roots.addAll(situation.entry().modelFactors());
    roots.addAll(List.of(Model.RESISTANCE, DesignRules.LEADING));
    Set<String> names = situation.study().reach(situation.entry(), roots);
    names.retainAll(all.names());
    return names;
  }

  static List<Warning> warnings(StudyDefinition study, Set<String> used) {
    Set<String> defined = new LinkedHashSet<>();
    Set<String> wanted = new LinkedHashSet<>();
    for (ModelEntry entry : study.models()) {
      defined.addAll(entry.variables().keySet());
      Model model = entry.model();
      if (model != null) {
        wanted.addAll(model.reads().keySet());
        model.info().factors().forEach(factor -> wanted.add(factor.name()));
      }
    }
    defined.addAll(study.sweep().names().keySet());
    defined.addAll(study.rules().factors().keySet());
    wanted.removeAll(defined);
    if (study.sweepsAge()) {
      defined.remove(History.AGE);
    }
    BeamStudy beam = study.beam();
    if (beam != null) {
      defined.removeIf(
          name ->
              beam.draws(name)
                  || (beam.defaults().containsKey(name)
                      && !beam.stated().entriesOf("variables").containsKey(name)));
    }
    List<String> unused = defined.stream().filter(name -> !used.contains(name)).toList();
    if (unused.size() > MOST) {
      return List.of(
          Warning.Key.UNUSED_INPUT.of(
              "Nothing uses these variables: " + String.join(", ", unused) + "."));
    }
    return unused.stream()
        .map(
            name ->
                Warning.Key.UNUSED_INPUT.of(
                    "Nothing uses " + name + ", so it has no effect." + hint(study, name, wanted)))
        .toList();
  }

  private static String hint(StudyDefinition study, String name, Set<String> wanted) {
    if (DefinedStudy.KEYS.contains(name)) {
      if (study.sweep().names().containsKey(name)) {
        return " A key of the study cannot be swept: run it once for each value, with --set.";
      }
      return " If the study's key is meant, take it out of "
          + (study.rules().factors().containsKey(name) ? "factors" : "variables")
          + ": remove its indentation.";
    }
    if (List.of("fyw", "alpha_w", "Asw").contains(name) && study.models().get(0).model() != null) {
      return " Stirrups are given by rho_w, or by Asw and s together.";
    }
    boolean factor =
        study.models().stream()
            .anyMatch(entry -> entry.model() != null && entry.model().hasFactor(name));
    return factor
        ? " A model's partial factors act only in the equation of `design`."
        : Spelling.suggest(name, wanted);
  }
}
