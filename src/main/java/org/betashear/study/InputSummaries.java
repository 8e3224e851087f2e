package org.betashear.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.betashear.formula.Formula;
import org.betashear.input.Faults;
import org.betashear.input.Place;
import org.betashear.model.BoundModel;
import org.betashear.model.Model;
import org.betashear.probability.Distribution;
import org.betashear.study.binding.CodeCheck;
import org.betashear.study.binding.Member;
import org.betashear.study.binding.Situation;
import org.betashear.study.binding.Situations;
import org.betashear.study.binding.ValueLevel;
import org.betashear.study.definition.BeamStudy;
import org.betashear.study.definition.Change;
import org.betashear.study.definition.Correlation;
import org.betashear.study.definition.DesignRules;
import org.betashear.study.definition.History;
import org.betashear.study.definition.LimitState;
import org.betashear.study.definition.Settings;
import org.betashear.study.definition.StudyDefinition;
import org.betashear.study.definition.Variable;
import org.betashear.study.kind.StudyKind;
import org.betashear.study.result.BeamDetail;
import org.betashear.study.result.CaseResult;
import org.betashear.study.result.KindResult;
import org.betashear.study.result.ModelInputs;
import org.betashear.study.result.Proportions;
import org.betashear.study.variable.Provenance;
import org.betashear.study.variable.RandomVariable;
import org.betashear.units.Quantity;
import org.betashear.units.UnitSystem;
import org.jspecify.annotations.Nullable;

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
    Formula age = study.history().age();
    if (age != null) {
      formulas.put(History.AGE, study.sweepsAge() ? "swept" : age.text());
    }
    if (study.history().survived()) {
      formulas.put("survived", "these loads, in each year up to that age");
    }
    if (!study.rules().inTurn().isEmpty() && age == null) {
      formulas.put("lead in turn", String.join(", ", study.rules().inTurn()));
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
        situations.tableNotes(),
        study.project(),
        study.sweep().schedule() != null,
        settings.compared());
  }

  /**
   * Each model's first case, or its worst if the study draws a beam, with the factors and the
   * design that the run found for it.
   */
  static List<ModelInputs> of(Situations situations, List<CaseResult> results, KindResult ofKind) {
    List<ModelInputs> setups = new ArrayList<>();
    for (int entry = 0; entry < situations.study().models().size(); entry++) {
      of(situations, entry, results, ofKind).ifPresent(setups::add);
    }
    return List.copyOf(setups);
  }

  /** Empty for a model none of whose rows has an answer. */
  private static Optional<ModelInputs> of(
      Situations situations, int entry, List<CaseResult> results, KindResult ofKind) {
    StudyDefinition study = situations.study();
    int offset = entry * study.sweep().size();
    String label = study.models().get(entry).label();
    Map<String, Double> calibrated = ofKind.factorsFound(label);
    List<CaseResult> own =
        results.stream().filter(result -> Objects.equals(result.model(), label)).toList();
    // A stop leaves gaps, so that a result's place no longer says which case it is.
    List<CaseResult> placed =
        own.size() == study.sweep().size()
            ? own
            : own.stream().limit(1).filter(result -> isOf(result, situations.get(offset))).toList();
    List<CaseResult> answered =
        placed.stream().filter(result -> result.noAnswer() == null).toList();
    Function<CaseResult, Situation> analysed =
        result -> result.in(situations.get(offset + placed.indexOf(result)), calibrated);
    Optional<CaseResult> worst = answered.stream().min(CaseResult.WORST_FIRST);
    Optional<CaseResult> shown =
        study.beam() != null
            ? worst
            : (study.skipsFaultyCases() ? answered : placed).stream().findFirst();
    if (shown.isEmpty() && (study.skipsFaultyCases() || study.beam() != null)) {
      return Optional.empty();
    }
    Map<String, String> origins = new LinkedHashMap<>();
    calibrated.keySet().forEach(name -> origins.put(name, "found by calibration"));
    shown.map(CaseResult::design).ifPresent(found -> origins.put(found.name(), "found by design"));
    Situation solved =
        shown.map(analysed).orElseGet(() -> situations.get(offset).withFactors(calibrated));
    Situation weakest =
        worst.equals(shown)
            ? solved
            : worst
                .filter(result -> result.beta() < Double.POSITIVE_INFINITY)
                .map(analysed)
                .orElse(solved);
    BeamDetail beam =
        study.beam() == null
            ? null
            : detail(solved, study.beam(), results.indexOf(shown.orElseThrow()), origins);
    return Optional.of(of(solved, origins, evidence(weakest), beam));
  }

  private static boolean isOf(CaseResult result, Situation situation) {
    return result.at().equals(situation.at())
        && Objects.requireNonNullElse(result.label(), "").equals(situation.row().label());
  }

  private static BeamDetail detail(
      Situation situation, BeamStudy study, int index, Map<String, String> found) {
    Map<String, String> origins = new LinkedHashMap<>();
    situation
        .entry()
        .variables()
        .forEach((name, variable) -> origins.put(name, study.origin(name, variable)));
    Stream.concat(
            situation.study().rules().factors().keySet().stream(),
            Stream.of("target_beta", "reference_period"))
        .forEach(name -> origins.put(name, study.origin(name)));
    situation.study().sweep().names().keySet().stream()
        .filter(name -> !study.draws(name) || !origins.containsKey(name))
        .forEach(name -> origins.put(name, "yours"));
    origins.putAll(found);
    Member member = situation.member();
    return new BeamDetail(
        index,
        study,
        member.layout(),
        member.sections().stream().map(CodeCheck::resistance).toList(),
        member.check(),
        Collections.unmodifiableMap(origins));
  }

  private static List<ModelInputs.EvidenceUse> evidence(Situation situation) {
    List<ModelInputs.EvidenceUse> uses = new ArrayList<>();
    for (Map.Entry<String, RandomVariable> named :
        situation.member().focus().modelUncertainties().entrySet()) {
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
      Situation situation,
      Map<String, String> origins,
      List<ModelInputs.EvidenceUse> evidence,
      @Nullable BeamDetail beam) {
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
    situation.at().keySet().stream()
        .filter(name -> !(stated.get(name) instanceof Variable.Random))
        .forEach(name -> definitions.put(name, "swept"));
    definitions.putAll(origins);
    List<ModelInputs.VariableRow> variables = new ArrayList<>();
    Situation focus = situation.member().focus();
    // A formula that only the sections of another mode can work out is left out.
    definitions.forEach(
        (name, definition) ->
            new Faults()
                .attempt(
                    () ->
                        row(
                            focus.distribution(name).isPresent() ? focus : situation,
                            name,
                            definition))
                .ifPresent(variables::add));
    Model model = situation.entry().model();
    return new ModelInputs(
        situation.entry().label(),
        model == null ? null : model.info(),
        focus.model(ValueLevel.SAMPLED).map(BoundModel::sheet).orElse(null),
        List.copyOf(variables),
        evidence,
        Proportions.of(focus),
        beam);
  }

  private static ModelInputs.VariableRow row(Situation situation, String name, String definition) {
    RandomVariable random = situation.distribution(name).orElse(null);
    if (random == null) {
      boolean ages =
          situation.study().history().isTimed()
              && situation.study().reach(situation.entry(), List.of(name)).contains(History.TIME);
      Quantity mean = situation.value(name, ValueLevel.MEAN, Place.NOWHERE).quantity();
      return new ModelInputs.VariableRow(
          name,
          definition,
          null,
          mean,
          null,
          null,
          ages ? "it changes with the age, and the value shown is that as built" : "");
    }
    UnitSystem units = situation.study().settings().units();
    double sd = random.distribution().sd();
    Double nominal = random.nominal();
    return new ModelInputs.VariableRow(
        name,
        definition,
        random,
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
