package org.betashear.study.binding;

import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.betashear.formula.Formula;
import org.betashear.formula.Term;
import org.betashear.input.Faults;
import org.betashear.input.Place;
import org.betashear.input.Warning;
import org.betashear.model.BoundModel;
import org.betashear.study.binding.DependencyTrace.Traced;
import org.betashear.study.definition.DesignRules;
import org.betashear.study.definition.ModelEntry;
import org.betashear.study.definition.StudyDefinition;
import org.betashear.study.definition.Sweep;
import org.betashear.study.definition.Variable;
import org.betashear.study.variable.EvidenceReading;
import org.betashear.study.variable.RandomVariable;
import org.betashear.units.Quantity;
import org.betashear.units.UnitSystem;

/**
 * One model in one case of the sweep. It works out each name when it is first asked for and
 * remembers it, so it is cheap to make, and belongs to one thread.
 */
public final class Situation {
  /** How the study's distributions are taken, where a comparison wants them otherwise. */
  record Variant(boolean weakestLinks, EvidenceReading reading) {
    static final Variant AS_STATED = new Variant(true, EvidenceReading.AS_STATED);
  }

  private final Situations all;
  private final ModelEntry entry;
  private final Sweep.Case sweepCase;
  private final Variant variant;
  private final Map<ValueLevel, SituationScope> views = new EnumMap<>(ValueLevel.class);
  private final RandomVariables randomVariables = new RandomVariables(this);
  private final DependencyTrace trace = new DependencyTrace();

  Situation(Situations all, ModelEntry entry, Sweep.Case sweepCase, Variant variant) {
    this.all = all;
    this.entry = entry;
    this.sweepCase = sweepCase;
    this.variant = variant;
  }

  /** A fresh situation in which a constant or a factor has this value. */
  public Situation with(String name, Quantity value, Place place) {
    Map<String, Sweep.SweptValue> values = new HashMap<>(sweepCase.values());
    values.put(name, new Sweep.SweptValue(value, place));
    return new Situation(all, entry, new Sweep.Case(values, weight()), variant);
  }

  /** A fresh situation in which these factors have these values. */
  public Situation withFactors(Map<String, Double> factors) {
    Map<String, Sweep.SweptValue> values = new HashMap<>(sweepCase.values());
    for (Map.Entry<String, Double> factor : factors.entrySet()) {
      Place place = study().demands().searched().getOrDefault(factor.getKey(), entry.place());
      values.put(factor.getKey(), new Sweep.SweptValue(Quantity.plain(factor.getValue()), place));
    }
    return new Situation(all, entry, new Sweep.Case(values, weight()), variant);
  }

  /** A fresh situation in which each weakest link is its parent distribution. */
  public Situation withoutWeakestLinks() {
    return new Situation(all, entry, sweepCase, new Variant(false, variant.reading()));
  }

  /** A fresh situation in which provisional tests are read in another way. */
  public Situation reading(EvidenceReading reading) {
    return new Situation(all, entry, sweepCase, new Variant(variant.weakestLinks(), reading));
  }

  /**
   * Its model uncertainties from {@code tests} and {@code from}, less any unused one that fails.
   */
  public Map<String, RandomVariable> modelUncertainties() {
    Map<String, RandomVariable> found = new LinkedHashMap<>();
    for (String name : entry.variables().keySet()) {
      if (entry.variables().get(name) instanceof Variable.Random random
          && random.spec().isModelUncertainty()
          && fixed(name).isEmpty()) {
        new Faults().check(() -> found.put(name, distribution(name).orElseThrow()));
      }
    }
    return found;
  }

  public StudyDefinition study() {
    return all.study();
  }

  public ModelEntry entry() {
    return entry;
  }

  public double weight() {
    return sweepCase.weight();
  }

  /** The number of standard normal inputs that sampled terms draw on. */
  public int dimension() {
    return study().inputs().size();
  }

  public Binding bind(Formula formula, ValueLevel level) {
    return bound(() -> formula.bind(scope(level)));
  }

  /** What some formulas depend on together. */
  public Dependencies dependenciesOf(Collection<Formula> formulas, ValueLevel level) {
    return Dependencies.of(
        formulas.stream().map(formula -> bind(formula, level).dependencies()).toList());
  }

