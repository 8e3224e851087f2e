package org.betashear.study.binding;

import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.betashear.formula.Formula;
import org.betashear.formula.Term;
import org.betashear.input.Faults;
import org.betashear.input.Place;
import org.betashear.input.Warning;
import org.betashear.model.BoundModel;
import org.betashear.study.binding.DependencyTrace.Traced;
import org.betashear.study.definition.BeamStudy;
import org.betashear.study.definition.DesignRules;
import org.betashear.study.definition.ModelEntry;
import org.betashear.study.definition.StudyDefinition;
import org.betashear.study.definition.Sweep;
import org.betashear.study.definition.Variable;
import org.betashear.study.variable.EvidenceReading;
import org.betashear.study.variable.RandomVariable;
import org.betashear.units.Quantity;
import org.betashear.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/**
 * One model in one case of the sweep. It works out each name when it is first asked for and
 * remembers it, so it is cheap to make, and belongs to one thread. Each section of a beam is a
 * situation within it.
 */
public final class Situation {
  /**
   * How the study's distributions are taken, where a comparison wants them otherwise.
   *
   * @param yearly whether each load is of one renewal and t an input. Otherwise a study with an age
   *     stands at the end of its period, under the largest loads of all of it.
   */
  record Variant(boolean weakestLinks, EvidenceReading reading, String leader, boolean yearly) {
    static final Variant AS_STATED = new Variant(true, EvidenceReading.AS_STATED, "", false);
  }

  private final Situations all;
  private final ModelEntry entry;
  private final Sweep.Case sweepCase;
  private final Variant variant;
  private final Map<ValueLevel, SituationScope> views = new EnumMap<>(ValueLevel.class);
  private final RandomVariables randomVariables = new RandomVariables(this);
  private final DependencyTrace trace;
  private final Member member;
  private final Member.@Nullable Locality locality;
  private @Nullable Situation yearly;

  Situation(Situations all, ModelEntry entry, Sweep.Case sweepCase, Variant variant) {
    this.all = all;
    this.entry = entry;
    this.sweepCase = sweepCase;
    this.variant = variant;
    trace = new DependencyTrace();
    member = new Member(this);
    locality = null;
  }

  /**
   * At a section, or at those that share their steel. What is not its own it takes from outside.
   */
  Situation(Member.Locality locality, ModelEntry entry) {
    Situation outer = locality.outer();
    Map<String, Sweep.SweptValue> values = new HashMap<>(outer.sweepCase.values());
    values.keySet().removeAll(locality.own());
    all = outer.all;
    this.entry = entry;
    sweepCase = outer.sweepCase.with(values);
    variant = outer.variant;
    trace = outer.trace;
    member = outer.member;
    this.locality = locality;
  }

  /** A fresh situation in which a constant or a factor has this value. */
  public Situation with(String name, Quantity value, Place place) {
    Map<String, Sweep.SweptValue> values = new HashMap<>(sweepCase.values());
    values.put(name, new Sweep.SweptValue(value, place));
    return new Situation(all, entry, sweepCase.with(values), variant);
  }

  /** A fresh situation in which these factors have these values. */
  public Situation withFactors(Map<String, Double> factors) {
    Map<String, Sweep.SweptValue> values = new HashMap<>(sweepCase.values());
    for (Map.Entry<String, Double> factor : factors.entrySet()) {
      Place place = study().demands().searched().getOrDefault(factor.getKey(), entry.place());
      values.put(factor.getKey(), new Sweep.SweptValue(Quantity.plain(factor.getValue()), place));
    }
    return new Situation(all, entry, sweepCase.with(values), variant);
  }

  /** A fresh situation in which each weakest link is its parent distribution. */
  public Situation withoutWeakestLinks() {
    return as(new Variant(false, variant.reading(), variant.leader(), variant.yearly()));
  }

  /** A fresh situation in which provisional tests are read in another way. */
  public Situation reading(EvidenceReading reading) {
    return as(new Variant(variant.weakestLinks(), reading, variant.leader(), variant.yearly()));
  }

  /** One for each load that leads in turn, or else this alone. The lowest β among them counts. */
  public List<Situation> loadCases() {
    List<String> loads = study().rules().inTurn();
    return loads.isEmpty() || study().history().isTimed()
        ? List.of(this)
        : loads.stream()
            .map(load -> as(new Variant(variant.weakestLinks(), variant.reading(), load, false)))
            .toList();
  }

