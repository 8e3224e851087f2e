package org.betashear.study.definition;

import java.util.List;
import java.util.Map;
import org.betashear.beam.drawing.Action;
import org.betashear.formula.Formula;
import org.betashear.input.Faults;
import org.betashear.input.Located;
import org.betashear.input.Node;
import org.betashear.input.Spelling;
import org.betashear.model.Model;

/** The rules that tie one key of a study to another. */
record CrossKeyRules(StudyDefinition study, Node.Mapping root, Faults faults) {
  void check() {

    boolean fails = LimitState.KEYS.stream().anyMatch(root::has);
    if (!fails) {
      refuse("given", "this conditions a failure probability. Add a limit state, or remove it.");
    }
    if (study.settings().sensitivity() && (!fails || root.has("correlation"))) {
      refuse(
          "sensitivity",
          fails
              ? "Sobol indices need independent variables. Remove this key or the correlation; α is reported either way."
              : "Sobol indices are those of a limit state. Add one, or remove this key.");
    }
    if (!fails
        && faults.isEmpty()
        && !study.source().hasJavaModel()
        && study.demands().outputs().isEmpty()
        && List.of("model", "outputs", "design").stream().noneMatch(root::has)) {
      faults.add(
          root.missing("there is nothing to compute. Add a model, a limit_state or outputs."));
    }

    new HistoryRules(study, root, faults).check();
    study.models().forEach(this::checkNames);
    study.models().forEach(this::checkLoadCases);
    study.models().forEach(this::checkSections);
    if (study.beam() != null) {
      new BeamRules(study, study.beam()).check(faults);
    } else {
      BeamStudy.KEYS.forEach(
          key ->
              refuse(
                  key,
                  "this belongs to a drawn beam. Add `beam`, or remove it; `betashear init beam` shows one."));
    }
  }

  private void checkSections(ModelEntry modelEntry) {
    if (!modelEntry.sections().isEmpty()
        && (study.limitState() instanceof LimitState.Components
            || LimitState.KEYS.stream().noneMatch(root::has))) {
      faults.add(
          root.placeOf("sections")
              .conflict(
                  "the sections are a system in series of one limit state. Give that as resistance and load, or as limit_state."));
    }
    Located moment =
        study.sweep().names().containsKey(Model.MOMENT)
            ? study.sweep().names().get(Model.MOMENT)
            : modelEntry.variables().get(Model.MOMENT);
    if (moment != null
        && modelEntry.sections().stream().anyMatch(section -> section.bending() != null)) {
      faults.add(
          moment.conflict(
              "M is the resistance that a sheet of bending gives. Choose another name."));
    }
    if (!study.rules().accompanying().isEmpty()) {
      refuse("lead_in_turn", "turkstra lets the loads lead in turn too. Keep one of the two.");
    }
    if (study.rules().inTurn().size() > Action.MOST) {
      faults.add(
          root.placeOf("lead_in_turn")
              .overLimit("there are more loads than the limit of %s. List fewer.", Action.MOST));
    }
    for (String name : study.rules().inTurn()) {
      if (!modelEntry.variables().containsKey(name)) {
        faults.add(
            root.placeOf("lead_in_turn")
                .unknown(
                    "%s is no variable.%s Give it a distribution, with its period and renewal.",
                    Spelling.excerpt(name), Spelling.suggest(name, study.inputs().keySet())));
      }
    }
  }

  private void checkNames(ModelEntry modelEntry) {
    Map<String, Variable> variables = modelEntry.variables();
    Model model = modelEntry.model();
    if (model != null && variables.containsKey(Model.RESISTANCE)) {
      faults.add(
          variables
              .get(Model.RESISTANCE)
              .conflict("V is the model's resistance. Give this variable another name."));
    }
    Map<String, Sweep.SweptValue> swept = study.sweep().names();
    swept.forEach(
        (name, value) -> {
          if (variables.get(name) instanceof Variable.Random
              && (study.beam() == null || !study.beam().draws(name))) {
            faults.add(
                value.conflict(
                    "%s is a distribution, and only constants can be swept. Sweep a new constant, and use it as %s's mean.",
                    name, name));
          } else if (model != null && name.equals(Model.RESISTANCE)) {
            faults.add(value.conflict("V is the model's resistance. Sweep another name."));
          }
        });

    Map<String, Formula> factors = study.rules().factors();
    factors.forEach(
        (name, formula) -> {
          if (variables.containsKey(name)) {
            faults.add(formula.conflict(name + " is a variable too. Keep one of the two."));
          }
        });

    DesignRules.DesignRequest design = study.rules().design();
    if (design != null && study.sweep().names().containsKey(design.solve())) {
      faults.add(
          design.conflict(
              design.solve()
                  + " is swept, so design cannot solve for it. Take it out of the sweep."));
    } else if (design != null
        && (!variables.containsKey(design.solve())
            || variables.get(design.solve()) instanceof Variable.Random)) {
      faults.add(
          design.unknown(
              "%s is not a constant of the study.%s Give it a starting value under variables.",
              design.solve(), Spelling.suggest(design.solve(), variables.keySet())));
    }
  }

  private void checkLoadCases(ModelEntry modelEntry) {
    Map<String, Variable.Random> loads = study.rules().accompanying();
    loads.forEach(
        (name, entry) -> {
          Variable load = modelEntry.variables().get(name);
          if (load == null || load instanceof Variable.Computed) {
            faults.add(
                entry.unknown(
                    "%s has no distribution under variables.%s Give there that of its largest value in the reference period.",
                    name, Spelling.suggest(name, study.inputs().keySet())));
          } else if (entry.spec().hasNominal()
              && load instanceof Variable.Random own
              && !own.spec().hasNominal()) {
            faults.add(
                own.missing(
                    name
                        + " has a nominal value only under turkstra. Give it here, where design looks for it."));
          }
        });
    Variable clash = modelEntry.variables().get(DesignRules.LEADING);
    if (clash != null && !study.rules().accompanying().isEmpty()) {
      faults.add(
          clash.conflict(
              "turkstra uses this name for the number of the leading load. Choose another."));
    }
  }

  private void refuse(String key, String message) {
    root.find(key).ifPresent(node -> faults.add(node.conflict(message)));
  }
}
