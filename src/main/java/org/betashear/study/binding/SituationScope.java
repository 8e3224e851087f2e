package org.betashear.study.binding;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.betashear.formula.Formula;
import org.betashear.formula.FormulaFunction;
import org.betashear.formula.Scope;
import org.betashear.formula.Term;
import org.betashear.input.BadInputException;
import org.betashear.input.Located;
import org.betashear.input.Place;
import org.betashear.input.Spelling;
import org.betashear.input.Warning;
import org.betashear.kernel.Expr;
import org.betashear.model.BoundModel;
import org.betashear.model.Model;
import org.betashear.model.beam.Inputs;
import org.betashear.study.binding.DependencyTrace.Traced;
import org.betashear.study.definition.History;
import org.betashear.study.definition.Sweep;
import org.betashear.study.definition.Variable;
import org.jspecify.annotations.Nullable;

/** The meaning of a situation's names in one level, for its formulas and for its model. */
final class SituationScope implements Scope, Inputs {

  private final Situation situation;
  private final ValueLevel level;
  private final Map<String, Binding> known = new HashMap<>();
  private @Nullable Section section;

  SituationScope(Situation situation, ValueLevel level) {
    this.situation = situation;
    this.level = level;
  }

  @Override
  public Term value(String name, Place place) {
    Situation owner = situation.ownerOf(name, level);
    if (!owner.equals(situation)) {
      return owner.scope(level).value(name, place);
    }
    Binding binding = known.get(name);
    if (binding == null) {
      Traced<Term> found =
          situation
              .trace()
              .through(
                  name, level.name(), definitionOf(name).orElse(place), () -> workOut(name, place));
      binding = new Binding(found.value(), found.dependencies().behind(name, level, found.value()));
      known.put(name, binding);
    }
    situation.trace().note(binding.dependencies());
    return binding.term();
  }

  @Override
  public Optional<Scope> view(String function) {
    return switch (function) {
      case "mean" -> Optional.of(situation.scope(ValueLevel.MEAN));
      case "nominal" -> Optional.of(situation.scope(ValueLevel.NOMINAL));
      default -> Optional.empty();
    };
  }

  @Override
  public Optional<FormulaFunction> function(String name) {
    return situation.all().function(name);
  }

  @Override
  public Optional<Given> find(String name) {
    return definitionOf(name)
        .filter(place -> situation.offers(name))
        .map(
            place -> {
              Term term = value(name, place);
              // Away from the samples a beam is one set of numbers, but its detailing stays the
              // nominal one.
              Term mean =
                  level == ValueLevel.SAMPLED
                      ? situation.scope(ValueLevel.MEAN).value(name, place)
                      : term;
              Term nominal =
                  level == ValueLevel.SAMPLED || level == ValueLevel.MEAN
                      ? situation.scope(ValueLevel.NOMINAL).value(name, place)
                      : term;
              return new Given(term, mean.expr().value(), nominal.expr().value(), place);
            });
  }

  /** Not where the study's own formulas put the name to another use. */
  @Override
  public Optional<Given> ofStirrups(String name) {
    if (!defines(name) || reach(List.of(name)).contains(Model.RESISTANCE)) {
      return Optional.empty();
    }
    boolean inRatio = defines("rho_w") && reach(List.of("rho_w")).contains(name);
    if (name.equals("Asw")) {
      return inRatio || !defines("s") || countsStirrupsItself() ? Optional.empty() : find(name);
    }
    boolean free = !Formula.namesIn(situation.study().formulas(situation.entry())).contains(name);
    return inRatio || free || defines("Asw") ? find(name) : Optional.empty();
  }

  /** As in V + Asw*fyw*z/s, where the model must not count them again. */
  private boolean countsStirrupsItself() {
    if (!reach(Formula.namesIn(situation.study().marginFormulas())).contains("Asw")) {
      return false;
    }
    if (!defines("rho_w")) {
      situation.warn(
          Warning.Key.STIRRUPS_LEFT_OUT.of(
              "The limit state uses Asw itself, so V is that of a beam without stirrups. To have the model count them, give rho_w: Asw/(bw*s)."));
    }
    return true;
  }

  private Set<String> reach(Collection<String> names) {
    return situation.study().reach(situation.entry(), names);
  }

  boolean defines(String name) {
    return definitionOf(name).isPresent();
  }

  @Override
  public Set<String> names() {
    Set<String> names = new LinkedHashSet<>(situation.entry().variables().keySet());
    names.addAll(situation.study().sweep().names().keySet());
    names.addAll(situation.study().rules().factors().keySet());
    return names;
  }