  /** The same structure in any one of its years; itself, in a study with no age. */
  public Situation yearly() {
    if (yearly == null) {
      yearly =
          variant.yearly() || !study().history().isTimed()
              ? this
              : as(new Variant(variant.weakestLinks(), variant.reading(), "", true));
    }
    return yearly;
  }

  /** Without what a design or a rating has changed. */
  Situation asWritten() {
    Map<String, Sweep.SweptValue> values = new HashMap<>(sweepCase.values());
    values.remove(BeamStudy.RATING);
    Optional.ofNullable(study().rules().design())
        .ifPresent(design -> values.remove(design.solve()));
    return values.size() == sweepCase.values().size()
        ? this
        : new Situation(all, entry, sweepCase.with(values), variant);
  }

  /** The load that leads here; empty unless this is one of several load cases. */
  public String leader() {
    return variant.leader();
  }

  private Situation as(Variant other) {
    Situation changed = new Situation(all, entry, sweepCase, other);
    changed.member.adopt(member);
    return changed;
  }

  /** Its sections, and its drawn beam. */
  public Member member() {
    return member;
  }

  public Sweep.Row row() {
    return sweepCase.row();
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
    // Measurements draw lots with one more.
    return study().inputs().size() + (study().history().inspections().isEmpty() ? 0 : 1);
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

  /**
   * The model, bound here; empty in a study without one. Among sections, the first of shear speaks.
   */
  public Optional<Section> section(ValueLevel level) {
    if (locality == null ? member.hasSections() : !locality.bindsModel()) {
      return (locality == null ? member.reference() : locality.outer()).section(level);
    }
    return scope(level).section();
  }

  public Optional<BoundModel> model(ValueLevel level) {
    return section(level).map(Section::model);
  }

  /** The distribution of a name, if it has one. */
  public Optional<RandomVariable> distribution(String name) {
    return ownerOf(name, ValueLevel.SAMPLED).randomVariables.find(name);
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
      Supplier<Quantity> find =
          () -> value(swept.getKey(), ValueLevel.CONSTANT, example.place()).quantity();
      // A row with a fault may lack a value, and must still be named.
      Optional<Quantity> found =
          study().skipsFaultyCases() ? new Faults().attempt(find) : Optional.of(find.get());
      found.ifPresent(
          value ->
              at.put(
                  swept.getKey(),
                  value.value() == 0 ? new Quantity(0, example.quantity().dimension()) : value));
    }
    return Collections.unmodifiableMap(at);
  }

  /** For messages: "ec2-2004 at d = 300 mm". Empty if the study has only this situation. */
  public String describe() {
    String model = study().models().size() > 1 ? String.valueOf(entry.label()) : "";
    return describe(
        (model + " " + row().label()).strip(),
        study().sweep().schedule() == null ? at() : Map.of(),
        study().settings().units());
  }

  /** A model's label, which may be empty, and the sweep's constants in one phrase. */
  public static String describe(String label, Map<String, Quantity> at, UnitSystem units) {
    return (at.isEmpty() ? label : label + " at " + constants(at, units)).strip();
  }

  /** Such as "d = 300 mm, chi = 0.2". */
  public static String constants(Map<String, Quantity> at, UnitSystem units) {
    return at.entrySet().stream()
        .map(e -> e.getKey() + " = " + units.unitOf(e.getValue()).format(e.getValue().value(), 4))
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

  /** The situation that works a name out: the outermost in which it has the same meaning. */
  Situation ownerOf(String name, ValueLevel level) {
    if (locality == null) {
      return level != ValueLevel.CONSTANT
              && member.hasSections()
              && !member.isShared(name, Set.of())
          ? member.reference().ownerOf(name, level)
          : this;
    }
    if (locality.bindsModel()) {
      return member.isShared(name, locality.own()) ? locality.outer() : this;
    }
    return locality.own().contains(name) ? this : locality.outer().ownerOf(name, level);
  }

  /** The names that a section defines. */
  Set<String> ownNames() {
    Set<String> names = new HashSet<>();
    if (locality != null) {
      names.addAll(locality.own());
      names.addAll(locality.outer().ownNames());
    }
    return names;
  }

  /** Whether the model may take this name as an input here. */
  boolean offers(String name) {
    return study().beam() == null
        || !BeamStudy.GEOMETRY.contains(name)
        || (locality != null && locality.own().contains(name));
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
