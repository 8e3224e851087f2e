package org.betashear.study.definition;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.betashear.input.Faults;
import org.betashear.input.Node;
import org.betashear.input.Place;
import org.betashear.input.Spelling;
import org.betashear.model.Model;
import org.betashear.study.result.Kind;
import org.betashear.units.Dimension;

/** The rules that tie one key of a study to another. */
record CrossKeyRules(StudyDefinition study, Node.Mapping root, Faults faults) {
  void check() {
    onlyIn(Kind.SIZE_EFFECT, "strength", "tests");
    onlyIn(Kind.CALIBRATION, "calibrate", "penalty");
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
        && List.of("model", "outputs", "strength", "design").stream().noneMatch(root::has)) {
      faults.add(
          root.place(), "there is nothing to compute. Add a model, a limit_state or outputs.");
    }
    if (study.kind() == Kind.SIZE_EFFECT) {
      checkSizes();
    }
    if (study.kind() == Kind.CALIBRATION) {
      checkCalibration(fails);
    }
    study.subjects().forEach(this::checkNames);
    study.subjects().forEach(this::checkLoadCases);
  }

  private void checkSizes() {
    Map<String, Sweep.SweptValue> names = study.sweep().names();
    boolean oneLength =
        names.size() == 1
            && names.values().iterator().next().quantity().dimension().equals(Dimension.LENGTH);
    if (!oneLength || study.sweep().size() < 2) {
      faults.add(
          placeOf("sweep"),
          "a size-effect study sweeps one length over at least two sizes, as {d: [150 mm, 300 mm, 600 mm]}."
              + " Make whatever else scales a formula of it.");
    } else {
      for (int i = 0; i < study.sweep().size(); i++) {
        study.sweep().get(i).values().values().stream()
            .filter(size -> !(size.quantity().value() > 0))
            .forEach(
                size -> faults.add(size.place(), "a size must be above 0. Change or remove it."));
      }
    }
  }

  private void checkCalibration(boolean fails) {
    if (!fails
        || !root.has("target_beta")
        || root.find("calibrate").map(node -> node.items().isEmpty()).orElse(true)) {
      faults.add(
          placeOf("kind"),
          "a calibration needs a limit state, target_beta and the factors to find, as `calibrate: [gamma_c]`. Add what is missing.");
    }
    DesignRules.DesignRequest design = study.rules().design();
    if (design != null && design.equation() == null) {
      faults.add(
          design.place(),
          "a design to the target β leaves nothing to calibrate. Add the design equation that holds the factors.");
    }
    if (IntStream.range(0, study.sweep().size())
        .allMatch(i -> study.sweep().get(i).weight() == 0)) {
      faults.add(
          placeOf("sweep"),
          "every weight is 0, so nothing counts. Give some situation a weight above 0.");
    }
    Set<String> factors = new HashSet<>(study.rules().factors().keySet());
    study.subjects().stream()
        .map(ModelEntry::model)
        .filter(Objects::nonNull)
        .forEach(model -> factors.addAll(model.designFactors(Map.of()).keySet()));
    study
        .rules()
        .calibrate()
        .forEach(
            (name, place) -> {
              if (study.sweep().names().containsKey(name)) {
                faults.add(place, name + " is swept too. Sweep it or calibrate it.");
              } else if (!factors.contains(name)) {
                faults.add(
                    place,
                    name
                        + " is a factor of neither the study nor its model."
                        + Spelling.suggestOrList(name, factors.stream().sorted().toList())
                        + " A factor of your own needs a starting value under factors.");
              }
            });
  }

  private void checkNames(ModelEntry subject) {
    Map<String, Variable> variables = subject.variables();
    Model model = subject.model();
    if (model != null && variables.containsKey("V")) {
      faults.add(
          variables.get("V").place(),
          "V is the model's resistance. Give this variable another name.");
    }
    study
        .sweep()
        .names()
        .forEach(
            (name, value) -> {
              if (variables.get(name) instanceof Variable.Random) {
                faults.add(
                    value.place(),
                    name
                        + " is a distribution, and only constants can be swept."
                        + " Sweep a new constant, and use it as "
                        + name
                        + "'s mean.");
              } else if (model != null && name.equals("V")) {
                faults.add(value.place(), "V is the model's resistance. Sweep another name.");
              }
            });

    study
        .rules()
        .factors()
        .forEach(
            (name, formula) -> {
              if (variables.containsKey(name)) {
                faults.add(formula.place(), name + " is a variable too. Keep one of the two.");
              }
            });

    DesignRules.DesignRequest design = study.rules().design();
    if (design != null && study.sweep().names().containsKey(design.solve())) {
      faults.add(
          design.place(),
          design.solve() + " is swept, so design cannot solve for it. Take it out of the sweep.");
    } else if (design != null
        && (!variables.containsKey(design.solve())
            || variables.get(design.solve()) instanceof Variable.Random)) {
      faults.add(
          design.place(),
          design.solve()
              + " is not a constant of the study."
              + Spelling.suggest(design.solve(), variables.keySet())
              + " Give it a starting value under variables.");
    }
  }

  private void checkLoadCases(ModelEntry subject) {
    study
        .rules()
        .accompanying()
        .forEach(
            (name, entry) -> {
              Variable load = subject.variables().get(name);
              if (load == null || load instanceof Variable.Computed) {
                faults.add(
                    entry.place(),
                    name
                        + " has no distribution under variables."
                        + Spelling.suggest(name, study.inputs().keySet())
                        + " Give there that of its largest value in the reference period.");
              } else if (entry.spec().hasNominal()
                  && load instanceof Variable.Random own
                  && !own.spec().hasNominal()) {
                faults.add(
                    own.place(),
                    name
                        + " has a nominal value only under turkstra. Give it here, where design looks for it.");
              }
            });
    Variable clash = subject.variables().get(DesignRules.LEADING);
    if (clash != null && !study.rules().accompanying().isEmpty()) {
      faults.add(
          clash.place(),
          "turkstra uses this name for the number of the leading load. Choose another.");
    }
  }

  private void onlyIn(Kind kind, String... keys) {
    for (String key : keys) {
      if (study.kind() != kind) {
        refuse(
            key,
            "this key belongs to another kind of study. Add `kind: "
                + kind.id()
                + "`, or remove it.");
      }
    }
  }

  private void refuse(String key, String message) {
    root.find(key).ifPresent(node -> faults.add(node.place(), message));
  }

  private Place placeOf(String key) {
    return root.find(key).map(Node::place).orElse(root.place().child(key));
  }
}
