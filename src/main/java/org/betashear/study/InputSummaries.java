package org.betashear.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.betashear.formula.Formula;
import org.betashear.input.Place;
import org.betashear.model.BoundModel;
import org.betashear.model.Model;
import org.betashear.probability.Distribution;
import org.betashear.study.binding.Situation;
import org.betashear.study.binding.Situations;
import org.betashear.study.binding.ValueLevel;
import org.betashear.study.definition.Change;
import org.betashear.study.definition.Correlation;
import org.betashear.study.definition.DesignRules;
import org.betashear.study.definition.LimitState;
import org.betashear.study.definition.Settings;
import org.betashear.study.definition.StudyDefinition;
import org.betashear.study.definition.Variable;
import org.betashear.study.kind.StudyKind;
import org.betashear.study.result.CaseResult;
import org.betashear.study.result.DesignResult;
import org.betashear.study.result.ModelInputs;
import org.betashear.study.variable.Provenance;
import org.betashear.study.variable.RandomVariable;
import org.betashear.units.Quantity;
import org.betashear.units.UnitSystem;

/** Sets down what a study asked and was given, for its report. */
final class InputSummaries {
  private InputSummaries() {}

  static StudyHeader header(StudyKind.Id kind, Situations situations) {
    StudyDefinition study = situations.study();
    Map<String, String> formulas = new LinkedHashMap<>();
    LimitState limitState = study.limitState();
    if (limitState != null) {
      limitState.formulas().forEach((name, formula) -> formulas.put(name, formula.text()));
    }
    if (limitState instanceof LimitState.Components system) {
      formulas.put("system", system.series() ? "series" : "parallel");
    }
    if (study.given() != null) {
      formulas.put("given", study.given().text());
    }
    study.demands().outputs().forEach((name, formula) -> formulas.put(name, formula.text()));
    DesignRules.DesignRequest design = study.rules().design();
    if (design != null) {
      Formula equation = design.equation();
      String aim = equation == null ? "β meets its target" : equation.text() + " = 0";
      formulas.put("design", design.solve() + " such that " + aim);
    }
    for (Correlation pair : study.correlations()) {
      formulas.put(
          "correlation of " + pair.first() + " and " + pair.second(), pair.coefficient().text());
    }
    List<String> loads = List.copyOf(study.rules().accompanying().keySet());
    for (String name : loads) {
      Variable other = Objects.requireNonNull(study.rules().accompanying().get(name));
      formulas.put(name + ", unless leading = " + (loads.indexOf(name) + 1), other.text());
    }
    Settings settings = study.settings();
    return new StudyHeader(
        study.title(),
        kind,
        settings.units(),
        settings.targetBeta(),
        settings.referencePeriod(),
        Collections.unmodifiableMap(formulas),
        study.source().text(),
        study.source().changes().stream().map(Change::toString).toList(),
        situations.tableNotes());
  }

  /** Each model's first case, with the factors and the design that the run found for it. */
  static List<ModelInputs> of(Situations situations, StudyKind.Findings findings) {
    List<ModelInputs> setups = new ArrayList<>();
    for (Situation first : situations.firstOfEachModel()) {
      String label = first.entry().label();
      Map<String, Double> calibrated = findings.ofKind().factorsFound(label);
      List<CaseResult> own =
          findings.cases().stream()
              .filter(result -> Objects.equals(result.model(), label))
              .toList();
      Optional<CaseResult> ofFirst =
          own.stream().findFirst().filter(result -> result.at().equals(first.at()));
      Optional<DesignResult> design = ofFirst.map(CaseResult::design);
      Map<String, String> origins = new LinkedHashMap<>();
      calibrated.keySet().forEach(name -> origins.put(name, "found by calibration"));
      design.ifPresent(found -> origins.put(found.name(), "found by design"));
      Situation solved =
          ofFirst.map(result -> result.in(first, calibrated)).orElse(first.withFactors(calibrated));
      int offset = setups.size() * situations.study().sweep().size();
      int lowest = lowestBeta(own);
      // A stop leaves gaps, so that a result's place no longer says which case it is.
      Situation weakest =
          lowest >= 0 && own.size() == situations.study().sweep().size()
              ? own.get(lowest).in(situations.get(offset + lowest), calibrated)
              : solved;
      setups.add(of(solved, origins, evidence(weakest)));
    }
    return List.copyOf(setups);
  }