  @Override
  public Place place() {
    return situation.entry().place();
  }

  /** None without a model. */
  Optional<Section> section() {
    Model model = situation.entry().model();
    if (model == null) {
      return Optional.empty();
    }
    if (section == null) {
      Traced<BoundModel> bound =
          situation
              .trace()
              .gather(
                  () ->
                      model.bind(
                          this, level == ValueLevel.DESIGN ? designFactors(model) : Map.of()));
      section = new Section(bound.value(), bound.dependencies());
    }
    situation.trace().note(section.dependencies());
    return Optional.of(section);
  }

  void requireDefined(String name, Place place) {
    Model model = situation.entry().model();
    if (definitionOf(name).isEmpty()
        && (model == null || !(name.equals(model.result().name()) || model.hasFactor(name)))) {
      throw unknown(name, place);
    }
  }

  private Optional<Place> definitionOf(String name) {
    Located definition = situation.fixed(name).orElse(null);
    definition = definition != null ? definition : situation.entry().variables().get(name);
    definition = definition != null ? definition : situation.study().rules().factors().get(name);
    return Optional.ofNullable(definition)
        .map(Located::place)
        .or(() -> situation.member().definitionOf(name))
        .or(
            () ->
                Optional.ofNullable(
                        name.equals(History.TIME) ? situation.study().history().age() : null)
                    .map(Formula::place));
  }

  private Term workOut(String name, Place place) {
    Optional<Sweep.SweptValue> fixed = situation.fixed(name);
    if (fixed.isPresent()
        && (level == ValueLevel.CONSTANT || !situation.member().onlyDraws(name))) {
      return Term.of(fixed.get().quantity());
    }
    Variable variable = situation.entry().variables().get(name);
    if (variable instanceof Variable.Computed derived) {
      return level == ValueLevel.DESIGN && situation.member().isCorroded(name)
          ? situation.member().meanNow(derived.formula())
          : derived.formula().bind(this);
    }
    if (name.equals(History.TIME) && situation.study().history().isTimed()) {
      return Timeline.time(situation, level, place);
    }
    if (variable instanceof Variable.Random) {
      return situation.randomVariables().standIn(name, level, place);
    }
    if (variable instanceof Variable.Broken broken) {
      throw new BadInputException(broken.faults());
    }
    if (situation.member().definitionOf(name).isPresent()) {
      return Term.of(situation.member().valueOf(name));
    }
    Formula factor = situation.study().rules().factors().get(name);
    return factor != null
        ? situation.bind(factor, ValueLevel.CONSTANT).term()
        : ofModel(name).orElseThrow(() -> unknown(name, place));
  }

  private Optional<Term> ofModel(String name) {
    Model model = situation.entry().model();
    if (model == null) {
      return Optional.empty();
    }
    if (name.equals(model.result().name())) {
      return situation
          .model(level)
          .map(bound -> new Term(bound.resistance(), model.result().unit().dimension()));
    }
    return Optional.ofNullable(model.designFactors(Map.of()).get(name))
        .map(factor -> Term.plain(Expr.of(factor)));
  }

  private Map<String, Double> designFactors(Model model) {
    model.designWarning().ifPresent(situation::warn);
    Map<String, Double> factors = new HashMap<>();
    for (String name : model.designFactors(Map.of()).keySet()) {
      Term factor = value(name, place());
      if (!factor.dimension().isPlain() || !(factor.expr().value() > 0)) {
        throw definitionOf(name)
            .orElse(place())
            .badValue(
                name + " is a partial factor of " + model.id() + ". Give a plain number above 0.");
      }
      factors.put(name, factor.expr().value());
    }
    return factors;
  }

  private BadInputException unknown(String name, Place place) {
    String shown = Spelling.excerpt(name);
    if (situation.study().sweep().names().containsKey(name)) {
      return place.missing(
          shown
              + " is missing from a case of the sweep. Add it there, or give it a default under variables.");
    }
    if (name.equals(Model.RESISTANCE) && situation.entry().model() == null) {
      return place.missing(
          "V is the resistance that a model gives, but the study has none. Add one, as `model: ec2-2004`.");
    }
    if (name.equals(History.TIME)) {
      return place.unknown(
          "t is not defined. If it is the time, add the structure's `age`; else add it under variables.");
    }
    Set<String> names = names();
    if (situation.entry().model() != null) {
      names.add(Model.RESISTANCE);
    }
    return place.unknown(
        "%s is not defined.%s Add it under variables, or mend the name.",
        shown, Spelling.suggest(name, names));
  }
}