  /** For a formula such as R − G − Q, the sum of what it takes away. */
  public Optional<Term> subtracted(Formula formula, ValueLevel level) {
    return formula.subtracted(scope(level));
  }

  /** A name's value; {@code place} is where it is asked for. */
  public Binding value(String name, ValueLevel level, Place place) {
    return bound(() -> scope(level).value(name, place));
  }

  /** Gathers a fault for each unknown name of a formula; binding it stops at the first. */
  public void checkNames(Formula formula, Faults faults) {
    SituationScope scope = scope(ValueLevel.SAMPLED);
    faults.each(formula.names(), name -> scope.requireDefined(name, formula.place()));
  }

  /** Whether the name is a variable, a factor or swept. */
  public boolean defines(String name) {
    return scope(ValueLevel.SAMPLED).defines(name);
  }

  /** Where the beam is checked. There is one section, or none in a study without a model. */
  public List<Section> sections(ValueLevel level) {
    return scope(level).sections();
  }

  /** The model that stands for the beam where one must: among its tests, and on its sheet. */
  public Optional<BoundModel> firstSection(ValueLevel level) {
    return sections(level).stream().findFirst().map(Section::model);
  }

  /** The distribution of a name, if it has one. */
  public Optional<RandomVariable> distribution(String name) {
    return randomVariables.find(name);
  }

  /** The entry under {@code turkstra} of a load that does not lead in this situation. */
  public Optional<Variable.Random> accompanying(String name) {
    Map<String, Variable.Random> loads = study().rules().accompanying();
    return Optional.ofNullable(loads.get(name))
        .filter(
            entry ->
                value(DesignRules.LEADING, ValueLevel.CONSTANT, entry.place()).expr().value()
                    != List.copyOf(loads.keySet()).indexOf(name) + 1);
  }

  /** FORM's α by input, made independent of the order of correlated variables. */
  public double[] importance(double[] alpha) {
    return randomVariables.importance(alpha);
  }

  /** The swept constants. */
  public Map<String, Quantity> at() {
    Map<String, Quantity> at = new LinkedHashMap<>();
    for (Map.Entry<String, Sweep.SweptValue> swept : study().sweep().names().entrySet()) {
      Sweep.SweptValue example = swept.getValue();
      Quantity value = value(swept.getKey(), ValueLevel.CONSTANT, example.place()).quantity();
      at.put(
          swept.getKey(),
          value.value() == 0 ? new Quantity(0, example.quantity().dimension()) : value);
    }
    return Collections.unmodifiableMap(at);
  }

  /** For messages: "ec2-2004 at d = 300 mm". Empty if the study has only this situation. */
  public String describe() {
    return describe(
        study().models().size() > 1 ? String.valueOf(entry.label()) : "",
        at(),
        study().settings().units());
  }

  /** A model's label, which may be empty, and the sweep's constants in one phrase. */
  public static String describe(String label, Map<String, Quantity> at, UnitSystem units) {
    return (at.isEmpty() ? label : label + " at " + constants(at, units)).strip();
  }

  /** Such as "d = 300 mm, chi = 0.2". */
  public static String constants(Map<String, Quantity> at, UnitSystem units) {
    return at.entrySet().stream()
        .map(e -> e.getKey() + " = " + e.getValue().format(units))
        .collect(Collectors.joining(", "));
  }

  Binding bound(Supplier<Term> work) {
    Traced<Term> traced = trace.gather(work);
    trace.note(traced.dependencies());
    return new Binding(traced.value(), traced.dependencies());
  }

  SituationScope scope(ValueLevel level) {
    return views.computeIfAbsent(level, key -> new SituationScope(this, key));
  }

  Optional<Sweep.SweptValue> fixed(String name) {
    return Optional.ofNullable(sweepCase.values().get(name));
  }

  Situations all() {
    return all;
  }

  RandomVariables randomVariables() {
    return randomVariables;
  }

  DependencyTrace trace() {
    return trace;
  }

  Variant variant() {
    return variant;
  }

  void warn(Warning warning) {
    trace.note(Dependencies.ofWarning(warning));
  }
}