  /** Its place; −1 if no case has a β. */
  private static int lowestBeta(List<CaseResult> cases) {
    int lowest = -1;
    for (int i = 0; i < cases.size(); i++) {
      if (cases.get(i).beta()
          < (lowest < 0 ? Double.POSITIVE_INFINITY : cases.get(lowest).beta())) {
        lowest = i;
      }
    }
    return lowest;
  }

  private static List<ModelInputs.EvidenceUse> evidence(Situation situation) {
    List<ModelInputs.EvidenceUse> uses = new ArrayList<>();
    for (Map.Entry<String, RandomVariable> named : situation.modelUncertainties().entrySet()) {
      Distribution law = named.getValue().distribution();
      Provenance from = named.getValue().provenance();
      if (from.forecast() != null || from.isGeneral()) {
        uses.add(
            new ModelInputs.EvidenceUse(
                named.getKey(),
                situation.at(),
                law.quantile(0.05),
                law.median(),
                law.upperQuantile(0.05),
                from.forecast()));
      }
    }
    return List.copyOf(uses);
  }

  private static ModelInputs of(
      Situation situation, Map<String, String> origins, List<ModelInputs.EvidenceUse> evidence) {
    Map<String, String> definitions = new LinkedHashMap<>();
    Map<String, Variable> stated = situation.entry().variables();
    stated.forEach(
        (name, variable) ->
            definitions.put(
                name, situation.accompanying(name).map(Variable::text).orElse(variable.text())));
    situation
        .study()
        .rules()
        .factors()
        .forEach((name, formula) -> definitions.put(name, formula.text()));
    situation.study().sweep().names().keySet().forEach(name -> definitions.put(name, "swept"));
    definitions.putAll(origins);
    List<ModelInputs.VariableRow> variables = new ArrayList<>();
    definitions.forEach((name, definition) -> variables.add(row(situation, name, definition)));
    Model model = situation.entry().model();
    return new ModelInputs(
        situation.entry().label(),
        model == null ? null : model.info(),
        situation.firstSection(ValueLevel.SAMPLED).map(BoundModel::sheet).orElse(null),
        List.copyOf(variables),
        evidence);
  }

  private static ModelInputs.VariableRow row(Situation situation, String name, String definition) {
    RandomVariable random = situation.distribution(name).orElse(null);
    if (random == null) {
      Quantity mean = situation.value(name, ValueLevel.MEAN, Place.NOWHERE).quantity();
      return new ModelInputs.VariableRow(name, definition, null, mean, null, null, "");
    }
    UnitSystem units = situation.study().settings().units();
    double sd = random.distribution().sd();
    Double nominal = random.nominal();
    return new ModelInputs.VariableRow(
        name,
        definition,
        random.family(),
        new Quantity(random.centre(), random.dimension()),
        Double.isFinite(sd) ? new Quantity(sd, random.dimension()) : null,
        nominal == null ? null : new Quantity(nominal, random.dimension()),
        Double.isFinite(random.distribution().mean())
            ? random.provenance().words()
            : withoutMean(random, units));
  }

  private static String withoutMean(RandomVariable random, UnitSystem units) {
    Distribution law = random.distribution();
    return (random.provenance().words().isEmpty() ? "" : random.provenance().words() + ". ")
        + "It has no mean, so its median stands in; 90 % of it lies between "
        + new Quantity(law.quantile(0.05), random.dimension()).format(units)
        + " and "
        + new Quantity(law.upperQuantile(0.05), random.dimension()).format(units);
  }
}
